// The bars across the page: the toolbar, the debugger's steps, and the status.

import { effect } from "@preact/signals-core";
import { backend } from "../backend/backend";
import type { Step } from "../backend/types";
import { t } from "../preferences";
import { progress } from "../running/generation";
import { activity, isStepping, listing, moving, pause } from "../running/state";
import { autoPlaying, autoStep, offers, stepsPerSecond } from "../running/stepping";
import { div, h, live, shownWhen, span } from "../ui/dom";
import { logo } from "../ui/icons";
import { isCompact } from "../ui/screen";
import { argumentsOf } from "../workspace/arguments";
import { active } from "../workspace/documents";
import { languageOf } from "../workspace/project";
import { AUTO_PLAY, FILE, MENUS, PAUSE, PREFERENCES, RUN, STEPS } from "./commands";
import { commandButton, commandMenu } from "./controls";
import { HELP } from "./help";
import { insertMenu } from "./insert";

const SPEEDS = [0.5, 1, 2, 4, 8, 20];

/** Where the icon would not say enough, or the title too much. */
const STEP_LABELS: Partial<Record<Step, string>> = {
  out: t("Step out", "Salir"),
  backInstruction: t("Previous", "Anterior"),
  instruction: t("Instruction", "Instrucción"),
};

const REASONS = {
  start: t("At the start", "Al inicio"),
  step: t("Paused", "En pausa"),
  paused: t("Paused", "En pausa"),
  breakpoint: t("Breakpoint", "Punto de ruptura"),
  input: t("Waiting for input", "Esperando entrada"),
  ended: t("Ended", "Terminó"),
};

export function toolbar(): HTMLElement {
  const otherLanguage = {
    title: t("Cambiar a español", "Switch to English"),
    onclick: PREFERENCES.locale.run,
  };
  const menus = MENUS.map(([title, commands]) => commandMenu(title, () => commands));
  const bar = h(
    "header",
    "toolbar",
    {},
    div("cluster", logo("logo", "Draco"), ...menus.toSpliced(2, 0, insertMenu)),
    div(
      "cluster actions",
      commandButton(RUN.compile, "minor"),
      commandButton(RUN.run, "primary"),
      commandButton(RUN.stop, "danger minor"),
      span("rule"),
      commandButton(RUN.debug),
      commandButton(RUN.generate, "minor", t("Generation", "Generación")),
    ),
    div(
      "cluster end",
      commandButton(FILE.share, "quiet", ""),
      commandButton(HELP, "quiet", ""),
      commandButton(PREFERENCES.theme, "quiet", ""),
      h("button", "quiet", otherLanguage, PREFERENCES.locale.title),
    ),
  );
  return shownWhen(() => !isCompact.value, bar);
}

export function stepBar(): HTMLElement {
  const steps = STEPS.map((command) =>
    shownWhen(
      () => offers(command.step),
      commandButton(
        command,
        command.step === "backInstruction" ? "quiet terse" : "quiet",
        STEP_LABELS[command.step],
      ),
    ),
  );
  const [resume, ...others] = steps;
  const bar = div(
    "step-bar",
    div(
      "steps",
      resume,
      commandButton(PAUSE, "quiet terse"),
      span("rule"),
      ...others,
      span("rule"),
      ...autoPlayControls(),
    ),
    live(h("span", "situation", { role: "status" }), situation),
  );
  effect(() => {
    bar.dataset.state = moving.value ? "moving" : (pause.value?.reason ?? "");
  });
  return shownWhen(isStepping, bar);
}

function autoPlayControls(): HTMLElement[] {
  const toggle = commandButton(AUTO_PLAY, "quiet");
  effect(() => {
    toggle.ariaPressed = String(autoPlaying.value);
  });
  const option = (value: Step, text: string) => h("option", "", { value }, text);
  const unit = h(
    "select",
    "",
    { "aria-label": t("Each step of auto-play", "Cada paso automático") },
    option("into", t("by line", "por línea")),
    option("instruction", t("by instruction", "por instrucción")),
  );
  unit.addEventListener("change", () => {
    autoStep.value = unit.value as Step;
  });
  const label = t("Steps per second", "Pasos por segundo");
  const range = { min: 0, max: SPEEDS.length - 1, value: SPEEDS.indexOf(stepsPerSecond.peek()) };
  const speed = h("input", "", { type: "range", ...range, "aria-label": label, title: label });
  speed.addEventListener("input", () => {
    stepsPerSecond.value = SPEEDS[speed.valueAsNumber] ?? 1;
  });
  return [
    toggle,
    shownWhen(() => offers("instruction"), unit),
    speed,
    live(span("note speed"), () => `${stepsPerSecond.value}/s`),
  ];
}

function situation(): HTMLElement | undefined {
  const [total, now] = [listing.value?.statements.length ?? 0, progress.value + 1];
  if (activity.value === "generating" && now <= total) {
    return span("", t(`Statement ${now} of ${total}`, `Sentencia ${now} de ${total}`));
  }
  if (pause.value?.ending?.status === "failed")
    return span("error", t("Stopped by an error", "Detenido por un error"));
  return pause.value && span("", REASONS[pause.value.reason]);
}

export function statusBar(): HTMLElement {
  return live(h("footer", "status-bar"), () => {
    if (!active.value) return [];
    const { path, cursor, dirty, missing } = active.value;
    const [[line, column], given] = [cursor.value, argumentsOf(path)];
    const saved = missing.value
      ? t("Deleted or moved", "Eliminado o movido")
      : backend.isVolatile?.value
        ? t("Only in this tab", "Solo en esta pestaña")
        : t("Saved", "Guardado");
    return [
      span("name", path),
      span("saving", dirty.value ? t("Unsaved", "Sin guardar") : saved),
      span("name", given.length > 0 && `${t("Arguments", "Argumentos")}: ${given.join(" · ")}`),
      span("position", t(`Line ${line}, column ${column}`, `Línea ${line}, columna ${column}`)),
      span("", languageOf(path)?.title ?? t("Text", "Texto")),
    ];
  });
}
