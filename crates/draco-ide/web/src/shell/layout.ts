// Where everything goes. A new panel is one more entry in a dock.

import { effect } from "@preact/signals-core";
import { editorArea } from "../editor/area";
import { browserBadge, browserPanel } from "../panels/browser";
import { cellsPanel } from "../panels/cells";
import { consolePanel } from "../panels/console";
import { dasmPanel } from "../panels/dasm";
import { filesPanel } from "../panels/files";
import { memoryPanel } from "../panels/memory";
import { problemsBadge, problemsPanel } from "../panels/problems";
import { stackPanel } from "../panels/stack";
import { symbolsPanel } from "../panels/symbols";
import { variablesPanel } from "../panels/variables";
import { t } from "../preferences";
import { activity, bottomPanel, isStepping, rightPanel, sidePanel } from "../running/state";
import { dock } from "../ui/dock";
import { div, h, shownWhen } from "../ui/dom";
import { notices } from "../ui/notices";
import { splitter } from "../ui/splitter";
import { statusBar, stepBar, toolbar } from "./bars";
import { offlineBanner } from "./exit";
import { welcome } from "./help";

const isDebugging = () => activity.value === "debugging";

export function layout(): HTMLElement[] {
  const [side, bottom, right] = [sideDock(), bottomDock(), rightColumn()];
  const centre = div("centre", editorArea(welcome()), splitter(bottom, "top"), bottom);
  const main = h(
    "main",
    "",
    {},
    side,
    splitter(side, "right"),
    centre,
    splitter(right, "left"),
    right,
  );
  effect(() => void main.classList.toggle("stepping", isStepping()));
  return [toolbar(), offlineBanner(), stepBar(), main, statusBar(), notices];
}

function sideDock(): HTMLElement {
  const panels = dock(sidePanel, [
    { id: "files", title: t("Files", "Archivos"), body: filesPanel() },
    {
      id: "inspector",
      title: t("Debugger", "Depurador"),
      body: div("fill", variablesPanel(), stackPanel()),
      available: isDebugging,
    },
    {
      id: "cells",
      title: t("Cells", "Celdas"),
      body: div("fill", ...cellsPanel()),
      available: () => activity.value === "generating",
    },
  ]);
  return div("side", panels);
}

function bottomDock(): HTMLElement {
  const panels = dock(bottomPanel, [
    { id: "console", title: t("Console", "Consola"), body: consolePanel() },
    { id: "problems", title: t("Errors", "Errores"), body: problemsPanel(), badge: problemsBadge },
    { id: "symbols", title: t("Symbol table", "Tabla de símbolos"), body: symbolsPanel() },
  ]);
  return div("bottom", panels);
}

function rightColumn(): HTMLElement {
  const panels = dock(rightPanel, [
    { id: "dasm", title: "DASM", body: dasmPanel() },
    {
      id: "browser",
      title: t("Micro-browser", "Micro-navegador"),
      body: browserPanel(),
      badge: browserBadge,
    },
  ]);
  const memory = memoryPanel();
  return div(
    "right",
    panels,
    shownWhen(isDebugging, splitter(memory, "top")),
    shownWhen(isDebugging, memory),
  );
}
