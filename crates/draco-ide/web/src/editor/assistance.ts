// Completion, hover, go to definition and format, all answered by the back end.

import {
  acceptCompletion,
  autocompletion,
  type CompletionSource,
  closeCompletion,
  selectedCompletion,
} from "@codemirror/autocomplete";
import { type Extension, Prec } from "@codemirror/state";
import { EditorView, hoverTooltip, keymap } from "@codemirror/view";
import { ask, quietly } from "../backend/api";
import { t } from "../preferences";
import { activity, frameIndex, moving, session } from "../running/state";
import { div, h, prose } from "../ui/dom";
import { attempt, notify } from "../ui/notices";
import { goTo, subject } from "../workspace/documents";
import { changesOf, pointOf, rangeOf } from "./positions";

const NAME = /^[\p{L}\p{N}_$]*$/u;

export function assistance(path: string): Extension {
  const mousedown = (event: MouseEvent, view: EditorView) => {
    const offset = view.posAtCoords(event);
    if (!(event.ctrlKey || event.metaKey) || offset === null) return false;
    void attempt(() => goToDefinition(path, view, offset));
    return true;
  };
  return [
    Prec.highest(keymap.of([{ key: "Enter", run: dismissIfTyped }])),
    autocompletion({
      override: [completions(path)],
      icons: false,
      optionClass: (it) => `token-${it.type}`,
    }),
    keymap.of([{ key: "Tab", run: acceptCompletion }]),
    hoverTooltip((view, offset) => describe(path, view, offset), { hideOnChange: true }),
    EditorView.domEventHandlers({ mousedown }),
  ];
}

/** After a whole word, Enter means a new line and not the suggestion of that same word. */
function dismissIfTyped(view: EditorView): boolean {
  const [{ head }, word] = [view.state.selection.main, selectedCompletion(view.state)?.label];
  if (
    word &&
    view.state.sliceDoc(Math.max(0, head - word.length), head).toLowerCase() === word.toLowerCase()
  )
    closeCompletion(view);
  return false;
}

function completions(path: string): CompletionSource {
  return async (context) => {
    const { doc } = context.state;
    if (!context.explicit && !context.matchBefore(/(?:[\p{L}_$][\p{L}\p{N}_]*|[^\d\s]\.)$/u))
      return null;
    const found = await quietly(
      ask("complete", { ...subject(path), point: pointOf(doc, context.pos) }),
    );
    if (!found?.[0]) return null;
    const options = found.map(({ label, filter, kind, detail, reference }, index) => ({
      label: filter,
      displayLabel: label,
      apply: label,
      type: kind,
      detail: detail === label ? "" : detail,
      boost: -index / found.length,
      ...(reference && { info: () => prose(reference) }),
    }));
    return {
      from: rangeOf(doc, found[0].place).from,
      options,
      validFor: NAME,
    };
  };
}

async function describe(path: string, view: EditorView, offset: number) {
  const { doc } = view.state;
  const hover = await quietly(ask("hover", { ...subject(path), point: pointOf(doc, offset) }));
  if (!hover) return null;
  const { from, to } = rangeOf(doc, hover.place);
  // With what leads to it, as in `a[i].x`, lest a member be taken for a variable of that name.
  const owner = doc.sliceString(doc.lineAt(from).from, from).match(/[\p{L}\p{N}_.[\]]*\.$/u);
  const query = { frame: frameIndex.peek(), name: (owner ?? "") + doc.sliceString(from, to) };
  const isPaused = activity.peek() === "debugging" && !moving.peek();
  const asked = isPaused ? session.peek()?.ask("value", query) : undefined;
  const variable = asked && (await quietly(asked));
  const dom = div(
    "hover",
    h("pre", "", {}, hover.code),
    variable && h("pre", "value", {}, `= ${variable.value}`),
    hover.explanation && prose(hover.explanation),
  );
  return { pos: from, end: to, above: true, create: () => ({ dom }) };
}

export async function goToDefinition(
  path: string,
  view: EditorView,
  offset = view.state.selection.main.head,
): Promise<void> {
  const place = await ask("definition", {
    ...subject(path),
    point: pointOf(view.state.doc, offset),
  });
  if (place) return goTo(place.path, place);
  notify(
    "info",
    t(
      "Put the cursor on a name that the program declares.",
      "Pon el cursor sobre un nombre que el programa declare.",
    ),
  );
}

export async function format(path: string, view: EditorView): Promise<void> {
  const { doc } = view.state;
  const edits = await ask("format", subject(path));
  if (!edits) {
    notify(
      "warning",
      t(
        "This file cannot be formatted. If it has syntax errors, mend them first.",
        "No se puede dar formato a este archivo. Si tiene errores de sintaxis, corrígelos primero.",
      ),
    );
  } else if (view.state.doc === doc) {
    const line = doc.lineAt(view.state.selection.main.head).number;
    const changes = view.state.changes(changesOf(doc, edits));
    const next = changes.apply(doc);
    view.dispatch({ changes, selection: { anchor: next.line(Math.min(line, next.lines)).to } });
  }
}
