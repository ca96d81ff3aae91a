// Buttons and menus for commands.

import { effect } from "@preact/signals-core";
import { h, span } from "../ui/dom";
import { icon } from "../ui/icons";
import { type MenuItem, menu } from "../ui/menu";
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

export function commandMenu(
  opener: string | HTMLButtonElement,
  commands: () => Command[],
): HTMLElement {
  const item = (command: Command): MenuItem => ({
    title: command.title,
    group: command.group,
    hint: keyCap(command),
    disabled: !isEnabled(command),
    run: () => execute(command),
  });
  const button = typeof opener === "string" ? h("button", "quiet", {}, opener) : opener;
  return menu(button, () => commands().map(item));
}
