// Panels that share one place, each under a tab.

import { effect, type Signal } from "@preact/signals-core";
import { type Child, div, h, live, shownWhen, span } from "./dom";
import { type IconName, icon } from "./icons";
import { roving } from "./roving";

export interface Panel<Id> {
  id: Id;
  title: string;
  body: HTMLElement;
  /** For a rail, which has no room for a long title. */
  short?: [IconName, string];
  /** Beside the title. */
  badge?: () => Child;
  /** Whether its tab is offered. By default, always. */
  available?: () => boolean;
}

/** The tabs stand in a row above the panels, or in a rail beside them. */
export function dock<Id extends string>(
  shown: Signal<Id>,
  panels: Panel<Id>[],
  direction: "rows" | "columns" = "columns",
): HTMLElement {
  const tab = ({ id, title, short, badge, available }: Panel<Id>) => {
    const onclick = () => {
      shown.value = id;
    };
    const attributes = { role: "tab", "data-key": id, "aria-controls": id, onclick };
    const label = short ? [icon(short[0]), short[1]] : [title];
    const element = h("button", "", attributes, ...label, badge && live(span(""), badge));
    if (short) element.title = element.ariaLabel = title;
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
  const isRail = direction === "rows";
  const attributes = { role: "tablist", "aria-orientation": isRail ? "vertical" : undefined };
  const tabs = roving(
    h("div", isRail ? "rail" : "dock-tabs", attributes, ...panels.map(tab)),
    direction,
  );
  return div(isRail ? "dock railed" : "dock", tabs, ...panels.map(page));
}
