// The editor of one open file.

import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { history, historyKeymap, indentLess, indentMore } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { highlightSelectionMatches } from "@codemirror/search";
import { Annotation, EditorState, type Extension } from "@codemirror/state";
import {
  Decoration,
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  type ViewUpdate,
} from "@codemirror/view";
import { effect } from "@preact/signals-core";
import { t } from "../preferences";
import { stop } from "../running/launch";
import { pointed } from "../running/listing";
import { isStepping, marker, pause } from "../running/state";
import { notify } from "../ui/notices";
import { isTouch } from "../ui/screen";
import { fileSheet, sameSheet } from "../workspace/breakpoints";
import type { Document } from "../workspace/document";
import { visit } from "../workspace/documents";
import { forgetReported } from "../workspace/problems";
import { languageOf } from "../workspace/project";
import { assistance } from "./assistance";
import { basics, keys } from "./basics";
import { colours } from "./colours";
import { showProblems } from "./diagnostics";
import { debugGutter, movingBreakpoints, showSigns } from "./gutter";
import { indentation } from "./indentation";
import { markLines, marks, revealLines } from "./layers";
import { difference, pointOf, rangeOf } from "./positions";
import { signatures } from "./signatures";
import { followDebugger, touchSupport } from "./touch";
import { hangingIndents } from "./wrapping";

/** On a change that comes from the disk, and not from the user. */
const fromDisk = Annotation.define<true>();

export interface Editor {
  view: EditorView;
  dispose(): void;
}

export function createEditor(document: Document, parent: HTMLElement): Editor {
  const view = new EditorView({
    parent,
    doc: document.text.peek(),
    extensions: extensions(document),
  });
  const effects = [
    effect(() => followText(document, view)),
    effect(() => followVisit(document, view)),
    effect(() => followMarker(document, view)),
    followDebugger(view),
    showSigns(view, "source", () => {}),
    showProblems(document.path, view),
  ];
  const dispose = () => {
    for (const end of effects) end();
    view.destroy();
  };
  return { view, dispose };
}

function extensions(document: Document): Extension {
  const { path } = document;
  const [language, sheet] = [languageOf(path), fileSheet(path)];
  const tell = ({ docChanged, selectionSet, state, transactions }: ViewUpdate) => {
    if (docChanged && !transactions.some((it) => it.annotation(fromDisk))) document.edit(state.doc);
    if (docChanged) forgetReported();
    if (docChanged || selectionSet)
      document.cursor.value = pointOf(state.doc, state.selection.main.head);
  };
  return [
    language ? [colours(path), indentation(language), assistance(path), signatures(path)] : [],
    debugGutter(() => language && sheet),
    movingBreakpoints(sheet),
    marks.field,
    touchSupport(),
    hangingIndents,
    history(),
    drawSelection(),
    highlightActiveLine(),
    highlightActiveLineGutter(),
    highlightSpecialChars(),
    highlightSelectionMatches({ minSelectionLength: 2 }),
    bracketMatching(),
    closeBrackets(),
    keys([...closeBracketsKeymap, ...historyKeymap, { key: "Tab", run: tab, shift: indentLess }]),
    basics(path),
    EditorState.allowMultipleSelections.of(true),
    EditorState.transactionFilter.of((it) =>
      !it.docChanged || it.annotation(fromDisk) || mayEdit() ? it : [],
    ),
    EditorView.updateListener.of(tell),
  ];
}

function tab(view: EditorView): boolean {
  const { doc, selection } = view.state;
  if (!selection.main.empty) return indentMore(view);
  const column = selection.main.head - doc.lineAt(selection.main.head).from;
  view.dispatch(view.state.replaceSelection(" ".repeat(4 - (column % 4))), { userEvent: "input" });
  return true;
}

/** The debugger's lines are those of the text that it was given. Once it is done, typing ends it. */
function mayEdit(): boolean {
  if (!isStepping()) return true;
  const isOver = pause.peek()?.reason === "ended";
  if (isOver) queueMicrotask(stop);
  else
    notify(
      "info",
      t("To edit, first stop the debugger.", "Para editar, detén primero el depurador."),
    );
  return isOver;
}

function followText(document: Document, view: EditorView): void {
  const text = document.text.value;
  if (text.eq(view.state.doc)) return;
  const changes = difference(view.state.doc.toString(), text.toString());
  view.dispatch({ changes, annotations: fromDisk.of(true) });
}

function followVisit(document: Document, view: EditorView): void {
  if (visit.value?.document !== document) return;
  const { place, selects } = visit.value;
  if (place) {
    const { from, to } = rangeOf(view.state.doc, place);
    view.dispatch({
      selection: { anchor: selects ? to : from, head: from },
      effects: EditorView.scrollIntoView(from, selects ? { yMargin: 64 } : { y: "center" }),
    });
  }
  // On a phone the focus brings up the keyboard, over a text that has yet to be read.
  if (!selects && (place || !isTouch.peek())) view.focus();
}

function followMarker({ path }: Document, view: EditorView): void {
  const [current, tied] = [marker.value, pointed.value?.place];
  const ranges = [];
  if (current && sameSheet(current.source.sheet, fileSheet(path))) {
    ranges.push(...markLines(view, current.source.line, current.source.line, current.style));
    const { from = 0, to = 0 } = current.place ? rangeOf(view.state.doc, current.place) : {};
    if (from < to) ranges.push(Decoration.mark({ class: "statement" }).range(from, to));
    revealLines(view, current.source.line);
  }
  if (tied?.path === path) {
    ranges.push(...markLines(view, tied.start[0], tied.end[0], "linked"));
    revealLines(view, tied.start[0]);
  }
  marks.set(view, ranges);
}
