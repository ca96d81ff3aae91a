// The folder that is open, and the languages that the server knows.

import { ask } from "../server/api";
import type { Language } from "../server/types";

export const project = await ask("project", null);

export function languageOf(path: string): Language | undefined {
  const name = path.toLowerCase();
  return project.languages.find(({ extensions }) =>
    extensions.some((it) => name.endsWith(`.${it}`)),
  );
}

export function fileName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The project's own folder is "". */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

export function within(folder: string, name: string): string {
  return folder ? `${folder}/${name}` : name;
}

export function withExtension(path: string, extension: string): string {
  return path.replace(/(\.[^./]*)?$/, `.${extension}`);
}
