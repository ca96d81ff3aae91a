// The WebAssembly that a browser is given, beside the DASM that it is made from.

import { ask } from "../backend/api";
import { colours } from "../editor/colours";
import { colouredBy } from "../editor/viewer";
import { fileName, withExtension } from "../paths";
import { t } from "../preferences";
import { rightPanel } from "../running/state";
import { watchView } from "../running/viewed";
import { div, live, shownWhen, span } from "../ui/dom";
import { subject } from "../workspace/documents";
import { languageOf } from "../workspace/project";
import { tightQuotes } from "./dasm";
import { FOR_COMPILED, framed, saveButton, viewBar } from "./frame";
import { tiedViewer } from "./tied";

const COLOURS = colouredBy({
  comment: /\(; .*/,
  text: /"[^"]*"/,
  function: /(?<=(?:call|func) )\$\S+/,
  name: /\$[^\s)]+/,
  number: /(?<= )-?\d[\d.e+-]*/,
  keyword: /[a-z][\w.]*/,
});

async function both(path: string) {
  const [{ view, error }, dasm] = await Promise.all([
    ask("wasm", subject(path)),
    ask("listing", subject(path)),
  ]);
  return { view: view && { wasm: view, dasm }, error };
}

export function wasmPanel(): HTMLElement {
  const isShown = () => rightPanel.value === "wasm";
  const { answer } = watchView(isShown, (path) => (languageOf(path) ? both(path) : undefined));
  const dasm = tiedViewer(
    t("DASM, beside its WebAssembly", "DASM, junto a su WebAssembly"),
    [answer, isShown],
    (it) => it.dasm,
    colours("listing.dasm"),
    tightQuotes,
  );
  const wasm = tiedViewer("WebAssembly", [answer, isShown], (it) => it.wasm, COLOURS);
  const bar = viewBar(
    live(span("mono name"), () => withExtension(fileName(answer.value.path), "wat")),
    saveButton({
      title: t("Download the WebAssembly text", "Descargar el texto WebAssembly"),
      extension: "wat",
      contents: () => answer.peek().view?.wasm.text,
    }),
  );
  // A DASM file is its own source, and is in the editor.
  const left = shownWhen(() => !!answer.value.view?.dasm, div("fill", dasm.dom));
  return framed(
    answer,
    ["wasm", FOR_COMPILED],
    bar,
    div("side-by-side", left, div("fill", wasm.dom)),
  );
}
