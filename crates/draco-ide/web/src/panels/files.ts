// The file tree.

import { effect } from "@preact/signals-core";
import { backend } from "../backend/backend";
import { within } from "../paths";
import { t } from "../preferences";
import { isStepping } from "../running/state";
import { div, shownWhen, span } from "../ui/dom";
import { icon } from "../ui/icons";
import { attempt } from "../ui/notices";
import { refill } from "../ui/roving";
import { tree, treeRow } from "../ui/tree";
import { iconButton, section } from "../ui/widgets";
import { newFile, newFolder, removeSelected, rename, selected } from "../workspace/actions";
import { folders, toggleFolder, unfolded } from "../workspace/disk";
import { active, goTo } from "../workspace/documents";
import { languageOf, project } from "../workspace/project";

export const isProjectEmpty = () => folders.value.get("")?.entries.length === 0;

export function filesPanel(footer?: HTMLElement): HTMLElement {
  const rows = tree(t("Files", "Archivos"));
  effect(() => refill(rows, ...rowsOf("", 0)));
  effect(() => {
    selected.value = active.value && { path: active.value.path, folder: false };
  });
  rows.addEventListener("keyup", ({ target }) => {
    const { dataset, ariaExpanded } = target as HTMLElement;
    if (dataset.key && dataset.key !== selected.peek()?.path) {
      selected.value = { path: dataset.key, folder: ariaExpanded !== null };
    }
  });
  const empty = shownWhen(
    isProjectEmpty,
    div("remark", t("The folder is empty.", "La carpeta está vacía.")),
  );
  const renamer = iconButton("rename", t("Rename", "Cambiar el nombre"), () => attempt(rename));
  const remover = iconButton("erase", t("Delete", "Eliminar"), () => attempt(removeSelected));
  effect(() => {
    renamer.disabled = remover.disabled = !selected.value || isStepping();
  });
  return section(
    project.name,
    div("fill", div("scroll", rows, empty), footer),
    iconButton("newFile", t("New file", "Nuevo archivo"), () => attempt(newFile)),
    iconButton("newFolder", t("New folder", "Nueva carpeta"), () => attempt(newFolder)),
    renamer,
    backend.canRemove && remover,
  );
}

function rowsOf(parent: string, depth: number): HTMLElement[] {
  const { entries = [], omitted = 0 } = folders.value.get(parent) ?? {};
  const rows = entries.flatMap(({ name, folder }) => {
    const path = within(parent, name);
    const expanded = folder ? unfolded.value.has(path) : undefined;
    const activate = () => {
      selected.value = { path, folder };
      if (folder) toggleFolder(path);
      else void attempt(() => goTo(path));
    };
    const language = folder ? undefined : languageOf(path);
    const tint = language ? `tint-${project.languages.indexOf(language) % 3}` : "";
    const row = treeRow(
      {
        key: path,
        depth,
        expanded,
        title: path,
        selected: selected.value?.path === path,
        activate,
      },
      span(`kind ${tint}`, icon(folder ? "folder" : language ? "code" : "file")),
      span("name", name),
    );
    return expanded ? [row, ...rowsOf(path, depth + 1)] : [row];
  });
  return omitted ? [...rows, div("remark", t(`and ${omitted} more`, `y ${omitted} más`))] : rows;
}
