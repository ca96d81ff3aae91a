// All that the user can ask for.

import { redo, toggleComment, undo } from "@codemirror/commands";
import { gotoLine, openSearchPanel } from "@codemirror/search";
import { EditorView } from "@codemirror/view";
import { backend } from "../backend/backend";
import type { Step } from "../backend/types";
import { activeView } from "../editor/area";
import { format, goToDefinition } from "../editor/assistance";
import { quickFix } from "../editor/diagnostics";
import { toggleBreakpoint } from "../editor/gutter";
import { describeAt } from "../editor/touch";
import { switchLocale, switchTheme, t } from "../preferences";
import { debug, interrupt } from "../running/debugging";
import { generate } from "../running/generation";
import { compile, run, stop } from "../running/launch";
import {
  activity,
  bottomPanel,
  isEnlarged,
  isStepping,
  moving,
  rightPanel,
} from "../running/state";
import { autoPlaying, canTake, take, toggleAutoPlay } from "../running/stepping";
import { showRegion } from "../ui/screen";
import {
  addExamples,
  newFile,
  newFolder,
  removeSelected,
  rename,
  selected,
} from "../workspace/actions";
import { askArguments } from "../workspace/arguments";
import { removeBreakpoints } from "../workspace/breakpoints";
import { active, documents, goTo } from "../workspace/documents";
import { languageOf } from "../workspace/project";
import { close, save, saveAll } from "../workspace/saving";
import { focusNextRegion, focusPanel } from "./focus";
import { share } from "./share";
import type { Command } from "./shortcuts";

const hasFile = () => active.value !== undefined;
const language = () => languageOf(active.value?.path ?? "");
const canStart = () => !isStepping() && language() !== undefined;

export const FILE = {
  newFile: { title: t("New file", "Nuevo archivo"), key: "Alt+N", icon: "newFile", run: newFile },
  newFolder: { title: t("New folder", "Nueva carpeta"), key: "Alt+Shift+N", run: newFolder },
  rename: {
    title: t("Rename", "Cambiar el nombre"),
    key: "F2",
    enabled: () => selected.value !== undefined && !isStepping(),
    run: rename,
  },
  examples: {
    title: t("Add the examples", "Añadir los ejemplos"),
    icon: "picture",
    run: addExamples,
  },
  save: {
    title: t("Save", "Guardar"),
    key: "Ctrl+S",
    enabled: hasFile,
    run: () => active.value && save(active.value),
  },
  saveAll: {
    title: t("Save all", "Guardar todo"),
    key: "Ctrl+Shift+S",
    enabled: hasFile,
    run: saveAll,
  },
  close: {
    title: t("Close", "Cerrar"),
    key: "Alt+W",
    enabled: hasFile,
    run: () => active.value && close(active.value),
  },
  share: { title: t("Share…", "Compartir…"), icon: "share", enabled: hasFile, run: share },
} satisfies Record<string, Command>;

const REMOVE: Command = {
  title: t("Delete", "Eliminar"),
  enabled: FILE.rename.enabled,
  run: removeSelected,
};

export const FILE_MENU: Command[] = [
  FILE.newFile,
  FILE.newFolder,
  FILE.rename,
  ...(backend.canRemove ? [REMOVE] : []),
  FILE.examples,
  ...(backend.savesAsTyped ? [] : [FILE.save, FILE.saveAll]),
  FILE.close,
  FILE.share,
];

export const PREFERENCES = {
  theme: { title: t("Light or dark", "Claro u oscuro"), icon: "theme", run: switchTheme },
  locale: { title: t("Español", "English"), run: switchLocale },
} satisfies Record<string, Command>;

function editing(
  title: string,
  key: string,
  act: (view: EditorView, path: string) => unknown,
): Command {
  const run = () => {
    const [view, document] = [activeView(), active.peek()];
    showRegion("editor");
    view?.focus();
    return view && document && act(view, document.path);
  };
  return { title, key, enabled: hasFile, run };
}

/** The DASM and the console can be searched too. */
function focusedView(): EditorView | undefined {
  const element = document.activeElement?.closest<HTMLElement>(".cm-editor");
  return (element && EditorView.findFromDOM(element)) ?? activeView();
}

function inFocusedView(title: string, key: string, act: (view: EditorView) => unknown): Command {
  const run = () => {
    const view = focusedView();
    if (view === activeView()) showRegion("editor");
    if (view) act(view);
  };
  return { title, key, enabled: hasFile, run };
}

/** Their keys are the editor's own, and must stay those of any other field that has the focus. */
export const HISTORY = [
  editing(t("Undo", "Deshacer"), "Ctrl+Z", undo),
  editing(t("Redo", "Rehacer"), "Ctrl+Y", redo),
];

const EDIT = [
  inFocusedView(t("Find and replace", "Buscar y reemplazar"), "Ctrl+F", openSearchPanel),
  editing(t("Go to line", "Ir a la línea"), "Alt+G", gotoLine),
  editing(t("Go to definition", "Ir a la definición"), "F12", (view, path) =>
    goToDefinition(path, view),
  ),
  editing(t("Describe the name", "Describir el nombre"), "Alt+H", describeAt),
  editing(t("Quick fix", "Arreglo rápido"), "Alt+Enter", quickFix),
  editing(t("Comment or uncomment", "Comentar o descomentar"), "Alt+C", toggleComment),
  editing(t("Format", "Dar formato"), "Alt+Shift+F", (view, path) => format(path, view)),
];

