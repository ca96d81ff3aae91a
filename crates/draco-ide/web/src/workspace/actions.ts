// Making and renaming files and folders.

import { signal } from "@preact/signals-core";
import { ask } from "../backend/api";
import { fileName, folderOf, isUnder, within } from "../paths";
import { t } from "../preferences";
import { askName, choose } from "../ui/dialog";
import { breakpoints, removeBreakpoints } from "./breakpoints";
import { folders, look, unfoldTo } from "./disk";
import { active, documents, goTo, load, remove } from "./documents";
import { project } from "./project";
import { saveAll } from "./saving";
import { moveSettings } from "./settings";

/** What the user last pointed at, in the tree or among the tabs. */
export const selected = signal<{ path: string; folder: boolean } | undefined>(undefined);

const FOLDER_HINT = t("A `/` puts it inside a folder.", "Con `/` lo pones dentro de una carpeta.");

export function here(): string {
  const { path, folder } = selected.peek() ?? { path: "", folder: true };
  return folder ? path : folderOf(path);
}

export async function newFile(): Promise<void> {
  const usual = project.languages[0]?.extensions[0];
  const kinds = project.languages.map((it) => `\`.${it.extensions[0]}\` ${it.title}`).join(" · ");
  let created = "";
  await askName({
    title: t("New file", "Nuevo archivo"),
    hint: `${kinds}\n${FOLDER_HINT}`,
    initial: within(here(), `${t("program", "programa")}.${usual}`),
    accept: async (name) => {
      const path = fileName(name).includes(".") ? name : `${name}.${usual}`;
      await ask("create", { path, folder: false });
      created = path;
    },
  });
  if (created) await Promise.all([goTo(created), look()]);
}

export function newFolder(): Promise<void> {
  return askName({
    title: t("New folder", "Nueva carpeta"),
    hint: FOLDER_HINT,
    initial: within(here(), t("folder", "carpeta")),
    accept: async (name) => {
      const path = name.replace(/\/+$/, "");
      await ask("create", { path, folder: true });
      selected.value = { path, folder: true };
      unfoldTo(path);
      await look();
    },
  });
}

export async function rename(): Promise<void> {
  const entry = selected.peek();
  if (!entry || !(await saveAll())) return;
  await askName({
    title: t("Rename", "Cambiar el nombre"),
    hint: FOLDER_HINT,
    initial: entry.path,
    accept: async (to) => {
      if (to === entry.path) return;
      await ask("rename", { from: entry.path, to });
      await followRename(entry.path, to);
      selected.value = { ...entry, path: to };
    },
  });
}

async function followRename(from: string, to: string): Promise<void> {
  const moved = (path: string) => (isUnder(path, from) ? to + path.slice(from.length) : path);
  moveSettings(moved);
  breakpoints.value = breakpoints
    .peek()
    .map(({ sheet, lines }) => ({ sheet: { ...sheet, path: moved(sheet.path) }, lines }));
  for (const old of documents.peek().filter(({ path }) => moved(path) !== path)) {
    const renamed = await load(moved(old.path));
    if (active.peek() === old) active.value = renamed;
    remove(old);
  }
  unfoldTo(to);
  await look();
}

export async function removeSelected(): Promise<void> {
  const entry = selected.peek();
  if (!entry) return;
  const { path, folder } = entry;
  const message = folder
    ? t(
        `\`${path}\` and all that is in it will be gone for good.`,
        `\`${path}\` y todo lo que contiene se perderán para siempre.`,
      )
    : t(`\`${path}\` will be gone for good.`, `\`${path}\` se perderá para siempre.`);
  const title = t("Delete", "Eliminar");
  if (!(await choose(title, message, { remove: title }))) return;
  await ask("remove", { path });
  selected.value = undefined;
  for (const document of documents.peek()) if (isUnder(document.path, path)) remove(document);
  removeBreakpoints((sheet) => isUnder(sheet.path, path));
  await look();
}

export async function addExamples(): Promise<void> {
  await ask("examples", null);
  await look();
  const first = folders
    .peek()
    .get("")
    ?.entries.find(({ name }) => name.startsWith("hola."));
  if (first) await goTo(first.name);
}
