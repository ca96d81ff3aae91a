// The Insert menu, which offers the statements of the language in front.

import { activeView } from "../editor/area";
import { insertSkeleton } from "../editor/skeletons";
import { t } from "../preferences";
import { isStepping } from "../running/state";
import { isCompact, showRegion } from "../ui/screen";
import { iconButton } from "../ui/widgets";
import { active } from "../workspace/documents";
import { languageOf } from "../workspace/project";
import { commandMenu } from "./controls";
import type { Command } from "./shortcuts";

const NOTHING: Command = {
  title: t("Open a program first", "Abre antes un programa"),
  enabled: () => false,
  run: () => {},
};

const TITLE = t("Insert", "Insertar");
export const insertMenu = commandMenu(TITLE, skeletons);
export const compactInsertMenu = commandMenu(iconButton("insert", TITLE), skeletons);

export const INSERT: Command = {
  title: t("Insert a statement", "Insertar una sentencia"),
  key: "Alt+I",
  run: () => (isCompact.peek() ? compactInsertMenu : insertMenu).querySelector("button")?.click(),
};

function skeletons(): Command[] {
  const language = languageOf(active.peek()?.path ?? "");
  const commands = language?.skeletons.map(({ group, title, template }) => {
    const run = () => {
      const view = activeView();
      showRegion("editor");
      view?.focus();
      if (view) insertSkeleton(view, template);
    };
    return { group, title, enabled: () => !isStepping(), run };
  });
  return commands ?? [NOTHING];
}
