// Buttons and menus for commands.

import { effect } from "@preact/signals-core";
import { div, h, span } from "../ui/dom";
import { icon } from "../ui/icons";
import { refill, roving } from "../ui/roving";
import { type Command, execute, isEnabled, keyName } from "./shortcuts";

/** It is never truly disabled, because it would then lose the focus at every step. */
export function commandButton(
  command: Command,
  className = "",
  label = command.title,
): HTMLButtonElement {
  const title = command.key ? `${command.title} (${keyName(command.key)})` : command.title;
  const attributes = { title, "aria-label": command.title, onclick: () => execute(command) };
  const button = h(
    "button",
    className,
    attributes,
    command.icon && icon(command.icon),
    label && span("label", label),
  );
  effect(() => {
    button.ariaDisabled = String(!isEnabled(command));
  });
  return button;
}

export function keyCap({ key }: Pick<Command, "key">): HTMLElement | undefined {
  return key ? h("kbd", "", {}, keyName(key)) : undefined;
}

export function menu(title: string, commands: Command[]): HTMLElement {
  const list = roving(h("div", "menu", { role: "menu", "aria-label": title, hidden: "" }));
  const setOpen = (open: boolean) => {
    opener.ariaExpanded = String(open);
    list.hidden = !open;
  };
  const item = (command: Command) => {
    const onclick = () => {
      opener.focus();
      setOpen(false);
      execute(command);
    };
    const attributes = {
      role: "menuitem",
      "data-key": command.title,
      "aria-disabled": !isEnabled(command),
      onclick,
    };
    return h("div", "", attributes, span("", command.title), keyCap(command));
  };
  const toggle = () => {
    refill(list, ...commands.map(item));
    setOpen(opener.ariaExpanded !== "true");
    list.querySelector<HTMLElement>("[data-key]")?.focus();
  };
  const opener = h(
    "button",
    "quiet",
    { "aria-haspopup": "menu", "aria-expanded": false, onclick: toggle },
    title,
  );

  const holder = div("menu-holder", opener, list);
  holder.addEventListener("focusout", ({ relatedTarget }) => {
    if (!holder.contains(relatedTarget as Node | null)) setOpen(false);
  });
  holder.addEventListener("keydown", ({ key, target }) => {
    if (key === "ArrowDown" && target === opener && list.hidden) toggle();
    if (key !== "Escape") return;
    opener.focus();
    setOpen(false);
  });
  return holder;
}
