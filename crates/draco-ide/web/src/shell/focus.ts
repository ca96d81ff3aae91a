// Moving the focus between the parts of the page.

import type { Signal } from "@preact/signals-core";

const REGIONS = ".toolbar, .step-bar, .side, .editor-area, .bottom, .right > .dock, .memory";
const FOCUSABLE = '[tabindex="0"]:not(.splitter), .cm-content, input, button:not([tabindex="-1"])';

const isVisible = (element: Element) => element.checkVisibility({ visibilityProperty: true });

/** Prefers what a region is for to the tabs and buttons above it. */
function enter(region: Element | null | undefined): void {
  const all = [...(region?.querySelectorAll<HTMLElement>(FOCUSABLE) ?? [])].filter(isVisible);
  (all.find((element) => !element.closest("[role=tablist], .section > header")) ?? all[0])?.focus();
}

export function focusNextRegion(by: number): void {
  const regions = [...document.querySelectorAll(REGIONS)].filter(isVisible);
  const index = regions.findIndex((region) => region.contains(document.activeElement));
  enter(regions.at((index + by) % regions.length));
}

export function focusPanel<Id extends string>(shown: Signal<Id>, id: NoInfer<Id>): void {
  shown.value = id;
  enter(document.getElementById(id)?.parentElement);
}