export const RUN = {
  compile: {
    title: t("Compile", "Compilar"),
    key: "Ctrl+B",
    icon: "compile",
    enabled: canStart,
    run: compile,
  },
  run: { title: t("Run", "Ejecutar"), key: "Ctrl+Enter", icon: "play", enabled: canStart, run },
  stop: {
    title: t("Stop", "Detener"),
    key: "Shift+F5",
    icon: "stop",
    enabled: () => activity.value !== "idle",
    run: stop,
  },
  debug: { title: t("Debug", "Depurar"), key: "F5", icon: "bug", enabled: canStart, run: debug },
  generate: {
    title: t("Step through generation", "Ver la generación"),
    key: "Ctrl+Shift+Enter",
    icon: "generate",
    enabled: () => canStart() && language()?.compiled === true,
    run: generate,
  },
  arguments: {
    title: t("Arguments…", "Argumentos…"),
    enabled: canStart,
    run: () => askArguments(),
  },
} satisfies Record<string, Command>;

function stepping(step: Step, title: string, key: string): Command & { step: Step } {
  return { step, title, key, icon: step, enabled: () => canTake(step), run: () => take(step) };
}

export const STEPS = [
  stepping("continue", t("Continue", "Continuar"), "F5"),
  stepping("back", t("Back", "Atrás"), "F7"),
  stepping("next", t("Next line", "Siguiente línea"), "F10"),
  stepping("into", t("Step into", "Entrar"), "F11"),
  stepping("out", t("Step out", "Salir de la función"), "Shift+F11"),
  stepping("backInstruction", t("Previous instruction", "Instrucción anterior"), "Shift+F8"),
  stepping("instruction", t("Next instruction", "Siguiente instrucción"), "F8"),
];

export const PAUSE: Command = {
  title: t("Pause", "Pausar"),
  key: "F4",
  icon: "pause",
  enabled: () => moving.value || autoPlaying.value,
  run: () => {
    autoPlaying.value = false;
    interrupt();
  },
};

export const AUTO_PLAY: Command = {
  title: t("Auto-play", "Automático"),
  key: "Alt+A",
  icon: "timer",
  enabled: () => autoPlaying.value || canTake("next"),
  run: toggleAutoPlay,
};

const BREAKPOINTS: Command[] = [
  inFocusedView(t("Toggle breakpoint", "Poner o quitar punto de ruptura"), "F9", toggleBreakpoint),
  {
    title: t("Remove all breakpoints", "Quitar todos los puntos de ruptura"),
    key: "Shift+F9",
    run: () => removeBreakpoints(() => true),
  },
];

function turnTab(by: number): unknown {
  const [all, front] = [documents.peek(), active.peek()];
  const next = front && all.at((all.indexOf(front) + by) % all.length);
  return next && goTo(next.path);
}

export const PANEL_TITLES = {
  dasm: "DASM",
  wasm: "WebAssembly",
  browser: t("Micro-browser", "Micro-navegador"),
  syntax: t("Syntax tree", "Árbol sintáctico"),
  c: t("Three-address C", "C de tres direcciones"),
  quads: t("Quadruples", "Cuádruplos"),
  desk: t("Desk check", "Prueba de escritorio"),
  grammar: t("Grammar", "Gramática"),
};

function panel(id: keyof typeof PANEL_TITLES, key: string): Command {
  return { title: PANEL_TITLES[id], key, run: () => focusPanel(rightPanel, id) };
}

export const ENLARGE: Command = {
  title: t("Enlarge the right panel", "Ampliar el panel derecho"),
  key: "Alt+Z",
  icon: "enlarge",
  run: () => {
    isEnlarged.value = !isEnlarged.peek();
  },
};

export const VIEW: Command[] = [
  editing("Editor", "Alt+0", () => {}),
  { title: t("Console", "Consola"), key: "Alt+1", run: () => focusPanel(bottomPanel, "console") },
  { title: t("Errors", "Errores"), key: "Alt+2", run: () => focusPanel(bottomPanel, "problems") },
  { title: t("Symbols", "Símbolos"), key: "Alt+3", run: () => focusPanel(bottomPanel, "symbols") },
  panel("dasm", "Alt+4"),
  panel("wasm", "Alt+Shift+W"),
  panel("browser", "Alt+5"),
  panel("syntax", "Alt+6"),
  panel("c", "Alt+7"),
  panel("quads", "Alt+8"),
  panel("desk", "Alt+9"),
  panel("grammar", "Alt+Shift+G"),
  ENLARGE,
  { title: t("Next area", "Zona siguiente"), key: "F6", run: () => focusNextRegion(1) },
  { title: t("Previous area", "Zona anterior"), key: "Shift+F6", run: () => focusNextRegion(-1) },
  {
    title: t("Next tab", "Pestaña siguiente"),
    key: "Alt+.",
    enabled: hasFile,
    run: () => turnTab(1),
  },
  {
    title: t("Previous tab", "Pestaña anterior"),
    key: "Alt+,",
    enabled: hasFile,
    run: () => turnTab(-1),
  },
];

export const MENUS: [title: string, commands: Command[]][] = [
  [t("File", "Archivo"), FILE_MENU],
  [t("Edit", "Editar"), [...HISTORY, ...EDIT]],
  [t("View", "Ver"), VIEW],
  [t("Program", "Programa"), [...Object.values(RUN), ...BREAKPOINTS]],
];

export const DEBUGGER = [...STEPS, PAUSE, AUTO_PLAY];
