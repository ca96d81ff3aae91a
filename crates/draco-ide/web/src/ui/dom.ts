// Making elements. Strings only ever become text, never markup.

import { effect } from "@preact/signals-core";
import { t } from "../preferences";

export type Child = Node | string | false | null | undefined;

type Listeners = {
  [Name in keyof HTMLElementEventMap as `on${Name}`]?: (event: HTMLElementEventMap[Name]) => void;
};
type Attributes = Listeners | Record<string, string | number | boolean | undefined>;

/** For a field that takes code or a name, which a phone's keyboard must not correct. */
export const VERBATIM = { spellcheck: false, autocapitalize: "off", autocorrect: "off" };

/** An element: `h("button", "primary", { onclick }, "Run")`. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = "",
  attributes: Attributes | Record<string, unknown> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return equip(document.createElement(tag), className, attributes, children);
}

export function svg(
  tag: string,
  className = "",
  attributes: Attributes = {},
  ...children: Child[]
): SVGElement {
  return equip(
    document.createElementNS("http://www.w3.org/2000/svg", tag),
    className,
    attributes,
    children,
  );
}

function equip<E extends Element>(
  element: E,
  className: string,
  attributes: object,
  children: Child[],
): E {
  if (className) element.setAttribute("class", className);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else if (value !== undefined) element.setAttribute(name, String(value));
  }
  fill(element, ...children);
  return element;
}

export function div(className: string, ...children: Child[]): HTMLDivElement {
  return h("div", className, {}, ...children);
}

export function span(className: string, ...children: Child[]): HTMLSpanElement {
  return h("span", className, {}, ...children);
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child): child is Node | string => Boolean(child)));
}

/** Keeps the children of `element` up to date with the signals that `render` reads. */
export function live<E extends Element>(element: E, render: () => Child | Child[]): E {
  effect(() => fill(element, ...[render()].flat()));
  return element;
}

export function shownWhen<E extends HTMLElement>(condition: () => boolean, element: E): E {
  effect(() => {
    element.hidden = !condition();
  });
  return element;
}

/** A message in which `backticks` mark code. */
export function prose(text: string): HTMLSpanElement {
  const parts = text.split(/`([^`]+)`/);
  return span("prose", ...parts.map((part, index) => (index % 2 ? h("code", "", {}, part) : part)));
}

/** The first few of some names, for `prose`. */
export function someOf(names: string[], most = 6): string {
  const shown = names.slice(0, most).map((name) => `\`${name}\``);
  const rest = names.length - shown.length;
  return shown.join(", ") + (rest ? t(` and ${rest} more`, ` y ${rest} más`) : "");
}

export function download(name: string, contents: Blob): void {
  const href = URL.createObjectURL(contents);
  h("a", "", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
