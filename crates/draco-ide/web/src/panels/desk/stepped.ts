// The desk check up to where the debugger stands.

import { effect, signal } from "@preact/signals-core";
import { coalesced } from "../../backend/api";
import type { DeskCheck, View } from "../../backend/views";
import { t } from "../../preferences";
import { debug } from "../../running/debugging";
import { activity, frames, isStepping, moving, program, session } from "../../running/state";
import { viewed } from "../../running/viewed";
import { div, h, live, shownWhen } from "../../ui/dom";
import { icon } from "../../ui/icons";
import { attempt } from "../../ui/notices";
import { pagedTable } from "../../ui/paged";
import { placeholder } from "../../ui/widgets";
import { languageOf } from "../../workspace/project";
import { FOR_TRACEABLE } from "../frame";
import { byLine, deskRows, type Mode } from "./table";

/** The cells that say what a step did. */
const VALUES = ":is(.variable-column, .condition-column, .operands-column):not(:empty)";

const isDebugging = () => activity.value === "debugging";

export function stepped(isShown: () => boolean): Mode {
  const [table, latest] = [pagedTable(), signal<View<DeskCheck> | undefined>(undefined)];
  const refresh = coalesced(async () => {
    if (!isDebugging() || moving.peek()) return;
    const answer = await session.peek()?.tabulate(byLine.peek());
    // The back end answers before it has caught up, so that it can hear Stop.
    if (answer === null) refresh();
    else if (isDebugging()) latest.value = answer;
  });
  effect(() => {
    void [frames.value, byLine.value, moving.value];
    if (!isDebugging()) latest.value = undefined;
    else if (isShown()) refresh();
  });

  let before: DeskCheck | undefined;
  effect(() => {
    const check = latest.value?.view ?? undefined;
    if (check) {
      const changed = lastChange(before, check);
      table.show(deskRows(check), changed < 0 ? undefined : changed);
      table.mark((index) => index === changed);
      table.element
        .querySelector(`.linked ${VALUES}`)
        ?.scrollIntoView({ block: "nearest", inline: "nearest" });
    }
    before = check;
  });
  const element = div(
    "fill",
    shownWhen(() => !!latest.value?.view, table.element),
    shownWhen(
      () => !latest.value?.view,
      live(div("fill"), () => absence(latest.value)),
    ),
  );
  return { element, csv: () => latest.peek()?.view?.csv };
}

function lastChange(before: DeskCheck | undefined, { rows }: DeskCheck): number {
  if (!byLine.peek()) return rows.length - 1;
  const known = new Set(before?.rows.map((row) => JSON.stringify(row)));
  return before ? rows.findLastIndex((row) => !known.has(JSON.stringify(row))) : -1;
}

function absence(answer: View<DeskCheck> | undefined): HTMLElement | undefined {
  if (answer?.error) return placeholder("warning", answer.error.message);
  const path = isDebugging() ? program.value : viewed.value;
  if (!languageOf(path)?.traceable) return placeholder("desk", FOR_TRACEABLE);
  if (isDebugging()) return undefined;
  const invitation = t(
    "Debug the program, and each step adds a row to this table.",
    "Depura el programa, y cada paso añadirá una fila a esta tabla.",
  );
  const start = h(
    "button",
    "",
    { onclick: () => attempt(debug) },
    icon("bug"),
    t("Start", "Empezar"),
  );
  return placeholder("desk", invitation, !isStepping() && start);
}
