// Small pieces that many panels share.

import { type Child, div, h, prose } from "./dom";
import { type IconName, icon } from "./icons";

export function iconButton(name: IconName, label: string, onclick: () => void): HTMLButtonElement {
  return h("button", "quiet", { title: label, "aria-label": label, onclick }, icon(name));
}

/** What a panel says when it has nothing to show. */
export function placeholder(name: IconName, text: string, ...more: Child[]): HTMLElement {
  return div("placeholder", icon(name), prose(text), ...more);
}

export function table(className: string, headings: string[], rows: HTMLElement[]): HTMLElement {
  const cells = headings.map((text) => h("th", "", { scope: "col" }, text));
  const head = h("thead", "", {}, h("tr", "", {}, ...cells));
  return h("table", className, {}, head, h("tbody", "", {}, ...rows));
}

export function cell(className: string, ...children: Child[]): HTMLElement {
  return h("td", className, {}, ...children);
}

export function section(title: string, body: HTMLElement, ...actions: Child[]): HTMLElement {
  const header = h("header", "", {}, h("h2", "", {}, title), ...actions);
  return h("section", "section", { "aria-label": title }, header, body);
}
