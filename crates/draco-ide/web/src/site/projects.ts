// The list of the projects in this browser: opening, making, renaming and deleting them.

import { locale, t } from "../preferences";
import type { Bundle } from "../sharing/bundle";
import { keysWhere, remember } from "../storage";
import { askName, choose, dialog, dismissButton } from "../ui/dialog";
import { div, fill, h, prose, span } from "../ui/dom";
import { iconButton } from "../ui/widgets";
import { freeProjectName, MAX_NAME_CHARS, starter, switchTo } from "./opening";
import { deleteProject, listProjects, type ProjectRecord, renameProject } from "./storage/database";
import { Store } from "./storage/store";
import { TROUBLES } from "./warnings";
import { downloadProject } from "./zip";

const DATE = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "short" });

export async function showProjects(current: Store): Promise<void> {
  const [list, complaint] = [h("ul", "projects"), h("p", "complaint", { role: "alert" })];
  const acting = (action: () => Promise<unknown>) => async () => {
    try {
      fill(complaint);
      await action();
      const projects = await listProjects().catch(() =>
        Promise.reject(new Error(TROUBLES.refused)),
      );
      fill(list, ...projects.map((record) => row(record, current, acting)));
    } catch (error) {
      fill(complaint, prose((error as Error).message));
    }
  };
  await acting(() => current.sync())();
  const title = t("New project", "Nuevo proyecto");
  const maker = h("button", "primary", { onclick: acting(() => askForProject(title)) }, title);
  await dialog(
    t("Projects", "Proyectos"),
    [list, complaint, h("p", "hint", {}, await durability())],
    [dismissButton(t("Close", "Cerrar")), maker],
  );
}

function row(
  record: ProjectRecord,
  current: Store,
  acting: (action: () => Promise<unknown>) => () => void,
): HTMLElement {
  const { id, name, modified } = record;
  const isCurrent = id === current.record.id;
  const attributes = { "aria-label": name, "aria-current": isCurrent, onclick: () => switchTo(id) };
  const save = async () => downloadProject(isCurrent ? current : await Store.open(record));
  return h(
    "li",
    "",
    {},
    h("button", "quiet", attributes, div("name", name), span("note", DATE.format(modified))),
    iconButton("download", t(`Download ${name}`, `Descargar ${name}`), acting(save)),
    iconButton(
      "rename",
      t(`Rename ${name}`, `Cambiar el nombre de ${name}`),
      acting(() => rename(record, isCurrent)),
    ),
    iconButton(
      "erase",
      t(`Delete ${name}`, `Eliminar ${name}`),
      acting(() => remove(record, isCurrent)),
    ),
  );
}

async function durability(): Promise<string> {
  const isPersistent = await navigator.storage?.persisted().catch(() => false);
  return isPersistent
    ? t(
        "They are kept only in this browser, until its data is cleared. Download what you cannot afford to lose.",
        "Solo se guardan en este navegador, hasta que se borren sus datos. Descarga lo que no quieras perder.",
      )
    : t(
        "They are kept only in this browser, which has not promised to keep them: it may erase them when it lacks space, after a week without a visit, or on closing a private window. Download what you cannot afford to lose.",
        "Solo se guardan en este navegador, que no garantiza conservarlos: puede borrarlos si le falta espacio, tras una semana sin visitas o al cerrar una ventana privada. Descarga lo que no quieras perder.",
      );
}

function askForProject(title: string): Promise<void> {
  const initial = t("Project", "Proyecto");
  return askName({ title, hint: "", initial, accept: (name) => startProject(starter(name)) });
}

/** Stores a new project, and turns to it. */
export async function startProject(bundle: Bundle): Promise<void> {
  const name = freeProjectName(bundle.name, await listProjects().catch(() => []));
  const store = Store.create({ ...bundle, name });
  await store.sync();
  const trouble = store.trouble.peek();
  if (trouble) throw new Error(TROUBLES[trouble]);
  switchTo(store.record.id);
}

function rename({ id, name }: ProjectRecord, isCurrent: boolean): Promise<void> {
  return askName({
    title: t("Rename", "Cambiar el nombre"),
    hint: "",
    initial: name,
    accept: async (wanted) => {
      await renameProject(id, wanted.slice(0, MAX_NAME_CHARS));
      if (isCurrent) switchTo(id);
    },
  });
}

async function remove({ id, name }: ProjectRecord, isCurrent: boolean): Promise<void> {
  const title = t("Delete", "Eliminar");
  const message = t(
    `The project \`${name}\` and all its files will be gone for good.`,
    `El proyecto \`${name}\` y todos sus archivos se perderán para siempre.`,
  );
  if (!(await choose(title, message, { remove: title }))) return;
  await deleteProject(id);
  for (const key of keysWhere((it) => it.split("/")[1] === id)) remember(key, undefined);
  if (isCurrent) switchTo(undefined);
}
