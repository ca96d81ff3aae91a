// A tree, drawn as a flat list of indented rows.

import { type Child, h, span } from "./dom";
import { icon } from "./icons";
import { roving } from "./roving";

export interface Row {
  key: string;
  depth: number;
  /** Absent for a leaf. */
  expanded?: boolean | undefined;
  selected?: boolean;
  title?: string;
  activate(): void;
}

export function tree(label: string): HTMLElement {
  const element = roving(h("div", "tree", { role: "tree", "aria-label": label }));
  element.addEventListener("keydown", (event) => {
    const row = event.target as HTMLElement;
    const toChange = { ArrowRight: "false", ArrowLeft: "true" }[event.key];
    if (row.ariaExpanded === toChange) row.click();
    else if (event.key === "ArrowLeft") parentOf(row)?.focus();
  });
  return element;
}

export function treeRow(row: Row, ...children: Child[]): HTMLElement {
  const attributes = {
    role: "treeitem",
    title: row.title,
    "data-key": row.key,
    "aria-level": row.depth + 1,
    "aria-expanded": row.expanded,
    "aria-selected": row.selected,
    onclick: row.activate,
  };
  const twisty = row.expanded !== undefined && icon(row.expanded ? "down" : "right");
  const element = h("div", "row", attributes, span("twisty", twisty), ...children);
  element.style.setProperty("--depth", String(row.depth));
  return element;
}

function parentOf(row: HTMLElement): HTMLElement | null {
  let other = row.previousElementSibling;
  while (other && Number(other.ariaLevel) >= Number(row.ariaLevel)) {
    other = other.previousElementSibling;
  }
  return other as HTMLElement | null;
}
