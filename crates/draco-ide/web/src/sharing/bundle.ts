// A project as it travels, and the rules that the paths in it obey.

import { foldersAbove } from "../paths";

export interface Bundle {
  name: string;
  /** The file in front. */
  open: string;
  /** Texts, by their paths from the project's root. */
  files: Map<string, string>;
}

export const MAX_PROJECT_FILES = 2000;
export const MAX_PATH_CHARS = 255;

/** Whether it leads to something inside a project, and in only one way. */
export function isValidPath(path: string): boolean {
  const isName = (part: string) => !/^\.{0,2}$|[\\\p{Cc}]/u.test(part);
  return path.length <= MAX_PATH_CHARS && path.split("/").every(isName);
}

/** It trusts none of the types: the bundle may come from anyone. */
export function isValidBundle({ name, open, files }: Bundle): boolean {
  const isText = (it: unknown) => typeof it === "string";
  const isFile = ([path, text]: [string, string]) =>
    isText(path) &&
    isText(text) &&
    isValidPath(path) &&
    !foldersAbove(path).some((folder) => files.has(folder));
  return (
    isText(name) && isText(open) && files.size <= MAX_PROJECT_FILES && [...files].every(isFile)
  );
}
