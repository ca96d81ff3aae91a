// Line numbers, with the breakpoints and the current line's arrow beside them.

import { type Extension, Facet, RangeSet, StateEffect, StateField } from "@codemirror/state";
import { type BlockInfo, EditorView, GutterMarker, gutter, lineNumbers } from "@codemirror/view";
import { effect } from "@preact/signals-core";
import type { Line, Sheet } from "../backend/types";
import { marker } from "../running/state";
import {
  linesOf,
  removeBreakpoints,
  sameSheet,
  setLines,
  toggleLine,
} from "../workspace/breakpoints";

class Sign extends GutterMarker {
  constructor(override readonly elementClass: string) {
    super();
  }
}

const BREAKPOINT = new Sign("breakpoint");
const ARROW = new Sign("arrow");

/** What a view is showing. Its lines are those that its breakpoints belong to. */
const sheetOf = Facet.define<() => Sheet | undefined>();

const setSigns = StateEffect.define<RangeSet<Sign>>();
const signs = StateField.define<RangeSet<Sign>>({
  create: () => RangeSet.empty,
  update: (old, { effects, changes }) =>
    effects.find((effect) => effect.is(setSigns))?.value ?? old.map(changes),
});

export function debugGutter(sheet: () => Sheet | undefined): Extension {
  const mousedown = (view: EditorView, block: BlockInfo, event: Event) =>
    (event as MouseEvent).button === 0 && toggleBreakpoint(view, block.from);
  return [
    sheetOf.of(sheet),
    signs,
    gutter({
      class: "debug-gutter",
      renderEmptyElements: true,
      markers: (view) => view.state.field(signs),
      domEventHandlers: { mousedown },
    }),
    lineNumbers({ domEventHandlers: { mousedown } }),
  ];
}

export function toggleBreakpoint(view: EditorView, at = view.state.selection.main.head): boolean {
  const sheet = view.state.facet(sheetOf)[0]?.();
  if (sheet) toggleLine(sheet, view.state.doc.lineAt(at).number);
  return sheet !== undefined;
}

/** Keeps a view's signs up to date; `follow` reads the signals that change its text. */
export function showSigns(
  view: EditorView,
  side: "source" | "dasm",
  follow: () => void,
): () => void {
  return effect(() => {
    follow();
    const [sheet, { doc }] = [view.state.facet(sheetOf)[0]?.(), view.state];
    const current: Line | null | undefined = marker.value?.[side];
    const place = (sign: Sign, lines: number[]) =>
      lines.filter((line) => line <= doc.lines).map((line) => sign.range(doc.line(line).from));
    const ranges = [
      ...place(BREAKPOINT, sheet ? linesOf(sheet) : []),
      ...place(ARROW, current && sameSheet(current.sheet, sheet) ? [current.line] : []),
    ];
    view.dispatch({ effects: setSigns.of(RangeSet.of(ranges, true)) });
  });
}

/** Breakpoints stay with their lines as the text above them is edited. */
export function movingBreakpoints(sheet: Sheet): Extension {
  return EditorView.updateListener.of(({ docChanged, changes, startState, state }) => {
    if (!docChanged) return;
    // The DASM will be other code, in which the same lines are other instructions.
    removeBreakpoints((other) => other.listing);
    const move = (number: number) => {
      const { from, text } = startState.doc.line(number);
      return state.doc.lineAt(changes.mapPos(from + Math.max(0, text.search(/\S/)), 1)).number;
    };
    setLines(
      sheet,
      linesOf(sheet)
        .filter((line) => line <= startState.doc.lines)
        .map(move),
    );
  });
}
