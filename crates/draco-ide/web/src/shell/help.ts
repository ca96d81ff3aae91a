// The list of keys, and the welcome that stands in for the editor.

import { isProjectEmpty } from "../panels/files";
import { t } from "../preferences";
import { dialog, dismissButton } from "../ui/dialog";
import { div, h, live, span } from "../ui/dom";
import { logo } from "../ui/icons";
import { DEBUGGER, FILE, MENUS, RUN } from "./commands";
import { commandButton, keyCap } from "./controls";
import { INSERT } from "./insert";
import type { Command } from "./shortcuts";

export const HELP: Command = {
  title: t("Keys", "Teclas"),
  key: "F1",
  icon: "keyboard",
  run: showKeys,
};

const EDITOR_KEYS = [
  { title: t("Suggest", "Sugerir"), key: t("Ctrl+Space", "Ctrl+Espacio") },
  { title: t("Leave the editor", "Salir del editor"), key: "Esc, Tab" },
  INSERT,
  { title: t("Next blank", "Hueco siguiente"), key: "Tab" },
];

const TREE_KEYS = [
  { title: t("Move", "Moverse"), key: "← ↑ ↓ →" },
  { title: t("Fold or unfold", "Plegar o desplegar"), key: t("Space", "Espacio") },
  { title: t("Go to the code", "Ir al código"), key: "Enter" },
  { title: t("Zoom; fit", "Acercar, alejar; ajustar"), key: "+ −; 0" },
  { title: t("Pan", "Desplazar"), key: "Shift+← ↑ ↓ →" },
];

function keyRows(commands: Pick<Command, "title" | "key">[]): HTMLElement[] {
  return commands
    .filter(({ key }) => key)
    .map((it) => div("key-row", span("", it.title), keyCap(it)));
}

function showKeys(): Promise<string> {
  const groups = [
    ...MENUS,
    [t("Debugger", "Depurador"), DEBUGGER],
    ["Editor", EDITOR_KEYS],
    [t("Syntax tree", "Árbol sintáctico"), TREE_KEYS],
  ] as const;
  const lists = groups.map(([title, commands]) =>
    div("", h("h3", "", {}, title), ...keyRows([...commands])),
  );
  return dialog(HELP.title, [div("keys", ...lists)], [dismissButton(t("Close", "Cerrar"))]);
}

export function welcome(): HTMLElement {
  const invitation = live(h("p"), () =>
    isProjectEmpty()
      ? t(
          "This folder is empty. Start from the examples, or from a blank file.",
          "Esta carpeta está vacía. Empieza con los ejemplos o con un archivo en blanco.",
        )
      : t(
          "Open a file from the list, or make a new one.",
          "Abre un archivo de la lista o crea uno nuevo.",
        ),
  );
  const [examples, blank] = [commandButton(FILE.examples, "primary"), commandButton(FILE.newFile)];
  return div(
    "welcome",
    logo("", ""),
    h("h1", "", {}, "Draco"),
    invitation,
    live(div("buttons"), () => [isProjectEmpty() && examples, blank]),
    div("hints", ...keyRows([RUN.run, RUN.debug, HELP])),
  );
}
