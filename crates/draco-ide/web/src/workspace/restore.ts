// Starts where the user left off.

import { effect } from "@preact/signals-core";
import { quietly } from "../backend/api";
import { backend } from "../backend/backend";
import type { Breakpoints } from "../backend/types";
import { t } from "../preferences";
import { recall, remember } from "../storage";
import { notify } from "../ui/notices";
import { breakpoints } from "./breakpoints";
import { unfoldTo } from "./disk";
import { active, documents, find, goTo, load } from "./documents";
import { recoverDrafts } from "./drafts";
import { project } from "./project";
import { saveAsTyped } from "./saving";

interface LastVisit {
  open: string[];
  active: string | undefined;
  breakpoints: Breakpoints[];
}

const KEY = `desk/${project.root}`;

export async function restore(firstFile?: string): Promise<void> {
  const last = recall<LastVisit>(KEY);
  if (backend.savesAsTyped) saveAsTyped();
  const recovered = backend.savesAsTyped ? [] : await recoverDrafts();
  for (const path of last?.open ?? (firstFile ? [firstFile] : [])) await quietly(load(path));
  const order = (path: string) => last?.open.indexOf(path) ?? 0;
  documents.value = documents.peek().toSorted((a, b) => order(a.path) - order(b.path));
  breakpoints.value = last?.breakpoints ?? [];

  const front = find(last?.active ?? "") ?? documents.peek()[0];
  if (front) await goTo(front.path);
  if (recovered.length) {
    const names = recovered.map((it) => `\`${it.path}\``).join(", ");
    notify(
      "info",
      t(`Unsaved text was recovered: ${names}.`, `Se recuperó texto sin guardar: ${names}.`),
    );
  }

  effect(() => unfoldTo(active.value?.path ?? ""));
  effect(() => {
    remember(KEY, {
      open: documents.value.map((it) => it.path),
      active: active.value?.path,
      breakpoints: breakpoints.value.filter((it) => it.lines.length && !it.sheet.listing),
    } satisfies LastVisit);
  });
}
