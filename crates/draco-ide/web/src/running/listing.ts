// The DASM of the file in front, kept up to date, and the ties between its lines and the source's.

import { computed, effect, signal } from "@preact/signals-core";
import { ask, coalesced } from "../backend/api";
import type { Statement } from "../backend/types";
import { sameSheet } from "../workspace/breakpoints";
import { active, followEdits, show, subject } from "../workspace/documents";
import { languageOf } from "../workspace/project";
import { isStepping, listing, rightPanel } from "./state";
import { onCursorLine, stayWith, TYPING_PAUSE_MS, viewed } from "./viewed";

/** The statement that the cursor in the DASM is on, while that cursor is the one that moved last. */
export const pointed = signal<Statement | undefined>(undefined);

/** Why the back end gave no DASM, if not because of errors. */
export const refusal = signal("");

/** The statements that are marked on both sides. */
export const linked = computed((): Statement[] => {
  if (pointed.value) return [pointed.value];
  const [isTied, shown] = [onCursorLine(), listing.value];
  if (!shown || shown.stale || isStepping()) return [];
  return shown.statements.filter(({ place }) => isTied(place));
});

export async function pointAt(line: number): Promise<void> {
  const shown = listing.peek();
  const statement = shown?.statements.find(({ first, last }) => first <= line && line <= last);
  if (shown && statement && !shown.stale) {
    stayWith(shown.sheet.path, statement.place.path);
    await show(statement.place.path);
  }
  pointed.value = shown?.stale ? undefined : statement;
}

export function watchListing(): void {
  const refresh = coalesced(relist, TYPING_PAUSE_MS);
  effect(() => {
    void viewed.value;
    followEdits();
    if (!isStepping() && rightPanel.value === "dasm") refresh();
  });
  effect(() => {
    void active.value?.cursor.value;
    pointed.value = undefined;
  });
}

async function relist(): Promise<void> {
  const [sheet, old] = [{ path: viewed.peek(), listing: true }, listing.peek()];
  const asked = languageOf(sheet.path)?.compiled ? ask("listing", subject(sheet.path)) : undefined;
  let reason = "";
  const made = await asked?.catch((error: Error) => {
    reason = error.message;
  });
  if (isStepping()) return;
  refusal.value = reason;
  const previous = !reason && sameSheet(old?.sheet, sheet) ? old : undefined;

  listing.value = made
    ? { ...made, sheet, stale: false }
    : previous && { ...previous, stale: true };
}
