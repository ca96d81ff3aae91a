// Text that is only read: the DASM, the C and the grammars.

import { type ChangeSpec, EditorState, type Extension } from "@codemirror/state";
import {
  Decoration,
  drawSelection,
  EditorView,
  MatchDecorator,
  ViewPlugin,
} from "@codemirror/view";
import { basics } from "./basics";
import { marks } from "./layers";
import { difference } from "./positions";

export function viewer(label: string, ...extensions: Extension[]): EditorView {
  return new EditorView({
    extensions: [
      basics(label),
      marks.field,
      drawSelection(),
      EditorState.readOnly.of(true),
      extensions,
    ],
  });
}

/** Changes only what differs, so that the scroll position stays. */
export function setText(view: EditorView, text: string): void {
  const old = view.state.doc.toString();
  if (old !== text) change(view, difference(old, text));
}

/** An editor that is out of sight would lay out every new line, and so freeze the page. */
export function change(view: EditorView, changes: ChangeSpec): void {
  if (view.inView) view.dispatch({ changes });
  else view.setState(view.state.update({ changes }).state);
}

/** Tells the line that the user puts the cursor on. */
export function onLineChosen(chosen: (line: number) => void): Extension {
  return EditorView.updateListener.of(({ state, transactions }) => {
    if (!transactions.some((it) => it.isUserEvent("select"))) return;
    chosen(state.doc.lineAt(state.selection.main.head).number);
  });
}

/** Decorates the matches in the lines that are in sight. */
export function matching(
  regexp: RegExp,
  decoration: (match: RegExpExecArray) => Decoration,
): Extension {
  const matcher = new MatchDecorator({ regexp, decoration });
  return ViewPlugin.define(
    (view) => ({
      found: matcher.createDeco(view),
      update(update) {
        this.found = matcher.updateDeco(update, this.found);
      },
    }),
    { decorations: (plugin) => plugin.found },
  );
}

/** Colours a notation that the back end does not know. The first pattern that matches wins. */
export function colouredBy(patterns: Record<string, RegExp>): Extension {
  const groups = Object.entries(patterns).map(([name, { source }]) => `(?<${name}>${source})`);
  return matching(new RegExp(groups.join("|"), "gu"), ({ groups = {} }) =>
    Decoration.mark({ class: `token-${Object.keys(groups).find((name) => groups[name])}` }),
  );
}
