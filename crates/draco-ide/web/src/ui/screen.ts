// What kind of screen this is, and which part of the page a small one shows.

import { effect, type ReadonlySignal, signal } from "@preact/signals-core";

/** Below this share of its full height, the screen is taken to have a keyboard on it. */
const KEYBOARD_SHARE = 0.75;

const root = document.documentElement;

function matching(query: string): ReadonlySignal<boolean> {
  const media = matchMedia(query);
  const matches = signal(media.matches);
  media.addEventListener("change", () => {
    matches.value = media.matches;
  });
  return matches;
}

export const isTouch = matching("(pointer: coarse)");

/** There is room for one region at a time: a phone either way up, or a narrow window. */
export const isCompact = matching("(max-width: 860px), (pointer: coarse) and (max-width: 960px)");

export type Region = "side" | "editor" | "bottom" | "right";

/** The one that is seen, if only one can be. */
export const region = signal<Region>("editor");

export function showRegion(wanted: Region): void {
  // At once, and not in an effect: what is hidden cannot take the focus that may come next.
  root.dataset.region = region.value = wanted;
}

/** Keeps the page inside the part of the screen that an on-screen keyboard leaves. */
export function fitAboveKeyboard(): void {
  showRegion("editor");
  effect(() => void root.classList.toggle("compact", isCompact.value));
  const viewport = visualViewport;
  if (!viewport) return;
  let full = { width: 0, height: 0 };
  const fit = () => {
    // Under a pinch the page keeps its size, and is panned.
    if (viewport.scale > 1.01) return;
    const { width, height, offsetTop } = viewport;
    if (width !== full.width || height > full.height) full = { width, height };
    root.style.setProperty("--height", `${height}px`);
    root.style.setProperty("--top", `${offsetTop}px`);
    root.classList.toggle("typing", isTouch.peek() && height < KEYBOARD_SHARE * full.height);
  };
  viewport.addEventListener("resize", () => {
    fit();
    if (document.activeElement?.matches("input, textarea"))
      document.activeElement.scrollIntoView({ block: "nearest" });
  });
  viewport.addEventListener("scroll", fit);
  fit();
}
