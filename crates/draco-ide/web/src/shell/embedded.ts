// The page for an iframe: one program, its console and its canvas.

import { effect } from "@preact/signals-core";
import { coalesced, quietly } from "../backend/api";
import { backend } from "../backend/backend";
import { editorArea } from "../editor/area";
import { browserPanel } from "../panels/browser";
import { consolePanel } from "../panels/console";
import { problemsBadge, problemsPanel } from "../panels/problems";
import { fileName } from "../paths";
import { t } from "../preferences";
import { bottomPanel, picture } from "../running/state";
import { linkTo, MAX_LINK_BYTES, pack } from "../sharing/link";
import { dock } from "../ui/dock";
import { div, h, live, shownWhen, span } from "../ui/dom";
import { icon } from "../ui/icons";
import { attempt, notices } from "../ui/notices";
import { readProject } from "../workspace/contents";
import { active, followEdits, show } from "../workspace/documents";
import { watchProblems } from "../workspace/problems";
import { project } from "../workspace/project";
import { RUN } from "./commands";
import { commandButton } from "./controls";
import { listenForKeys } from "./shortcuts";

/** It leaves the focus, and so the scroll position, to the page around it. */
export async function startEmbedded(program: string): Promise<void> {
  const toolbar = h(
    "header",
    "toolbar",
    {},
    commandButton(RUN.run, "primary"),
    commandButton(RUN.stop, "danger", ""),
    live(span("name mono"), () => fileName(active.value?.path ?? "")),
    wayOut(program),
  );
  const output = dock(bottomPanel, [
    { id: "console", title: t("Console", "Consola"), body: consolePanel() },
    { id: "problems", title: t("Errors", "Errores"), body: problemsPanel(), badge: problemsBadge },
  ]);
  const canvas = shownWhen(() => !!picture.value, div("canvas", browserPanel()));
  const main = h("main", "", {}, editorArea(div("")), div("results", canvas, output));
  document.documentElement.classList.add("embedded");
  document.body.replaceChildren(toolbar, main, notices);

  await quietly(show(program));
  listenForKeys([RUN.run, RUN.stop]);
  watchProblems();
}

/** A link to the whole IDE, with the text as it now stands. */
function wayOut(open: string): HTMLElement {
  const label = t("Open in Draco", "Abrir en Draco");
  const anchor = h("a", "", { target: "_blank" }, label, icon("external"));
  const update = async () => {
    const { files } = await readProject(MAX_LINK_BYTES);
    const payload = await pack({ name: project.name, open, files });
    anchor.href = linkTo(backend.siteAddress ?? "", { kind: "share", payload });
  };
  const updateSoon = coalesced(() => attempt(update));
  effect(() => {
    followEdits();
    updateSoon();
  });
  return anchor;
}
