// Syntax colours. The back end says what each token is, so the page knows no language.

import type { EditorState, Extension } from "@codemirror/state";
import { Decoration, ViewPlugin } from "@codemirror/view";
import { ask, coalesced } from "../backend/api";
import { decorationLayer } from "./layers";

const layer = decorationLayer();
const decorations = new Map<string, Decoration>();

function decorationFor(colour: string): Decoration {
  // What is typed at the end of a comment is surely comment, even before the back end says so.
  const spec = { class: `token-${colour}`, inclusiveEnd: colour === "comment", colour };
  const decoration = decorations.get(colour) ?? Decoration.mark(spec);
  decorations.set(colour, decoration);
  return decoration;
}

/** Colours an editor's text as that of a file called `path`. */
export function colours(path: string): Extension {
  const painter = ViewPlugin.define((view) => {
    const paint = coalesced(async () => {
      const { doc } = view.state;
      const tokens = await ask("colours", { path, unsaved: { [path]: doc.toString() } });
      if (view.state.doc !== doc) return;
      const ranges = tokens.map(([line, from, to, colour]) => {
        const start = doc.line(line + 1).from;
        return decorationFor(colour).range(start + from, start + to);
      });
      layer.set(view, ranges);
    });
    paint();
    return { update: ({ docChanged }) => void (docChanged && paint()) };
  });
  return [layer.field, painter];
}

/** The text between two offsets, with its comments and strings blanked out. */
export function codeIn(state: EditorState, from: number, to: number): string {
  let code = state.sliceDoc(from, to);
  state.field(layer.field, false)?.between(from, to, (start, end, { spec }) => {
    if (spec.colour !== "comment" && spec.colour !== "text") return;
    const [first, last] = [Math.max(start, from) - from, Math.min(end, to) - from];
    code = code.slice(0, first) + " ".repeat(last - first) + code.slice(last);
  });
  return code;
}
