// Problems underlined in the text, and their quick fixes.

import { type Diagnostic, forEachDiagnostic, setDiagnostics } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { effect } from "@preact/signals-core";
import type { Place, Problem } from "../backend/types";
import { t } from "../preferences";
import { div, prose } from "../ui/dom";
import { notify } from "../ui/notices";
import { isChecked, problems } from "../workspace/problems";
import { changesOf, rangeOf } from "./positions";

export function showProblems(path: string, view: EditorView): () => void {
  return effect(() => {
    const { doc } = view.state;
    const own = problems.value.flatMap((problem) =>
      problem.place?.path === path ? [diagnostic(doc, problem, problem.place)] : [],
    );
    view.dispatch(setDiagnostics(view.state, own));
  });
}

function diagnostic(
  text: Text,
  { severity, message, details, fixes }: Problem,
  place: Place,
): Diagnostic {
  const actions = fixes.map(({ title, edits }) => ({
    name: title.replaceAll("`", ""),
    apply: (view: EditorView) => {
      // A fix is for the text that was checked. A new one is on its way.
      if (view.state.doc === text && isChecked(text)) {
        const changes = view.state.changes(changesOf(text, edits));
        view.dispatch({ changes, selection: view.state.selection.map(changes, 1) });
      }
      view.focus();
    },
  }));
  const renderMessage = () =>
    div("", prose(message), ...details.map((detail) => div("detail", prose(detail))));
  return { ...rangeOf(text, place), severity, message, actions, renderMessage };
}

/** Applies the fix nearest to the cursor on its line. */
export function quickFix(view: EditorView): void {
  const { head } = view.state.selection.main;
  const line = view.state.doc.lineAt(head);
  const near: { distance: number; apply(): void }[] = [];
  forEachDiagnostic(view.state, ({ actions }, from, to) => {
    const fix = actions?.[0];
    if (!fix || to < line.from || from > line.to) return;
    near.push({
      distance: Math.max(0, from - head, head - to),
      apply: () => fix.apply(view, from, to),
    });
  });
  const [nearest] = near.sort((a, b) => a.distance - b.distance);
  if (nearest) nearest.apply();
  else
    notify(
      "info",
      t("There is no quick fix on this line.", "No hay ningún arreglo rápido en esta línea."),
    );
}
