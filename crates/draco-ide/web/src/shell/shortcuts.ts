// Commands, and the keys that call them.

import { t } from "../preferences";
import type { IconName } from "../ui/icons";
import { attempt } from "../ui/notices";

export interface Command {
  title: string;
  /** The heading that it stands under in its menu. */
  group?: string;
  icon?: IconName;
  /** Such as "Ctrl+Shift+S". Never Ctrl with Alt, which is AltGr. */
  key?: string;
  /** Whether it can be done now. By default, always. */
  enabled?(): boolean;
  run(): unknown;
}

/** There Option types characters, as AltGr does; so Command stands for Ctrl, and Control for Alt. */
const IS_MAC = /Mac/.test(navigator.platform);

export function isEnabled(command: Command): boolean {
  return command.enabled?.() ?? true;
}

export function execute(command: Command): void {
  if (isEnabled(command)) void attempt(command.run);
}

export function keyName(key: string): string {
  const name = IS_MAC ? key.replace("Ctrl", "⌘").replace("Alt", "Ctrl") : key;
  return name.replace("Shift", t("Shift", "Mayús")).replace("Enter", t("Enter", "Intro"));
}

export function listenForKeys(commands: Command[]): void {
  const listen = (event: KeyboardEvent) => {
    if (typesCharacter(event)) return;
    const bound = commands.filter((command) => command.key === chord(event));
    if (!bound.length) return;
    // Even when it cannot be done, lest F5 reload the page in the middle of a step.
    event.preventDefault();
    event.stopPropagation();
    const command = bound.find(isEnabled);
    if (command && !document.querySelector("dialog[open]")) execute(command);
  };
  addEventListener("keydown", listen, { capture: true });
}

/** On Windows, Alt with the numeric keypad types by code: 164 is ñ, and 123 is {. */
function typesCharacter(event: KeyboardEvent): boolean {
  return (
    event.getModifierState("AltGraph") || (event.altKey && (IS_MAC || /^Numpad\d/.test(event.code)))
  );
}

function chord({ ctrlKey, metaKey, altKey, shiftKey, key = "" }: KeyboardEvent): string {
  const [ctrl, alt] = IS_MAC ? [metaKey, ctrlKey] : [ctrlKey, altKey];
  const parts = [
    ctrl && "Ctrl",
    alt && "Alt",
    shiftKey && "Shift",
    key.length === 1 ? key.toUpperCase() : key,
  ];
  return parts.filter(Boolean).join("+");
}
