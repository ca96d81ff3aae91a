// A button that opens a list of things to do.

import { type Child, div, h, span } from "./dom";
import { refill, roving } from "./roving";

export interface MenuItem {
  title: string;
  /** A heading stands above each run of items that share it. */
  group?: string | undefined;
  /** After the title. */
  hint?: Child;
  disabled?: boolean;
  run(): unknown;
}

/** `items` is asked each time that the menu opens. */
export function menu(opener: HTMLButtonElement, items: () => MenuItem[]): HTMLElement {
  const label = opener.ariaLabel ?? opener.textContent;
  const list = roving(h("div", "menu", { role: "menu", "aria-label": label }));
  const setOpen = (open: boolean) => {
    opener.ariaExpanded = String(open);
    list.hidden = !open;
  };
  const dismiss = () => {
    opener.focus();
    setOpen(false);
  };
  const item = ({ title, hint, disabled = false, run }: MenuItem) => {
    const onclick = () => {
      dismiss();
      if (!disabled) run();
    };
    const attributes = { role: "menuitem", "data-key": title, "aria-disabled": disabled, onclick };
    return h("div", "", attributes, span("", title), hint);
  };
  const group = ([title, members]: [string | undefined, MenuItem[]]) => {
    if (!title) return members.map(item);
    const heading = h("div", "group", { "aria-hidden": true }, title);
    return h("div", "", { role: "group", "aria-label": title }, heading, ...members.map(item));
  };
  const toggle = () => {
    if (!list.hidden) return dismiss();
    refill(list, ...byGroup(items()).flatMap(group));
    setOpen(true);
    list.querySelector<HTMLElement>("[data-key]")?.focus();
  };
  opener.ariaHasPopup = "menu";
  opener.addEventListener("click", toggle);
  setOpen(false);

  const holder = div("menu-holder", opener, list);
  holder.addEventListener("focusout", ({ relatedTarget }) => {
    if (!holder.contains(relatedTarget as Node | null)) setOpen(false);
  });
  // Safari moves the focus neither to a button that is pressed, nor away for a tap on nothing.
  opener.addEventListener("mousedown", (event) => event.preventDefault());
  addEventListener("pointerdown", ({ target }) => {
    if (!holder.contains(target as Node)) setOpen(false);
  });
  holder.addEventListener("keydown", ({ key, target }) => {
    if (key === "ArrowDown" && target === opener && list.hidden) toggle();
    else if (key === "Escape") dismiss();
    else if (/^\p{L}$/u.test(key) && !list.hidden) focusByInitial(list, key);
  });
  return holder;
}

function byGroup(items: MenuItem[]): [string | undefined, MenuItem[]][] {
  const titles = [...new Set(items.map(({ group }) => group))];
  return titles.map((title) => [title, items.filter(({ group }) => group === title)]);
}

function focusByInitial(list: HTMLElement, letter: string): void {
  const all = [...list.querySelectorAll<HTMLElement>("[data-key]")];
  const next = all.indexOf(document.activeElement as HTMLElement) + 1;
  const starts = (it: HTMLElement) =>
    it.dataset.key?.toLowerCase().startsWith(letter.toLowerCase());
  [...all.slice(next), ...all].find(starts)?.focus();
}
