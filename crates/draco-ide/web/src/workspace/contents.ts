// All the project's files, as the editor has them.

import { ask, quietly } from "../backend/api";
import { within } from "../paths";
import { isValidPath, MAX_PROJECT_FILES } from "../sharing/bundle";
import { find } from "./documents";

export interface Contents {
  files: Map<string, string>;
  /** Those that are not text, or whose names would not do elsewhere. */
  leftOut: string[];
}

/** It stops early, with too much, once past `mostChars` or the most files that a project has. */
export async function readProject(mostChars: number): Promise<Contents> {
  const contents: Contents = { files: new Map(), leftOut: [] };
  let chars = 0;
  for (const path of await allPaths()) {
    const text = isValidPath(path) ? await textOf(path) : undefined;
    if (text === undefined) contents.leftOut.push(path);
    else contents.files.set(path, text);
    chars += text?.length ?? 0;
    if (chars > mostChars) break;
  }
  return contents;
}

async function textOf(path: string): Promise<string | undefined> {
  return find(path)?.text.peek().toString() ?? (await quietly(ask("read", { path })))?.text;
}

async function allPaths(): Promise<string[]> {
  const paths: string[] = [];
  // A link to a folder above it would lead round for ever, were paths not bounded.
  for (let level = [""]; level.length && paths.length <= MAX_PROJECT_FILES; ) {
    const { folders } = await ask("look", { folders: level, files: [] });
    const entries = level.flatMap((parent, index) =>
      (folders[index]?.entries ?? []).map((it) => ({ ...it, path: within(parent, it.name) })),
    );
    for (const { folder, path } of entries) if (!folder) paths.push(path);
    const inner = entries.filter(({ folder, path }) => folder && isValidPath(path));
    level = inner.slice(0, MAX_PROJECT_FILES).map(({ path }) => path);
  }
  return paths.slice(0, MAX_PROJECT_FILES + 1);
}
