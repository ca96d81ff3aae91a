// What the browser remembers about each of the project's files.

import { signal } from "@preact/signals-core";
import { recall, remember } from "../storage";
import { project } from "./project";

export interface FileSetting<T> {
  /** An effect that calls it follows the changes. */
  get(path: string): T | undefined;
  /** `undefined` forgets. */
  set(path: string, value: T | undefined): void;
}

const renamers: ((moved: (path: string) => string) => void)[] = [];

export function fileSetting<T>(name: string): FileSetting<T> {
  const key = `${name}/${project.root}`;
  const read = () => new Map(Object.entries(recall<Record<string, T>>(key) ?? {}));
  const all = signal(read());
  const write = (entries: [string, T | undefined][]) => {
    const next = new Map([...new Map(entries)].filter((it): it is [string, T] => !!it[1]));
    remember(key, next.size ? Object.fromEntries(next) : undefined);
    all.value = next;
  };
  // Another page on the same folder may have written, and must not be overwritten.
  addEventListener("storage", (event) => {
    if (event.key?.endsWith(key)) all.value = read();
  });
  renamers.push((moved) => {
    const entries = [...all.peek()].toSorted(([a], [b]) => +(moved(a) !== a) - +(moved(b) !== b));
    write(entries.map(([path, value]) => [moved(path), value]));
  });
  return {
    get: (path) => all.value.get(path),
    set: (path, value) => write([...all.peek(), [path, value]]),
  };
}

export function moveSettings(moved: (path: string) => string): void {
  for (const rename of renamers) rename(moved);
}
