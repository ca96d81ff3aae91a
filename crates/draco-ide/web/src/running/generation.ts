// The debugger's second mode: stepping through code generation, a statement at a time.

import { batch, signal } from "@preact/signals-core";
import { ask, quietly } from "../backend/api";
import type { Declared, Sheet, Statement, Step } from "../backend/types";
import { t } from "../preferences";
import { showRegion } from "../ui/screen";
import { fileSheet, linesOf } from "../workspace/breakpoints";
import { show } from "../workspace/documents";
import { prepare, refuse } from "./launch";
import * as state from "./state";

/** The statement whose code was made last. It is past the last one when all is done. */
export const progress = signal(0);
export const declared = signal<Declared[]>([]);

export async function generate(): Promise<void> {
  const path = await prepare();
  if (!path) return;
  const subject = { path, unsaved: {} };
  const [listing, symbols] = await Promise.all([ask("listing", subject), ask("symbols", subject)]);
  if (!listing) return refuse(await ask("check", subject));
  showRegion("editor");
  batch(() => {
    state.listing.value = { ...listing, sheet: { path, listing: true }, stale: false };
    declared.value = symbols.items;
    state.activity.value = "generating";
    state.sidePanel.value = "cells";
    state.rightPanel.value = "dasm";
    showPause(0, "start");
  });
}

export function moveGeneration(step: Step): void {
  const { statements = [], sheet } = state.listing.peek() ?? {};
  const now = progress.peek();
  const stopsAt = (index: number) => !!sheet && hasBreakpoint(sheet, statements, index);
  let next = step === "back" ? now - 1 : now + 1;
  while (step === "continue" && next < statements.length && !stopsAt(next)) next++;
  showPause(next, next === 0 ? "start" : stopsAt(next) ? "breakpoint" : "step");
}

function hasBreakpoint(sheet: Sheet, statements: Statement[], index: number): boolean {
  const [previous, statement] = [statements[index - 1], statements[index]];
  if (!statement) return false;
  const { path, start, end } = statement.place;
  const isFirstOnLine = previous?.place.path !== path || previous.place.start[0] !== start[0];
  return (
    (isFirstOnLine &&
      linesOf(fileSheet(path)).some((line) => line >= start[0] && line <= end[0])) ||
    linesOf(sheet).some((line) => line > (previous?.last ?? 0) && line <= statement.last)
  );
}

function showPause(index: number, reason: "start" | "step" | "breakpoint"): void {
  const listing = state.listing.peek();
  const statement = listing?.statements[index];
  batch(() => {
    progress.value = index;
    state.pause.value = { reason: statement ? reason : "ended", ending: null };
    state.verdict.value = statement
      ? undefined
      : { tone: "success", text: t("All the code is generated.", "Se generó todo el código.") };
    state.marker.value = listing &&
      statement && {
        source: { sheet: fileSheet(statement.place.path), line: statement.place.start[0] },
        place: statement.place,
        dasm: { sheet: listing.sheet, line: statement.first, last: statement.last },
        style: "current",
      };
  });
  if (statement) void quietly(show(statement.place.path));
}
