// Generated code in a viewer whose lines are tied to the source.

import type { Extension } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { effect, type ReadonlySignal } from "@preact/signals-core";
import type { Listing } from "../backend/types";
import { markLines, marks, revealLines } from "../editor/layers";
import { onLineChosen, setText, viewer } from "../editor/viewer";
import { type Answer, leadTo, onCursorLine } from "../running/viewed";

/** A line leads to its source, and the editor's cursor marks the lines that were made for it. */
export function tiedViewer<View>(
  label: string,
  [answer, isShown]: [ReadonlySignal<Answer<View>>, () => boolean],
  listingOf: (view: View) => Listing | null,
  ...extensions: Extension[]
): EditorView {
  const current = ({ view, obstacle }: Answer<View>) =>
    view && !obstacle ? listingOf(view) : null;
  const choose = (line: number) => {
    const statements = current(answer.peek())?.statements;
    leadTo(statements?.find((it) => it.first <= line && line <= it.last)?.place);
  };
  const editor = viewer(label, ...extensions, onLineChosen(choose));
  effect(() => {
    const { view } = answer.value;
    setText(editor, (view && listingOf(view)?.text) ?? "");
  });
  effect(() => {
    if (!isShown()) return;
    const isTied = onCursorLine();
    const tied = current(answer.value)?.statements.filter(({ place }) => isTied(place)) ?? [];
    // By then other effects have put in the text, and shown the panel.
    queueMicrotask(() => {
      marks.set(
        editor,
        tied.flatMap(({ first, last }) => markLines(editor, first, last, "linked")),
      );
      if (tied[0] && !editor.hasFocus) revealLines(editor, tied[0].first, tied[0].last);
    });
  });
  return editor;
}
