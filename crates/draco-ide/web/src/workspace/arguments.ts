// What each program is given for the parameters of its entry.

import { t } from "../preferences";
import { dialog, dismissButton } from "../ui/dialog";
import { h, prose, VERBATIM } from "../ui/dom";
import { active } from "./documents";
import { fileSetting } from "./settings";

const given = fileSetting<string[]>("arguments");

export const argumentsOf = (path: string): string[] => given.get(path) ?? [];

export function linesIn(text: string): string[] {
  return text ? text.replace(/\n$/, "").split("\n") : [];
}

export async function askArguments(path = active.peek()?.path ?? ""): Promise<void> {
  const title = t("Arguments", "Argumentos");
  const attributes = { rows: 4, "aria-label": title, ...VERBATIM };
  const field = h("textarea", "mono", attributes, argumentsOf(path).join("\n"));
  const hint = t(
    `One on each line, with no quotes. They go to the parameters of \`principal\` in \`${path}\`.`,
    `Uno por línea, sin comillas. Van a los parámetros de \`principal\` en \`${path}\`.`,
  );
  const ok = h("button", "primary", { value: "ok" }, t("OK", "Aceptar"));
  const choice = await dialog(
    title,
    [field, h("p", "hint", {}, prose(hint))],
    [dismissButton(), ok],
  );
  if (choice) given.set(path, field.value ? linesIn(field.value) : undefined);
}
