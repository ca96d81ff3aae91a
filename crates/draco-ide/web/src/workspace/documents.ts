// The files that are open, and the one in front.

import { batch, signal } from "@preact/signals-core";
import { ask } from "../backend/api";
import type { Place, Subject } from "../backend/types";
import { showRegion } from "../ui/screen";
import { Document } from "./document";
import { languageOf } from "./project";

export const documents = signal<readonly Document[]>([]);
export const active = signal<Document | undefined>(undefined);

/** The last request to put the cursor and the focus in an editor, or only to select a place. */
export const visit = signal<
  { document: Document; place?: Place | undefined; selects?: true } | undefined
>(undefined);

export function find(path: string): Document | undefined {
  return documents.peek().find((it) => it.path === path);
}

export function add(document: Document): Document {
  documents.value = [...documents.peek(), document];
  return document;
}

/** Gives a file a tab, without bringing it to the front. */
export async function load(path: string): Promise<Document> {
  const known = find(path);
  if (known) return known;
  const contents = await ask("read", { path });
  return find(path) ?? add(new Document(path, contents));
}

/** Brings a file to the front, and leaves the focus where it is. */
export async function show(path: string): Promise<void> {
  active.value = await load(path);
}

export async function goTo(path: string, place?: Place): Promise<void> {
  const document = await load(path);
  active.value = document;
  showRegion("editor");
  visit.value = { document, place };
}

/** Selects a place, and leaves the focus where it is. */
export async function highlight(place: Place): Promise<void> {
  const document = await load(place.path);
  active.value = document;
  visit.value = { document, place, selects: true };
}

export function remove(document: Document): void {
  const index = documents.peek().indexOf(document);
  const rest = documents.peek().filter((it) => it !== document);
  batch(() => {
    documents.value = rest;
    if (active.peek() === document) active.value = rest[index] ?? rest.at(-1);
  });
}

/** A file, with the open ones that may bear on it. An effect that calls this follows their text. */
export function subject(path: string): Subject {
  const matters = (it: Document) => it.dirty.value || languageOf(it.path) === languageOf(path);
  const texts = documents.value.filter(matters).map((it) => [it.path, it.text.value.toString()]);
  return { path, unsaved: Object.fromEntries(texts) };
}

/** Makes the effect that calls it run again when any open file is edited or saved. */
export function followEdits(): void {
  for (const document of documents.value) void [document.text.value, document.saved.value];
}
