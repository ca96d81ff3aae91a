// Puts in the skeleton of a statement, on lines of its own. Tab then moves between its blanks.

import { snippet } from "@codemirror/autocomplete";
import { isolateHistory } from "@codemirror/commands";
import { getIndentation, IndentContext, indentString } from "@codemirror/language";
import type { EditorState } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";

export function insertSkeleton(view: EditorView, template: string): void {
  const { cursor, ...room } = makeRoom(view.state);
  view.dispatch({
    changes: room,
    selection: { anchor: cursor },
    annotations: isolateHistory.of("before"),
  });

  const { state } = view;
  const { from, to, text } = state.doc.lineAt(cursor);
  // A line that was blank already may be indented on purpose, as under a case.
  const indent = text || indentString(state, getIndentation(state, from) ?? 0);
  const start = from + indent.length;
  view.dispatch({ changes: { from, to, insert: indent }, selection: { anchor: start } });
  snippet(template)(view, null, start, start);
}

/** A change that leaves a blank line at `cursor`. It takes away nothing that was written. */
function makeRoom(state: EditorState) {
  const head = state.selection.main.to;
  const line = state.doc.lineAt(head);
  const [before, after] = [state.sliceDoc(line.from, head), state.sliceDoc(head, line.to)];
  if (!line.text.trim()) return { from: head, insert: "", cursor: head };
  if (!before.trim()) return { from: line.from, insert: "\n", cursor: line.from };
  if (!/\{\s*$/.test(before) || !/^\s*\}/.test(after)) {
    const next = state.doc.lineAt(Math.min(line.to + 1, state.doc.length));
    // A header and its brace must stay together.
    const { to } = next.text.trim() === "{" ? next : line;
    return { from: to, insert: "\n", cursor: to + 1 };
  }
  const indent = indentString(state, new IndentContext(state).lineIndent(head));
  const to = head + after.indexOf("}");
  return { from: head, to, insert: `\n\n${indent}`, cursor: head + 1 };
}
