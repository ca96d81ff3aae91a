// The console: what the program prints, and a line for what it reads.

import { EditorState } from "@codemirror/state";
import { Decoration, EditorView, highlightSpecialChars, placeholder } from "@codemirror/view";
import { computed, effect } from "@preact/signals-core";
import type { ConsoleChange } from "../backend/types";
import { basics } from "../editor/basics";
import { decorationLayer } from "../editor/layers";
import { change } from "../editor/viewer";
import { t } from "../preferences";
import { giveInput } from "../running/launch";
import {
  activity,
  bottomPanel,
  consoleChange,
  isPainting,
  moving,
  picture,
  program,
  verdict,
  wantsInput,
} from "../running/state";
import { div, h, live, prose, shownWhen, span, VERBATIM } from "../ui/dom";
import { icon } from "../ui/icons";
import { isCompact, showRegion } from "../ui/screen";
import { askArguments } from "../workspace/arguments";

const typed = decorationLayer();
const TYPED = Decoration.mark({ class: "typed" });

export function consolePanel(): HTMLElement {
  const view = new EditorView({
    extensions: [
      basics(t("Output", "Salida")),
      typed.field,
      highlightSpecialChars(),
      placeholder(
        t("What your program prints appears here.", "Lo que imprima tu programa aparece aquí."),
      ),
      EditorState.readOnly.of(true),
      EditorState.lineSeparator.of("\n"),
      EditorView.lineWrapping,
    ],
  });
  effect(() => apply(view, consoleChange.value));
  const cut = div(
    "remark",
    t("The start of the output is not kept.", "El principio de la salida no se conserva."),
  );
  const status = live(h("div", "", { role: "status" }), statusLine);
  return div(
    "console",
    shownWhen(() => consoleChange.value.cut, cut),
    view.dom,
    inputLine(view),
    status,
  );
}

function apply(view: EditorView, { keep, pieces }: ConsoleChange): void {
  const { scrollTop, scrollHeight, clientHeight } = view.scrollDOM;
  const isFollowing =
    keep === 0 || wantsInput.peek() || scrollHeight - scrollTop - clientHeight < 40;
  const { length } = view.state.doc;
  const insert = pieces.map((piece) => piece.text).join("");
  const dropped = Math.max(0, length - keep);
  change(view, [
    { from: 0, to: dropped },
    { from: length, insert },
  ]);

  const echoes = [];
  let end = length - dropped;
  for (const { text, input } of pieces) {
    if (input && text.length > 1) echoes.push(TYPED.range(end, end + text.length - 1));
    end += text.length;
  }
  if (echoes.length) typed.add(view, echoes);
  if (isFollowing) view.dispatch({ effects: EditorView.scrollIntoView(end) });
}

function inputLine(view: EditorView): HTMLElement {
  const label = t("Type a line and press Enter", "Escribe una línea y pulsa Intro");
  const brief = t("Type here", "Escribe aquí");
  const input = h("input", "", {
    "aria-label": t("Input", "Entrada"),
    enterkeyhint: "send",
    ...VERBATIM,
  });
  input.addEventListener("keydown", ({ key, isComposing }) => {
    if (key !== "Enter" || isComposing) return;
    giveInput(input.value);
    input.value = "";
  });
  // Several lines at once are as many answers; an input element would join them into one.
  input.addEventListener("paste", (event) => {
    const lines = (input.value + event.clipboardData?.getData("text")).split(/\r\n?|\n/);
    if (lines.length < 2) return;
    event.preventDefault();
    input.value = lines.pop() ?? "";
    for (const line of lines) giveInput(line);
  });
  const end = h(
    "button",
    "",
    { onclick: () => giveInput(null) },
    t("End of input", "Fin de la entrada"),
  );
  const line = div("input-line", icon("right"), input, end);

  // Once a program has read, the line stays until it ends, and so does the focus.
  let hasRead = false;
  const isLive = computed(() => activity.value === "running" || activity.value === "debugging");
  effect(() => {
    hasRead = isLive.value && (wantsInput.value || hasRead);
    if (!hasRead && line.contains(document.activeElement)) setTimeout(() => view.focus());
    line.hidden = !hasRead;
    line.classList.toggle("waiting", wantsInput.value);
    input.placeholder = wantsInput.value ? (isCompact.peek() ? brief : label) : "";
    if (!wantsInput.value) return;
    bottomPanel.value = "console";
    showRegion("bottom");
    setTimeout(() => input.focus());
  });
  return line;
}

function statusLine(): HTMLElement | undefined {
  const busy = (text: string) => div("verdict busy", span("spinner"), text);
  const { tone, text, wantsArguments } = verdict.value ?? {};
  if (tone === "success" && isPainting() && picture.value) return busy(t("Painting…", "Pintando…"));
  if (tone && text)
    return div(`verdict ${tone}`, icon(tone), prose(text), wantsArguments && argumentsButton());
  const isBusy = (activity.value === "running" || moving.value) && !wantsInput.value;
  return isBusy ? busy(t("Running…", "Ejecutando…")) : undefined;
}

function argumentsButton(): HTMLElement {
  const onclick = () => askArguments(program.peek());
  return h("button", "", { onclick }, t("Arguments…", "Argumentos…"));
}
