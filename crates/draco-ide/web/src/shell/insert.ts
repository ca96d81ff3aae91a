// The Insert menu, which offers the statements of the language in front.

import { activeView } from "../editor/area";
import { insertSkeleton } from "../editor/skeletons";
import { t } from "../preferences";
import { isStepping } from "../running/state";
import { active } from "../workspace/documents";
import { languageOf } from "../workspace/project";
import { commandMenu } from "./controls";
import type { Command } from "./shortcuts";

const NOTHING: Command = {
  title: t("Open a program first", "Abre antes un programa"),
  enabled: () => false,
  run: () => {},
};

export const insertMenu = commandMenu(t("Insert", "Insertar"), skeletons);

export const INSERT: Command = {
  title: t("Insert a statement", "Insertar una sentencia"),
  key: "Alt+I",
  run: () => insertMenu.querySelector("button")?.click(),
};

function skeletons(): Command[] {
  const language = languageOf(active.peek()?.path ?? "");
  const commands = language?.skeletons.map(({ group, title, template }) => {
    const run = () => {
      const view = activeView();
      view?.focus();
      if (view) insertSkeleton(view, template);
    };
    return { group, title, enabled: () => !isStepping(), run };
  });
  return commands ?? [NOTHING];
}
