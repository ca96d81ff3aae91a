// The middle of the page: the tabs, and an editor for each.

import type { EditorView } from "@codemirror/view";
import { effect, untracked } from "@preact/signals-core";
import { fileName } from "../paths";
import { t } from "../preferences";
import { div, h, shownWhen, span } from "../ui/dom";
import { attempt } from "../ui/notices";
import { refill, roving } from "../ui/roving";
import { iconButton } from "../ui/widgets";
import type { Document } from "../workspace/document";
import { active, documents, goTo } from "../workspace/documents";
import { close } from "../workspace/saving";
import { createEditor, type Editor } from "./editor";

const editors = new Map<Document, Editor>();

export function activeView(): EditorView | undefined {
  const document = active.peek();
  return document && editors.get(document)?.view;
}

export function editorArea(welcome: HTMLElement): HTMLElement {
  const label = t("Open files", "Archivos abiertos");
  const tabs = roving(h("div", "file-tabs", { role: "tablist", "aria-label": label }), "columns");
  const stack = div("editors");
  effect(() => {
    refill(tabs, ...documents.value.map(tab));
    const front = tabs.querySelector<HTMLElement>("[aria-selected=true]");
    // In an iframe, where there are no tabs to see, this would scroll the page around it.
    if (front?.offsetParent) front.scrollIntoView({ block: "nearest", inline: "nearest" });
  });
  effect(() => arrange(stack));
  const hasFiles = () => documents.value.length > 0;
  return div(
    "editor-area",
    shownWhen(hasFiles, tabs),
    shownWhen(hasFiles, stack),
    shownWhen(() => !hasFiles(), welcome),
  );
}

function arrange(stack: HTMLElement): void {
  const hadFocus = stack.contains(document.activeElement);
  for (const [document, editor] of editors) {
    if (documents.value.includes(document)) continue;
    editor.view.dom.parentElement?.remove();
    editor.dispose();
    editors.delete(document);
  }
  for (const document of documents.value) {
    const create = () => createEditor(document, stack.appendChild(div("sheet")));
    const editor = editors.get(document) ?? untracked(create);
    editors.set(document, editor);
    // Unlike a hidden element, an invisible one keeps its scroll position.
    editor.view.dom.parentElement?.classList.toggle("front", document === active.value);
  }
  if (hadFocus && !activeView()?.dom.contains(document.activeElement)) activeView()?.focus();
}

function tab(document: Document): HTMLElement {
  const { path } = document;
  const closeTab = () => attempt(() => close(document));
  const closer = iconButton(
    "close",
    t(`Save and close ${path}`, `Guardar y cerrar ${path}`),
    closeTab,
  );
  closer.tabIndex = -1;
  closer.addEventListener("click", (event) => event.stopPropagation());
  const isDirty = document.dirty.value;
  const attributes = {
    role: "tab",
    title: path,
    "data-key": path,
    "aria-label": isDirty ? `${path} (${t("unsaved", "sin guardar")})` : path,
    "aria-selected": document === active.value,
    onclick: () => goTo(path),
    onauxclick: (event: MouseEvent) => event.button === 1 && closeTab(),
  };
  const name = span(document.missing.value ? "missing" : "", fileName(path));
  return h("div", isDirty ? "dirty" : "", attributes, name, closer);
}
