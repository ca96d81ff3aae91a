// Between the back end's lines and columns, and the editor's offsets.

import type { ChangeSpec, Text } from "@codemirror/state";
import type { Edit, Place, Point } from "../backend/types";

function offsetOf(text: Text, [line, column]: Point): number {
  if (line > text.lines) return text.length;
  const { from, to, text: row } = text.line(Math.max(1, line));
  const before = [...row.slice(0, 2 * column)].slice(0, column - 1).join("");
  return Math.min(to, from + before.length);
}

export function pointOf(text: Text, offset: number): Point {
  const { number, from, text: row } = text.lineAt(offset);
  return [number, [...row.slice(0, offset - from)].length + 1];
}

export function rangeOf(text: Text, { start, end }: Place): { from: number; to: number } {
  return { from: offsetOf(text, start), to: offsetOf(text, end) };
}

export function isBefore([line, column]: Point, [otherLine, otherColumn]: Point): boolean {
  return line < otherLine || (line === otherLine && column < otherColumn);
}

/** Whether a cursor at `point` is in a place, or at either end of it. */
export function holds({ start, end }: Place, point: Point): boolean {
  return !isBefore(point, start) && !isBefore(end, point);
}

export function changesOf(text: Text, edits: Edit[]): ChangeSpec {
  return edits.map(([place, insert]) => ({ ...rangeOf(text, place), insert }));
}

/** The one change that turns `old` into `next`, sparing what they share at either end. */
export function difference(old: string, next: string): ChangeSpec {
  const most = Math.min(old.length, next.length);
  let [start, end] = [0, 0];
  while (start < most && old[start] === next[start]) start++;
  while (end < most - start && old.at(-1 - end) === next.at(-1 - end)) end++;
  return { from: start, to: old.length - end, insert: next.slice(start, next.length - end) };
}
