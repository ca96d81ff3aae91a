// What is wrong: found while typing, or by the last compilation or run.

import type { Text } from "@codemirror/state";
import { computed, effect, signal } from "@preact/signals-core";
import { ask, coalesced } from "../backend/api";
import type { Problem } from "../backend/types";
import { active, documents, followEdits, subject } from "./documents";
import { languageOf } from "./project";

const TYPING_PAUSE_MS = 300;

const typed = signal<Problem[]>([]);
export const reported = signal<Problem[]>([]);

export const problems = computed(() => {
  const key = ({ code, place }: Problem) => `${code} ${place?.path} ${place?.start}`;
  const known = new Set(typed.value.map(key));
  return [...reported.value.filter((problem) => !known.has(key(problem))), ...typed.value];
});

/** The texts that the present quick fixes are for. */
let checked: Text[] = [];
export const isChecked = (text: Text) => checked.includes(text);

const texts = () => documents.value.map((it) => it.text.value);

export function watchProblems(): void {
  const check = coalesced(async () => {
    const [path, before] = [active.peek()?.path ?? "", texts()];
    const found = languageOf(path) ? await ask("check", subject(path)) : [];
    if (texts().some((text, index) => text !== before[index])) return;
    checked = before;
    typed.value = found;
  }, TYPING_PAUSE_MS);
  effect(() => {
    void active.value;
    followEdits();
    check();
  });
}

/** After an edit, what a run said of the old text would point at the wrong places. */
export function forgetReported(): void {
  if (reported.peek().length) reported.value = [];
}
