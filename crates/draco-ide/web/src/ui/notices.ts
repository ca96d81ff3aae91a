// Brief messages that go away by themselves.

import { div, fill, h, prose } from "./dom";
import { icon } from "./icons";

export type Tone = "info" | "success" | "warning" | "error";

const SHOWN_MS = 7000;

export const notices = h("div", "notices", { role: "status" });
let timer = 0;

export function notify(tone: Tone, message: string): void {
  fill(notices, div(`notice ${tone}`, icon(tone), prose(message)));
  clearTimeout(timer);
  timer = setTimeout(() => fill(notices), SHOWN_MS);
}

/** Does something that the user asked for, and tells them if it fails. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    notify("error", (error as Error).message);
  }
}
