// Panels that share one place, each under a tab.

import { effect, type Signal } from "@preact/signals-core";
import { type Child, div, h, live, shownWhen, span } from "./dom";
import { roving } from "./roving";

export interface Panel<Id> {
  id: Id;
  title: string;
  body: HTMLElement;
  /** Beside the title. */
  badge?: () => Child;
  /** Whether its tab is offered. By default, always. */
  available?: () => boolean;
}

export function dock<Id extends string>(shown: Signal<Id>, panels: Panel<Id>[]): HTMLElement {
  const tab = ({ id, title, badge, available }: Panel<Id>) => {
    const onclick = () => {
      shown.value = id;
    };
    const attributes = { role: "tab", "data-key": id, "aria-controls": id, onclick };
    const element = h("button", "", attributes, title, badge && live(span(""), badge));
    effect(() => {
      element.ariaSelected = String(shown.value === id);
      element.tabIndex = shown.value === id ? 0 : -1;
    });
    return shownWhen(available ?? (() => true), element);
  };
  const page = ({ id, title, body }: Panel<Id>) =>
    shownWhen(
      () => shown.value === id,
      h("div", "panel", { id, role: "tabpanel", "aria-label": title }, body),
    );
  const tabs = roving(h("div", "dock-tabs", { role: "tablist" }, ...panels.map(tab)), "columns");
  return div("dock", tabs, ...panels.map(page));
}
