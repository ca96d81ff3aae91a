// The program that the panels beside the editor are about, and their answers from the back end.

import { computed, effect, type ReadonlySignal, signal } from "@preact/signals-core";
import { coalesced, Refusal } from "../backend/api";
import type { Place, Problem } from "../backend/types";
import type { View } from "../backend/views";
import { attempt } from "../ui/notices";
import { active, followEdits, highlight } from "../workspace/documents";

export const TYPING_PAUSE_MS = 200;

/** An import that was reached from a view of a program, which therefore stays. */
const visitedImport = signal<{ program: string; imported: string } | undefined>(undefined);

export const viewed = computed(() => {
  const front = active.value?.path ?? "";
  return visitedImport.value?.imported === front ? visitedImport.value.program : front;
});

effect(() => {
  if (active.value?.path !== visitedImport.peek()?.imported) visitedImport.value = undefined;
});

/** Keeps the views on `program` for as long as `imported` is in front. */
export function stayWith(program: string, imported: string): void {
  visitedImport.value = { program, imported };
}

/** Selects the source behind something in a view, which keeps the focus. */
export function leadTo(place: Place | null | undefined): void {
  if (!place) return;
  stayWith(viewed.peek(), place.path);
  void attempt(() => highlight(place));
}

/** Tells the places that the cursor's line is in. An effect that calls it follows the cursor. */
export function onCursorLine(): (place: Place | null) => boolean {
  const [path, line = 0] = [active.value?.path, active.value?.cursor.value[0]];
  return (place) =>
    place?.path === path && !!place && place.start[0] <= line && line <= place.end[0];
}

export type Obstacle = Pick<Problem, "message" | "details" | "place">;

export interface Answer<T> {
  path: string;
  view: T | undefined;
  /** Why `view` is missing, or is of an earlier text. */
  obstacle: Obstacle | undefined;
}

export interface Watched<T> {
  answer: ReadonlySignal<Answer<T>>;
  /** Asks again at once. */
  refresh(): void;
}

/** Keeps a view up to date while it is shown. `fetch` gives nothing for a file that has none. */
export function watchView<T>(
  isShown: () => boolean,
  fetch: (path: string) => Promise<View<T>> | undefined,
): Watched<T> {
  const answer = signal<Answer<T>>({ path: "", view: undefined, obstacle: undefined });
  const refresh = coalesced(async () => {
    const [path, old] = [viewed.peek(), answer.peek()];
    const { view, error } = (await fetch(path)?.catch(asView)) ?? {};
    const earlier = error && old.path === path ? old.view : undefined;
    answer.value = { path, view: view ?? earlier, obstacle: view || !error ? undefined : error };
  });
  const refreshLater = coalesced(async () => refresh(), TYPING_PAUSE_MS);
  const wanted = computed(() => isShown() && viewed.value);
  effect(() => void (wanted.value !== false && refresh()));
  effect(() => {
    followEdits();
    if (wanted.peek() !== false) refreshLater();
  });
  return { answer, refresh };
}

function asView(error: unknown): { view: null; error: Obstacle } {
  if (!(error instanceof Refusal) || error.kind === "offline") throw error;
  return { view: null, error: { message: error.message, details: [], place: null } };
}
