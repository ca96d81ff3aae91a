// What every text view has: the sources, the DASM and the console.

import { defaultKeymap } from "@codemirror/commands";
import { search, searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, type KeyBinding, keymap } from "@codemirror/view";
import { locale } from "../preferences";

const SPANISH = {
  Find: "Buscar",
  Replace: "Reemplazar",
  next: "siguiente",
  previous: "anterior",
  all: "todas",
  "match case": "mayúsculas",
  regexp: "expresión regular",
  "by word": "palabra completa",
  replace: "reemplazar",
  "replace all": "reemplazar todas",
  close: "cerrar",
  "current match": "coincidencia actual",
  "on line": "en la línea",
  "replaced $ matches": "se reemplazaron $ coincidencias",
  "replaced match on line $": "se reemplazó la coincidencia de la línea $",
  "Go to line": "Ir a la línea",
  go: "ir",
  Completions: "Sugerencias",
  "Control character": "Carácter de control",
  "Selection deleted": "Selección borrada",
};

/** Ctrl+Alt is AltGr on Spanish keyboards, which need it for brackets and braces. */
export function keys(bindings: readonly KeyBinding[]): Extension {
  const needsAltGr = (name = "") => /Mod|Ctrl/.test(name) && name.includes("Alt");
  return keymap.of(bindings.filter((it) => ![it.key, it.win, it.linux].some(needsAltGr)));
}

export function basics(label: string): Extension {
  return [
    EditorView.cspNonce.of(document.querySelector<HTMLElement>("[nonce]")?.nonce ?? ""),
    EditorView.contentAttributes.of({ "aria-label": label }),
    EditorState.phrases.of(locale === "es" ? SPANISH : {}),
    search({ top: true, literal: true }),
    keys([...searchKeymap, ...defaultKeymap]),
  ];
}
