// The lines at which the debugger stops.

import { signal } from "@preact/signals-core";
import type { Breakpoints, Sheet } from "../backend/types";

/** A sheet stays here once its lines are gone, so that a session hears of that too. */
export const breakpoints = signal<readonly Breakpoints[]>([]);

export const fileSheet = (path: string): Sheet => ({ path, listing: false });

export function sameSheet(one: Sheet | undefined, other: Sheet | undefined): boolean {
  return one?.path === other?.path && one?.listing === other?.listing;
}

export function linesOf(sheet: Sheet): number[] {
  return breakpoints.value.find((it) => sameSheet(it.sheet, sheet))?.lines ?? [];
}

export function setLines(sheet: Sheet, wanted: number[]): void {
  const lines = [...new Set(wanted)].sort((a, b) => a - b);
  if (lines.join() === linesOf(sheet).join()) return;
  const others = breakpoints.peek().filter((it) => !sameSheet(it.sheet, sheet));
  breakpoints.value = [...others, { sheet, lines }];
}

export function toggleLine(sheet: Sheet, line: number): void {
  const lines = linesOf(sheet);
  setLines(sheet, lines.includes(line) ? lines.filter((it) => it !== line) : [...lines, line]);
}

export function removeBreakpoints(matches: (sheet: Sheet) => boolean): void {
  for (const { sheet } of breakpoints.peek()) if (matches(sheet)) setLines(sheet, []);
}
