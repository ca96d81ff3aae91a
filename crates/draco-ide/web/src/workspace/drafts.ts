// Keeps unsaved text safe. It goes to the server as it is typed, and waits in the browser's
// storage only until the server has it.

import { effect } from "@preact/signals-core";
import { ask, coalesced, online, quietly, Refusal } from "../backend/api";
import type { Draft } from "../backend/types";
import { t } from "../preferences";
import { recall, remember } from "../storage";
import { notify } from "../ui/notices";
import { Document, toText } from "./document";
import { add, documents } from "./documents";
import { project } from "./project";

const KEY = `drafts/${project.root}`;

/** By path, what the server has yet to hear: a draft, or `null` for having none. */
const unsent = new Map<string, Draft | null>();
/** The last that was made of each document that has one. */
const made = new Map<string, { text: unknown; base: string }>();
let hasWarned = false;

/** Opens what was left unsaved, and from then on keeps the drafts up to date. */
export async function recoverDrafts(): Promise<Document[]> {
  const found = [...project.drafts, ...(recall<Draft[]>(KEY) ?? [])].sort(
    (a, b) => a.time - b.time,
  );
  const newest = new Map(found.map((draft) => [draft.path, draft]));
  const recovered = await Promise.all([...newest.values()].map(recover));
  effect(noteChanges);
  effect(() => void (online.value && send()));
  addEventListener("beforeunload", (event) => {
    if (!online.peek() && [...unsent.values()].some(Boolean)) event.preventDefault();
  });
  return recovered.filter((document) => document.dirty.peek());
}

async function recover({ path, text, base }: Draft): Promise<Document> {
  const contents = await quietly(ask("read", { path }));
  const document = new Document(path, contents ?? { text: "", version: "" });
  document.edit(toText(text));
  document.base = base;
  made.set(path, { text: null, base });
  return add(document);
}

function noteChanges(): void {
  const dirty = documents.value.filter((document) => document.dirty.value);
  for (const path of made.keys()) {
    if (dirty.some((document) => document.path === path)) continue;
    made.delete(path);
    unsent.set(path, null);
  }
  for (const document of dirty) {
    void document.saved.value;
    const [{ path, base }, text] = [document, document.text.value];
    if (made.get(path)?.text === text && made.get(path)?.base === base) continue;
    made.set(path, { text, base });
    unsent.set(path, { path, base, time: Date.now(), text: text.toString() });
  }
  store();
  send();
}

function store(): void {
  const drafts = [...unsent.values()].filter(Boolean);
  remember(KEY, drafts.length ? drafts : undefined);
}

const send = coalesced(flushDrafts);

/** Requests go one after another, lest an old draft arrive after its own withdrawal. */
let flushing = Promise.resolve();

export function flushDrafts(): Promise<void> {
  flushing = flushing.then(sendAll);
  return flushing;
}

async function sendAll(): Promise<void> {
  for (const [path, draft] of [...unsent]) {
    try {
      await (draft ? ask("draft", draft) : ask("discard", { path }));
      if (unsent.get(path) === draft) unsent.delete(path);
    } catch (error) {
      if (error instanceof Refusal && error.kind !== "offline" && !hasWarned) {
        hasWarned = true;
        const risk = t(
          "Unsaved text is only in this browser.",
          "El texto sin guardar solo está en este navegador.",
        );
        notify("warning", `${error.message} ${risk}`);
      }
    }
  }
  store();
}
