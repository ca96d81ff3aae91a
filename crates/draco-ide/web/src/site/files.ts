// The routes about files, answered from the store.

import { Refusal, type Routes } from "../backend/api";
import type { Folder } from "../backend/types";
import { folderOf, foldersAbove, isUnder } from "../paths";
import { locale, t } from "../preferences";
import { isValidPath, MAX_PATH_CHARS, MAX_PROJECT_FILES } from "../sharing/bundle";
import type { Store } from "./storage/store";

/** The repository's `examples`, by path. `site.js` fills it in. */
declare const EXAMPLES: Record<string, string>;

type FileRoute = "look" | "read" | "save" | "create" | "rename" | "remove" | "examples";
type Handlers = {
  [Route in FileRoute]: (
    store: Store,
    question: Routes[Route][0],
  ) => Routes[Route][1] | Promise<Routes[Route][1]>;
};

export const FILE_ROUTES: Handlers = {
  async look(store, { folders, files }) {
    await store.sync();
    const tree = treeOf(store);
    const stamps = files.map((path) => versionOf(store, path) ?? null);
    return { folders: folders.map((path) => listed(tree.get(path))), stamps };
  },

  read(store, { path }) {
    const [text, version] = [store.entries.get(path)?.text, versionOf(store, path)];
    if (typeof text === "string" && version) return { text, version };
    throw refusal(t(`There is no file \`${path}\`.`, `No existe el archivo \`${path}\`.`));
  },

  /** Nobody asked for this save, so it asks nothing: in a conflict, both texts are kept. */
  save(store, { path, text, base }) {
    if (versionOf(store, path) !== base && store.entries.get(path)?.text !== text)
      store.keepCopy(path);
    store.write([[path, text]]);
    return versionOf(store, path) ?? "";
  },

  create(store, { path, folder }) {
    checkRoom(store, [path]);
    store.write([[path, folder ? null : ""]]);
    return null;
  },

  rename(store, { from, to }) {
    if (isUnder(to, from)) {
      throw refusal(
        t(`\`${from}\` cannot go inside itself.`, `\`${from}\` no puede ir dentro de sí.`),
      );
    }
    const moved = [...store.entries].filter(([path]) => isUnder(path, from));
    const added = moved.map(([path, { text }]) => [to + path.slice(from.length), text] as const);
    checkPaths(store, [to, ...added.map(([path]) => path)]);
    store.write([...removalOf(store, from), ...added]);
    return null;
  },

  remove(store, { path }) {
    store.write(removalOf(store, path));
    return null;
  },

  examples(store) {
    const missing = Object.entries(EXAMPLES).filter(([path]) => !store.entries.has(path));
    checkRoom(
      store,
      missing.map(([path]) => path),
    );
    store.write(missing);
    return null;
  },
};

function versionOf(store: Store, path: string): string | undefined {
  const entry = store.entries.get(path);
  return entry?.text === null ? undefined : entry?.version.join();
}

/** For each folder, whether each name in it is a folder. One that holds something needs no entry. */
function treeOf(store: Store): Map<string, Map<string, boolean>> {
  const tree = new Map([["", new Map<string, boolean>()]]);
  const add = (path: string, isFolder: boolean) => {
    const parent = folderOf(path);
    tree.get(parent)?.set(path.slice(parent ? parent.length + 1 : 0), isFolder);
    if (isFolder && !tree.has(path)) tree.set(path, new Map());
  };
  for (const [path, { text }] of store.entries) {
    for (const folder of foldersAbove(path)) add(folder, true);
    add(path, text === null);
  }
  return tree;
}

const { compare } = new Intl.Collator(locale, { numeric: true });

function listed(names: Map<string, boolean> | undefined): Folder | null {
  if (!names) return null;
  const entries = [...names].map(([name, folder]) => ({ name, folder }));
  entries.sort((a, b) => +b.folder - +a.folder || compare(a.name, b.name));
  return { entries, omitted: 0 };
}

/** The folder that it leaves stays, though it be empty. */
function removalOf(store: Store, entry: string): [string, null | undefined][] {
  const gone = [...store.entries.keys()].filter((path) => isUnder(path, entry));
  const parent = folderOf(entry);
  const removals = gone.map((path): [string, undefined] => [path, undefined]);
  return parent ? [...removals, [parent, null]] : removals;
}

/** Refuses unless all of `paths` can be added. */
export function checkRoom(store: Store, paths: string[]): void {
  checkPaths(store, paths);
  if (store.texts.size + paths.length > MAX_PROJECT_FILES) throw tooManyFiles();
}

function checkPaths(store: Store, paths: string[]): void {
  const [tree, files] = [treeOf(store), store.texts];
  for (const path of paths) {
    if (!isValidPath(path)) throw badName(path);
    const taken =
      tree.has(path) || files.has(path) ? path : foldersAbove(path).find((it) => files.has(it));
    if (taken === undefined) continue;
    throw refusal(
      t(
        `Cannot write \`${taken}\`: that name is taken.`,
        `No se puede escribir \`${taken}\`: ese nombre ya existe.`,
      ),
    );
  }
}

export function badName(path: string): Refusal {
  const shown = path.slice(0, MAX_PATH_CHARS);
  return refusal(
    t(
      `\`${shown}\` will not do as a name. No part of it may be empty, \`.\` or \`..\`, and it may have up to ${MAX_PATH_CHARS} characters (MAX_PATH_CHARS).`,
      `\`${shown}\` no sirve como nombre. Ninguna parte puede estar vacía ni ser \`.\` o \`..\`, y admite hasta ${MAX_PATH_CHARS} caracteres (MAX_PATH_CHARS).`,
    ),
  );
}

export function tooManyFiles(): Refusal {
  return refusal(
    t(
      `A project holds up to ${MAX_PROJECT_FILES} files (MAX_PROJECT_FILES).`,
      `Un proyecto admite hasta ${MAX_PROJECT_FILES} archivos (MAX_PROJECT_FILES).`,
    ),
  );
}

function refusal(message: string): Refusal {
  return new Refusal("other", message);
}
