// The DASM beside the source.

import { Decoration, type EditorView } from "@codemirror/view";
import { computed, effect } from "@preact/signals-core";
import { colours } from "../editor/colours";
import { debugGutter, showSigns } from "../editor/gutter";
import { markLines, marks, revealLines } from "../editor/layers";
import { matching, onLineChosen, setText, viewer } from "../editor/viewer";
import { withExtension } from "../paths";
import { t } from "../preferences";
import { linked, pointAt, pointed, refusal } from "../running/listing";
import { activity, listing, marker, rightPanel } from "../running/state";
import { div, live, shownWhen, span } from "../ui/dom";
import { attempt } from "../ui/notices";
import { placeholder } from "../ui/widgets";
import { sameSheet } from "../workspace/breakpoints";
import { active } from "../workspace/documents";
import { languageOf } from "../workspace/project";

/** While code is being generated, only what has been made so far. */
const text = computed(() => {
  const whole = listing.value?.text ?? "";
  const last = activity.value === "generating" ? marker.value?.dasm?.last : undefined;
  return last === undefined ? whole : whole.split("\n", last).join("\n");
});

/** A quoted source line is shown without its indentation, which would push it out of sight. */
export const tightQuotes = matching(/(?<=:\d+ \| )\s+/g, () => Decoration.replace({}));

export function dasmPanel(): HTMLElement {
  const view = viewer(
    "DASM",
    colours("listing.dasm"),
    debugGutter(() => listing.peek()?.sheet),
    tightQuotes,
    onLineChosen((line) => void attempt(() => pointAt(line))),
  );
  const sync = () => {
    setText(view, text.value);
    void listing.value;
  };
  showSigns(view, "dasm", sync);
  effect(() => {
    sync();
    if (rightPanel.value === "dasm") mark(view);
  });

  const code = div("dasm", live(div("caption"), caption), view.dom);
  effect(() => void code.classList.toggle("stale", listing.value?.stale === true));
  return div(
    "fill",
    shownWhen(() => !!listing.value, code),
    shownWhen(() => !listing.value, live(div("fill"), absence)),
  );
}

function mark(view: EditorView): void {
  const { dasm, style = "current" } = marker.value ?? {};
  const current = dasm && sameSheet(dasm.sheet, listing.value?.sheet) ? dasm : undefined;
  // The statement that the current instruction belongs to is marked too, more faintly.
  const around = listing.value?.statements.filter(
    ({ first, last }) => current && first <= current.line && current.line <= last,
  );
  const tied = [...linked.value, ...(around ?? [])];
  marks.set(view, [
    ...tied.flatMap(({ first, last }) => markLines(view, first, last, "linked")),
    ...(current ? markLines(view, current.line, current.last, style) : []),
  ]);
  if (pointed.value) return;
  if (current) revealLines(view, current.line, current.last);
  else if (tied[0]) revealLines(view, tied[0].first, tied[0].last);
}

function caption(): HTMLElement[] {
  const { sheet, stale } = listing.value ?? {};
  const note = stale
    ? t("out of date: the source has errors", "sin actualizar: el código tiene errores")
    : sheet?.listing && t("compiled in memory", "compilado en memoria");
  return [span("mono name", withExtension(sheet?.path ?? "", "dasm")), span("note", note)];
}

function absence(): HTMLElement {
  const message = languageOf(active.value?.path ?? "")?.compiled
    ? t(
        "The DASM appears here once the program has no errors.",
        "El DASM aparece aquí cuando el programa no tiene errores.",
      )
    : t(
        "Open a program that compiles to DASM to see its code here.",
        "Abre un programa que se compile a DASM para ver aquí su código.",
      );
  return placeholder("code", refusal.value || message);
}
