// Questions that must be answered before going on. Escape cancels.

import { t } from "../preferences";
import { type Child, div, fill, h, prose, VERBATIM } from "./dom";

/** Gives the value of the button pressed, or "" if cancelled. */
export function dialog(title: string, body: Child[], buttons: HTMLElement[]): Promise<string> {
  const heading = h("h2", "", {}, title);
  const element = h(
    "dialog",
    "",
    { "aria-label": title },
    heading,
    ...body,
    div("buttons", ...buttons),
  );
  for (const button of element.querySelectorAll<HTMLButtonElement>("button[value]")) {
    button.addEventListener("click", () => element.close(button.value));
  }
  document.body.append(element);
  element.showModal();
  return new Promise((resolve) => {
    element.addEventListener("close", () => {
      element.remove();
      resolve(element.returnValue);
    });
  });
}

export function dismissButton(label = t("Cancel", "Cancelar")): HTMLButtonElement {
  return h("button", "", { value: "" }, label);
}

/** Cancel has the focus, so that a stray Enter loses nothing. */
export async function choose<Choice extends string>(
  title: string,
  message: string,
  choices: Record<Choice, string>,
): Promise<Choice | ""> {
  const buttons = Object.entries<string>(choices).map(([value, label], index, all) =>
    h("button", index === all.length - 1 ? "primary" : "", { value }, label),
  );
  const body = [h("p", "", {}, prose(message))];
  return (await dialog(title, body, [dismissButton(), ...buttons])) as Choice | "";
}

export interface NameRequest {
  title: string;
  hint: string;
  initial: string;
  /** If it throws, its message is shown and the dialog stays. */
  accept(name: string): Promise<void>;
}

export async function askName({ title, hint, initial, accept }: NameRequest): Promise<void> {
  const attributes = { value: initial, "aria-label": t("Name", "Nombre"), ...VERBATIM };
  const input = h("input", "", attributes);
  const complaint = h("p", "complaint", { role: "alert" });
  const submit = async () => {
    try {
      if (!input.value.trim()) return;
      await accept(input.value.trim().replaceAll("\\", "/"));
      input.closest("dialog")?.close();
    } catch (error) {
      fill(complaint, prose((error as Error).message));
    }
  };
  input.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    void submit();
  });
  const ok = h("button", "primary", { onclick: submit }, t("OK", "Aceptar"));
  const closed = dialog(
    title,
    [input, h("p", "hint", {}, prose(hint)), complaint],
    [dismissButton(), ok],
  );
  const [name, extension] = [initial.lastIndexOf("/") + 1, initial.lastIndexOf(".")];
  input.setSelectionRange(name, extension > name ? extension : initial.length);
  await closed;
}

/** Says something that must not be missed, a paragraph for each message. */
export async function inform(title: string, messages: string[]): Promise<undefined> {
  const body = messages.map((message) => h("p", "", {}, prose(message)));
  await dialog(title, body, [h("button", "primary", { value: "" }, t("OK", "Aceptar"))]);
  return undefined;
}
