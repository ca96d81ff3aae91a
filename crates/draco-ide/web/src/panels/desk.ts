// The desk check: as the debugger steps, for a whole run, or for the student to fill in.

import { signal } from "@preact/signals-core";
import { t } from "../preferences";
import { rightPanel } from "../running/state";
import { div, shownWhen } from "../ui/dom";
import { segments, toggleButton } from "../ui/widgets";
import { practice } from "./desk/practice";
import { stepped } from "./desk/stepped";
import { byLine } from "./desk/table";
import { inputField, wholeRun } from "./desk/trial";
import { saveButton, viewBar } from "./frame";

const TITLES = {
  stepped: t("Stepping", "Paso a paso"),
  whole: t("Whole", "Completa"),
  practice: t("Practice", "Práctica"),
};
type Mode = keyof typeof TITLES;

export function deskPanel(): HTMLElement {
  const mode = signal<Mode>("stepped");
  const shows = (wanted: Mode) => () => rightPanel.value === "desk" && mode.value === wanted;
  const modes = {
    stepped: stepped(shows("stepped")),
    whole: wholeRun(shows("whole")),
    practice: practice(shows("practice")),
  };
  const bar = viewBar(
    segments(mode, t("Mode", "Modo"), TITLES),
    toggleButton(byLine, t("By line", "Por línea")),
    saveButton({
      title: t("Download the table (CSV)", "Descargar la tabla (CSV)"),
      extension: "csv",
      contents: () => modes[mode.peek()].csv(),
    }),
  );
  const input = shownWhen(() => mode.value !== "stepped", inputField());
  const pages = Object.entries(modes).map(([name, it]) =>
    shownWhen(() => mode.value === name, it.element),
  );
  return div("fill", bar, input, ...pages);
}
