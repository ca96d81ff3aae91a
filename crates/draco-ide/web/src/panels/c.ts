// The three-address code as C, tied line to line to the source.

import { codeFolding, foldEffect, foldedRanges, unfoldAll } from "@codemirror/language";
import { type EditorView, lineNumbers } from "@codemirror/view";
import { computed, effect, signal } from "@preact/signals-core";
import { ask } from "../backend/api";
import type { CProgram } from "../backend/views";
import { colouredBy } from "../editor/viewer";
import { fileName, withExtension } from "../paths";
import { t } from "../preferences";
import { rightPanel } from "../running/state";
import { watchView } from "../running/viewed";
import { h, live, span } from "../ui/dom";
import { toggleButton } from "../ui/widgets";
import { subject } from "../workspace/documents";
import { languageOf } from "../workspace/project";
import { FOR_COMPILED, framed, saveButton, viewBar } from "./frame";
import { tiedViewer } from "./tied";

const COLOURS = colouredBy({
  comment: /\/\/.*|\/\*.*?(?:\*\/|$)|^\s*\*(?:[\s/].*|$)/,
  text: /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/,
  keyword:
    /^#\w+|\b(?:char|const|double|else|for|goto|if|int|long|return|static|unsigned|void|while)\b/,
  function: /\bL\d+\b|\b[A-Za-z_]\w*(?=\()/,
  number: /\b\d+(?:\.\d+)?(?:e[+-]?\d+)?\b/,
});

const showsPrelude = signal(false);

export function cPanel(): HTMLElement {
  const isShown = () => rightPanel.value === "c";
  const { answer } = watchView(isShown, (path) =>
    languageOf(path)?.compiled ? ask("c", subject(path)) : undefined,
  );
  const program = computed(() => answer.value.view);
  const folding = codeFolding({ placeholderDOM: preludeButton });
  const view = tiedViewer("C", [answer, isShown], (it) => it, COLOURS, lineNumbers(), folding);
  effect(() => {
    const prelude = program.value?.prelude;
    foldPrelude(view, showsPrelude.value ? null : prelude);
  });
  const bar = viewBar(
    live(span("mono name"), () => withExtension(fileName(answer.value.path), "c")),
    toggleButton(showsPrelude, t("Prelude", "Preludio")),
    saveButton({
      title: t("Download the C", "Descargar el C"),
      extension: "c",
      contents: () => program.peek()?.text,
    }),
  );
  return framed(answer, ["code", FOR_COMPILED], bar, view.dom);
}

function preludeButton(): HTMLElement {
  const onclick = () => {
    showsPrelude.value = true;
  };
  const label = t("… prelude in ordinary C …", "… preludio en C corriente …");
  return h("span", "folded", { onclick }, label);
}

function foldPrelude(view: EditorView, prelude: CProgram["prelude"] | undefined): void {
  if (foldedRanges(view.state).size) unfoldAll(view);
  if (!prelude) return;
  const { doc } = view.state;
  view.dispatch({
    effects: foldEffect.of({ from: doc.line(prelude[0]).from, to: doc.line(prelude[1]).to }),
  });
}
