// Decorations that are handed to an editor from outside, and then move with its text.

import { EditorSelection, type Range, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";

export interface Layer {
  field: StateField<DecorationSet>;
  set(view: EditorView, ranges: Range<Decoration>[]): void;
  add(view: EditorView, ranges: Range<Decoration>[]): void;
}

export function decorationLayer(): Layer {
  const replace = StateEffect.define<DecorationSet>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (old, { effects, changes }) =>
      effects.find((effect) => effect.is(replace))?.value ?? old.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });
  return {
    field,
    set: (view, ranges) => view.dispatch({ effects: replace.of(Decoration.set(ranges, true)) }),
    add: (view, add) =>
      view.dispatch({ effects: replace.of(view.state.field(field).update({ add })) }),
  };
}

/** The layer for marked lines: the current one, and those tied to the other side. */
export const marks = decorationLayer();

export function markLines(
  view: EditorView,
  first: number,
  last: number,
  style: string,
): Range<Decoration>[] {
  const [decoration, { doc }] = [Decoration.line({ class: `line-${style}` }), view.state];
  const length = Math.min(last, doc.lines) - first + 1;
  return Array.from({ length }, (_, index) => decoration.range(doc.line(first + index).from));
}

/** Scrolls no more than it takes to see some lines, with a little around them. */
export function revealLines(view: EditorView, first: number, last = first): void {
  const { doc } = view.state;
  const start = (line: number) => doc.line(Math.min(line, doc.lines)).from;
  const range = EditorSelection.range(start(last), start(first));
  view.dispatch({ effects: EditorView.scrollIntoView(range, { yMargin: 64 }) });
}
