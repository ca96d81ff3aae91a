// The desk check of a whole run, and the input that such a run is given.

import { computed, effect } from "@preact/signals-core";
import { ask } from "../../backend/api";
import type { Subject } from "../../backend/types";
import type { DeskCheck, Trial, View } from "../../backend/views";
import { t } from "../../preferences";
import { viewed, type Watched, watchView } from "../../running/viewed";
import { h, shownWhen, span, VERBATIM } from "../../ui/dom";
import { pagedTable } from "../../ui/paged";
import { argumentsOf, linesIn } from "../../workspace/arguments";
import { subject } from "../../workspace/documents";
import { languageOf } from "../../workspace/project";
import { fileSetting } from "../../workspace/settings";
import { FOR_TRACEABLE, framed } from "../frame";
import { byLine, deskRows, type Mode } from "./table";

const inputs = fileSetting<string>("input");

export function inputField(): HTMLElement {
  const field = h("textarea", "mono", {
    ...VERBATIM,
    placeholder: t("What the program reads, line by line", "Lo que lee el programa, línea a línea"),
    oninput: () => inputs.set(viewed.peek(), field.value),
  });
  effect(() => {
    const text = inputs.get(viewed.value) ?? "";
    if (field.value !== text) field.value = text;
    field.rows = Math.min(5, text.split("\n").length);
  });
  const label = h("label", "given-input", {}, span("note", t("Input", "Entrada")), field);
  return h(
    "div",
    "",
    {},
    shownWhen(() => !!languageOf(viewed.value)?.traceable, label),
  );
}

function trialOf(path: string): Trial {
  return {
    input: linesIn(inputs.get(path) ?? ""),
    arguments: argumentsOf(path),
    byLine: byLine.value,
  };
}

export function question(path: string): Subject & Trial {
  return { ...subject(path), ...trialOf(path) };
}

/** Keeps a table up to date with the program, its input and its arguments. */
export function watchTrial(
  isShown: () => boolean,
  fetch: (path: string) => Promise<View<DeskCheck>>,
): Watched<DeskCheck> {
  const watched = watchView(isShown, (path) =>
    languageOf(path)?.traceable ? fetch(path) : undefined,
  );
  effect(() => {
    trialOf(viewed.value);
    if (isShown()) watched.refresh();
  });
  return watched;
}

export function wholeRun(isShown: () => boolean): Mode {
  const { answer } = watchTrial(isShown, (path) => ask("deskCheck", question(path)));
  const [table, check] = [pagedTable(), computed(() => answer.value.view)];
  effect(() => void (check.value && table.show(deskRows(check.value))));
  return {
    element: framed(answer, ["desk", FOR_TRACEABLE], table.element),
    csv: () => check.peek()?.csv,
  };
}
