// What the editor does for fingers, which cannot hover and have no keys for brackets.

import { insertBracket } from "@codemirror/autocomplete";
import { forEachDiagnostic } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import {
  activateHover,
  closeHoverTooltips,
  EditorView,
  hasHoverTooltips,
  tooltips,
  ViewPlugin,
} from "@codemirror/view";
import { effect } from "@preact/signals-core";
import { isStepping, marker } from "../running/state";
import { isCompact, isTouch } from "../ui/screen";

export function touchSupport(): Extension {
  const keepCursorInSight = ViewPlugin.define((view) => {
    const reveal = () => {
      if (!isTouch.peek() || !view.hasFocus) return;
      view.dispatch({ effects: EditorView.scrollIntoView(view.state.selection.main.head) });
    };
    visualViewport?.addEventListener("resize", reveal);
    return { destroy: () => visualViewport?.removeEventListener("resize", reveal) };
  });
  // On a small screen a tooltip would cover the toolbar, or go under the keyboard.
  const tooltipSpace = (view: EditorView) =>
    (isCompact.peek() ? view.dom : document.body).getBoundingClientRect();
  return [
    keepCursorInSight,
    tooltips({ tooltipSpace }),
    EditorView.domEventHandlers({ click: describeTapped }),
  ];
}

/** While the text cannot be edited, a tap on it asks for a value and not for the keyboard. */
export function followDebugger(view: EditorView): () => void {
  return effect(() => {
    view.contentDOM.inputMode = isStepping() ? "none" : "";
    // The value that a tap showed is that of the last stop.
    void marker.value;
    if (hasHoverTooltips(view.state)) view.dispatch({ effects: closeHoverTooltips });
  });
}

/** Shows what hovering there would, until the cursor moves. */
export function describeAt(view: EditorView): void {
  const { head } = view.state.selection.main;
  activateHover(view, head, 1, {
    until: (it) => it.docChanged || it.newSelection.main.head !== head,
  });
}

function describeTapped(event: MouseEvent, view: EditorView): void {
  const offset = isTouch.peek() ? view.posAtCoords(event) : null;
  if (offset === null) return;
  let isWrong = false;
  forEachDiagnostic(view.state, (_, from, to) => {
    isWrong ||= from <= offset && offset <= to;
  });
  if (!isWrong && !isStepping()) return;
  // The browser has yet to tell the editor that the tap moved the cursor.
  view.dispatch({ selection: { anchor: offset }, userEvent: "select.pointer" });
  describeAt(view);
}

/** Types a sign as its key would, closing a bracket or passing over one. */
export function typeSign(view: EditorView, sign: string): void {
  const { state } = view;
  const typed = { userEvent: "input.type", scrollIntoView: true };
  view.dispatch(insertBracket(state, sign) ?? state.update(state.replaceSelection(sign), typed));
}
