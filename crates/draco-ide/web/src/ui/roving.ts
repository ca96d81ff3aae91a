// Groups that are one stop for Tab, and inside which the arrow keys move.
// Their items are the elements that have a `data-key`.

import { type Child, fill } from "./dom";

const itemsOf = (group: HTMLElement) => [...group.querySelectorAll<HTMLElement>("[data-key]")];

export function roving<E extends HTMLElement>(group: E, direction: "rows" | "columns" = "rows"): E {
  const [back, forth] =
    direction === "rows" ? ["ArrowUp", "ArrowDown"] : ["ArrowLeft", "ArrowRight"];
  group.addEventListener("keydown", (event) => {
    const items = itemsOf(group);
    const index = items.indexOf(event.target as HTMLElement);
    const target = { [back]: index - 1, [forth]: index + 1, Home: 0, End: items.length - 1 }[
      event.key
    ];
    if (index < 0 || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "Enter" || event.key === " ") items[index]?.click();
    else if (target === undefined) return;
    else items[target]?.focus();
    event.preventDefault();
  });
  group.addEventListener("focusin", (event) => {
    const items = itemsOf(group);
    if (!items.includes(event.target as HTMLElement)) return;
    for (const item of items) item.tabIndex = item === event.target ? 0 : -1;
  });
  return group;
}

/** Replaces the contents of a group. The focus stays with the item that has the same key. */
export function refill(group: HTMLElement, ...children: Child[]): void {
  const hadFocus = group.contains(document.activeElement);
  const key = hadFocus && (document.activeElement as HTMLElement).dataset.key;
  fill(group, ...children);
  const items = itemsOf(group);
  const current =
    items.find((item) => item.dataset.key === key) ??
    items.find((item) => item.ariaSelected === "true") ??
    items[0];
  for (const item of items) item.tabIndex = item === current ? 0 : -1;
  if (hadFocus) current?.focus({ preventScroll: true });
}
