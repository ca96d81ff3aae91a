// Moving the focus between the parts of the page.

import type { Signal } from "@preact/signals-core";
import { showRegion } from "../ui/screen";

const REGIONS =
  ".toolbar, .step-bar, .region-bar, .side, .editor-area, .bottom, .right > .dock, .memory";
const FOCUSABLE =
  '[tabindex="0"]:not(.splitter), .cm-content, input, textarea, select, button:not([tabindex="-1"])';

const isVisible = (element: Element) =>
  element.getClientRects().length > 0 && getComputedStyle(element).visibility === "visible";

/** Prefers what a region is for to the tabs and buttons above it. Tells whether it found that. */
function enter(region: Element | null | undefined): boolean {
  const all = [...(region?.querySelectorAll<HTMLElement>(FOCUSABLE) ?? [])].filter(isVisible);
  const main = all.find((it) => !it.closest("[role=tablist], .section > header, .view-bar"));
  (main ?? all[0])?.focus();
  return main !== undefined;
}

export function focusNextRegion(by: number): void {
  const regions = [...document.querySelectorAll(REGIONS)].filter(isVisible);
  const index = regions.findIndex((region) => region.contains(document.activeElement));
  enter(regions.at((index + by) % regions.length));
}

export function focusPanel<Id extends string>(shown: Signal<Id>, id: NoInfer<Id>): void {
  shown.value = id;
  const region = document.getElementById(id)?.parentElement;
  showRegion(region?.closest(".bottom") ? "bottom" : "right");
  if (!region || enter(region)) return;
  // Its contents may be on their way from the back end.
  const waiting = new MutationObserver(() => enter(region));
  waiting.observe(region, { subtree: true, childList: true, attributeFilter: ["hidden"] });
  region.addEventListener("focusout", () => waiting.disconnect(), { once: true });
}
