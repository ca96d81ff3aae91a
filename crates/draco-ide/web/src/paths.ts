// Paths from the project's root, with `/` between their parts.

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

/** Whether `path` is `entry` itself, or inside it. */
export function isUnder(path: string, entry: string): boolean {
  return `${path}/`.startsWith(`${entry}/`);
}

/** The folders that lead to a path, outermost first. */
export function foldersAbove(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
}

/** `path`, or the first of `a (2).dpp`, `a (3).dpp`… that is not taken. */
export function freeName(path: string, isTaken: (path: string) => boolean): string {
  let name = path;
  for (let n = 2; isTaken(name); n++) name = path.replace(/(\.[^./]*)?$/, ` (${n})$1`);
  return name;
}
