// Where everything goes. A new panel is one more entry in a dock.

import { effect } from "@preact/signals-core";
import { editorArea } from "../editor/area";
import { browserBadge, browserPanel } from "../panels/browser";
import { cPanel } from "../panels/c";
import { cellsPanel } from "../panels/cells";
import { consolePanel } from "../panels/console";
import { dasmPanel } from "../panels/dasm";
import { deskPanel } from "../panels/desk";
import { filesPanel } from "../panels/files";
import { grammarPanel } from "../panels/grammar";
import { memoryPanel } from "../panels/memory";
import { problemsBadge, problemsPanel } from "../panels/problems";
import { quadsPanel } from "../panels/quads";
import { stackPanel } from "../panels/stack";
import { symbolsPanel } from "../panels/symbols";
import { syntaxPanel } from "../panels/syntax";
import { variablesPanel } from "../panels/variables";
import { wasmPanel } from "../panels/wasm";
import { t } from "../preferences";
import {
  activity,
  bottomPanel,
  isEnlarged,
  isStepping,
  rightPanel,
  sidePanel,
} from "../running/state";
import { dock, type Panel } from "../ui/dock";
import { div, h, shownWhen } from "../ui/dom";
import type { IconName } from "../ui/icons";
import { notices } from "../ui/notices";
import { splitter } from "../ui/splitter";
import { statusBar, stepBar, toolbar } from "./bars";
import { ENLARGE, PANEL_TITLES } from "./commands";
import { commandButton } from "./controls";
import { welcome } from "./help";
import { compactToolbar, keyRow, regionBar } from "./phone";

const isDebugging = () => activity.value === "debugging";
/** The other views need more room than these, and have nothing to do with the memory. */
const showsMachine = () => rightPanel.value === "dasm" || rightPanel.value === "browser";

export function layout(banners: HTMLElement[], filesFooter?: HTMLElement): HTMLElement[] {
  const [side, bottom, right] = [sideDock(filesFooter), bottomDock(), rightColumn()];
  const editor = editorArea(welcome());
  editor.append(keyRow());
  const centre = div("centre", editor, splitter(bottom, "top"), bottom);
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
  effect(() => {
    main.classList.toggle("stepping", isStepping());
    main.classList.toggle("studying", !showsMachine());
    main.classList.toggle("drawing", rightPanel.value === "browser");
    main.classList.toggle("enlarged", isEnlarged.value);
  });
  return [
    toolbar(),
    compactToolbar(),
    ...banners,
    stepBar(),
    main,
    statusBar(),
    regionBar(),
    notices,
  ];
}

function sideDock(filesFooter?: HTMLElement): HTMLElement {
  const panels = dock(sidePanel, [
    { id: "files", title: t("Files", "Archivos"), body: filesPanel(filesFooter) },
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
  const panel = (
    id: keyof typeof PANEL_TITLES,
    icon: IconName,
    label: string,
    body: HTMLElement,
  ): Panel<typeof id> => ({ id, title: PANEL_TITLES[id], short: [icon, label], body });
  const panels = dock(
    rightPanel,
    [
      panel("dasm", "code", "DASM", dasmPanel()),
      panel("wasm", "wasm", "Wasm", wasmPanel()),
      {
        ...panel("browser", "picture", t("Browser", "Navegador"), browserPanel()),
        badge: browserBadge,
      },
      panel("syntax", "tree", t("Tree", "Árbol"), syntaxPanel()),
      panel("c", "c", "C", cPanel()),
      panel("quads", "quads", t("Quads", "Cuádruplos"), quadsPanel()),
      panel("desk", "desk", t("Desk check", "Prueba"), deskPanel()),
      panel("grammar", "grammar", PANEL_TITLES.grammar, grammarPanel()),
    ],
    "rows",
  );
  const enlarger = commandButton(ENLARGE, "quiet enlarger", "");
  effect(() => {
    enlarger.ariaPressed = String(isEnlarged.value);
  });
  const memory = memoryPanel();
  const showsMemory = () => isDebugging() && showsMachine();
  return div(
    "right",
    panels,
    shownWhen(showsMemory, splitter(memory, "top")),
    shownWhen(showsMemory, memory),
    enlarger,
  );
}
