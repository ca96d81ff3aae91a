// Small pieces that many panels share.

import { effect, type Signal } from "@preact/signals-core";
import { type Child, div, h, prose, span } from "./dom";
import { type IconName, icon } from "./icons";
import type { Tone } from "./notices";

export function iconButton(name: IconName, label: string, onclick?: () => void): HTMLButtonElement {
  return h("button", "quiet", { title: label, "aria-label": label, onclick }, icon(name));
}

/** Makes a button switch something on and off, and show which it is. */
export function toggling(state: Signal<boolean>, button: HTMLButtonElement): HTMLButtonElement {
  button.addEventListener("click", () => {
    state.value = !state.peek();
  });
  effect(() => {
    button.ariaPressed = String(state.value);
  });
  return button;
}

export function toggleButton(
  state: Signal<boolean>,
  label: string,
  onclick?: () => void,
): HTMLButtonElement {
  return toggling(state, h("button", "toggle", { onclick }, span("tick", icon("tick")), label));
}

/** A row of buttons, of which one is pressed. */
export function segments<Id extends string>(
  chosen: Signal<Id>,
  label: string,
  titles: Record<NoInfer<Id>, string>,
): HTMLElement {
  const button = ([id, title]: [string, string]) => {
    const onclick = () => {
      chosen.value = id as Id;
    };
    const element = h("button", "", { onclick }, title);
    effect(() => {
      element.ariaPressed = String(chosen.value === id);
    });
    return element;
  };
  return h(
    "div",
    "segments",
    { role: "group", "aria-label": label },
    ...Object.entries<string>(titles).map(button),
  );
}

/** What a panel says when it has nothing to show. */
export function placeholder(name: IconName, text: string, ...more: Child[]): HTMLElement {
  return div("placeholder", icon(name), prose(text), ...more);
}

export function table(className: string, headings: Child[], rows: HTMLElement[]): HTMLElement {
  const cells = headings
    .filter((it) => it !== false)
    .map((text) => h("th", "", { scope: "col" }, text));
  const head = h("thead", "", {}, h("tr", "", {}, ...cells));
  return h("table", className, {}, head, h("tbody", "", {}, ...rows));
}

export function cell(className: string, ...children: Child[]): HTMLElement {
  return h("td", className, {}, ...children);
}

export function section(title: string, body: HTMLElement, ...actions: Child[]): HTMLElement {
  const header = h("header", "", {}, h("h2", "", { title }, title), ...actions);
  return h("section", "section", { "aria-label": title }, header, body);
}

/** A message across the page, which stays for as long as it is true. */
export function banner(tone: Tone, message: string, ...buttons: Child[]): HTMLElement {
  const role = tone === "info" ? "status" : "alert";
  return h("div", `banner ${tone}`, { role }, icon(tone), prose(message), ...buttons);
}
