// While a call is being typed: the function's parameters, with the present one marked.

import { type Extension, StateEffect, StateField } from "@codemirror/state";
import {
  type EditorView,
  keymap,
  showTooltip,
  type Tooltip,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";
import { ask, coalesced } from "../backend/api";
import { div, h } from "../ui/dom";
import { subject } from "../workspace/documents";
import { pointOf } from "./positions";

const TYPING_PAUSE_MS = 60;

const setHint = StateEffect.define<Tooltip | null>();
const hint = StateField.define<Tooltip | null>({
  create: () => null,
  update: (old, { effects, changes }) => {
    const fresh = effects.find((effect) => effect.is(setHint));
    return fresh ? fresh.value : old && { ...old, pos: changes.mapPos(old.pos) };
  },
  provide: (field) => showTooltip.from(field),
});

export function signatures(path: string): Extension {
  const watcher = ViewPlugin.define((view) => {
    const refresh = coalesced(() => describeCall(path, view), TYPING_PAUSE_MS);
    return {
      update: (update) => {
        const isAffected = update.docChanged || update.selectionSet || update.focusChanged;
        if (view.state.field(hint) ? isAffected : startsArgument(update)) refresh();
      },
    };
  });
  return [hint, watcher, keymap.of([{ key: "Escape", run: dismiss }])];
}

function startsArgument({ transactions, state }: ViewUpdate): boolean {
  const { head } = state.selection.main;
  const isTyped = transactions.some((it) => it.isUserEvent("input.type"));
  return isTyped && /[(,]/.test(state.sliceDoc(Math.max(0, head - 1), head));
}

function dismiss(view: EditorView): boolean {
  view.dispatch({ effects: setHint.of(null) });
  return false;
}

async function describeCall(path: string, view: EditorView): Promise<void> {
  const { doc, selection } = view.state;
  const point = pointOf(doc, selection.main.head);
  const parts = view.hasFocus ? await ask("signature", { ...subject(path), point }) : null;
  const tooltip = parts && {
    pos: view.state.selection.main.head,
    above: true,
    create: () => ({
      dom: div("hover", h("pre", "", {}, parts[0], h("b", "", {}, parts[1]), parts[2])),
    }),
  };
  view.dispatch({ effects: setHint.of(tooltip) });
}
