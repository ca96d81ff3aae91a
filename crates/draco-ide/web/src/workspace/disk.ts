// Follows the disk: the folders that are unfolded, and the files that are open.

import { effect, signal } from "@preact/signals-core";
import { ask, coalesced, quietly } from "../backend/api";
import type { Folder } from "../backend/types";
import { foldersAbove } from "../paths";
import type { Document } from "./document";
import { documents } from "./documents";

const LOOK_EVERY_MS = 1500;

export const unfolded = signal<ReadonlySet<string>>(new Set([""]));
export const folders = signal<ReadonlyMap<string, Folder | null>>(new Map());

export function toggleFolder(path: string): void {
  const paths = new Set(unfolded.peek());
  if (!paths.delete(path)) paths.add(path);
  unfolded.value = paths;
}

/** Unfolds the folders that lead to `path`. */
export function unfoldTo(path: string): void {
  for (const folder of foldersAbove(path)) {
    if (!unfolded.peek().has(folder)) toggleFolder(folder);
  }
}

export async function look(): Promise<void> {
  const [paths, open] = [[...unfolded.peek()], documents.peek()];
  const seen = await ask("look", { folders: paths, files: open.map((it) => it.path) });
  const found = paths.map((path, index) => [path, seen.folders[index] ?? null] as const);
  if (JSON.stringify(found) !== JSON.stringify([...folders.peek()])) folders.value = new Map(found);
  await Promise.all(open.map((document, index) => follow(document, seen.stamps[index] ?? null)));
}

export function watchDisk(): void {
  const lookSoon = coalesced(look);
  setInterval(lookSoon, LOOK_EVERY_MS);
  addEventListener("focus", lookSoon);
  effect(() => {
    void unfolded.value;
    lookSoon();
  });
}

/** A file with unsaved text is left alone: saving it will ask what to do. */
async function follow(document: Document, stamp: string | null): Promise<void> {
  document.missing.value = stamp === null;
  if (stamp === null || stamp === document.stamp || document.dirty.peek()) return;
  const before = document.saved.peek();
  const contents = await quietly(ask("read", { path: document.path }));
  if (document.dirty.peek() || document.saved.peek() !== before) return;
  document.stamp = stamp;
  if (contents && contents.version !== before.version) document.load(contents);
}
