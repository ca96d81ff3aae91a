// Where the styles wrap long lines, as on a phone, the rest of a line hangs under its start.

import type { Extension } from "@codemirror/state";
import { Decoration, MatchDecorator, ViewPlugin } from "@codemirror/view";

const indented = new MatchDecorator({
  regexp: /^ +/g,
  decorate: (add, from, to) =>
    add(from, from, Decoration.line({ attributes: { style: `--indent: ${to - from}ch` } })),
});

export const hangingIndents: Extension = ViewPlugin.define(
  (view) => ({
    lines: indented.createDeco(view),
    update({ docChanged, viewportChanged }) {
      if (docChanged || viewportChanged) this.lines = indented.createDeco(view);
    },
  }),
  { decorations: (plugin) => plugin.lines },
);
