// The grammar of the language in front, or of any other. A rule's name leads to the rule.

import { EditorView, keymap } from "@codemirror/view";
import { effect, signal } from "@preact/signals-core";
import { markLines, marks } from "../editor/layers";
import { colouredBy, viewer } from "../editor/viewer";
import { t } from "../preferences";
import { viewed } from "../running/viewed";
import { div, download, h, span } from "../ui/dom";
import { iconButton } from "../ui/widgets";
import { languageOf, project } from "../workspace/project";
import { viewBar } from "./frame";

const COLOURS = colouredBy({
  text: /"[^"]*"|'[^']*'/,
  number: /U\+[\dA-F]+/,
  function: /^[\p{L}_][\p{L}\p{N}_]*/u,
});

export function grammarPanel(): HTMLElement {
  const language = signal(project.languages[0]);
  const view = viewer(
    t("Grammar", "Gramática"),
    COLOURS,
    EditorView.lineWrapping,
    EditorView.domEventHandlers({
      click: (_, view) => view.state.selection.main.empty && goToRule(view),
    }),
    keymap.of([{ key: "Enter", run: goToRule }]),
  );
  const options = project.languages.map(({ title }) => h("option", "", {}, title));
  const onchange = () => {
    language.value = project.languages[chooser.selectedIndex];
  };
  const chooser = h(
    "select",
    "",
    { "aria-label": t("Language", "Lenguaje"), onchange },
    ...options,
  );

  effect(() => {
    language.value = languageOf(viewed.value) ?? language.peek();
  });
  effect(() => {
    chooser.value = language.value?.title ?? "";
    const changes = { from: 0, to: view.state.doc.length, insert: language.value?.grammar };
    view.dispatch({ changes, selection: { anchor: 0 }, scrollIntoView: true });
    marks.set(view, []);
  });
  const save = () => download(`${chooser.value}.ebnf`, new Blob([view.state.doc.toString()]));
  const bar = viewBar(
    chooser,
    iconButton("download", t("Download the grammar", "Descargar la gramática"), save),
  );
  const key = project.notation.split(/\s{3}|\n/).map((entry) => span("", entry));
  return div("fill", bar, view.dom, div("remark notation", ...key));
}

function goToRule(view: EditorView): boolean {
  const { state } = view;
  const word = state.wordAt(state.selection.main.head);
  if (!word || /["']/.test(state.sliceDoc(word.to, word.to + 1))) return false;
  const name = state.sliceDoc(word.from, word.to);
  const anchor = state.doc.toString().search(new RegExp(`^${name}\\s*=`, "m"));
  if (anchor < 0) return false;
  const line = state.doc.lineAt(anchor).number;
  view.dispatch({
    selection: { anchor },
    effects: EditorView.scrollIntoView(anchor, { yMargin: 96 }),
  });
  marks.set(view, markLines(view, line, line, "linked"));
  return true;
}
