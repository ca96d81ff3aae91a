// While code is generated: the cells that the compiler has given out so far.

import type { Declared, Place } from "../backend/types";
import { isBefore } from "../editor/positions";
import { t } from "../preferences";
import { declared, progress } from "../running/generation";
import { listing } from "../running/state";
import { div, live } from "../ui/dom";
import { section } from "../ui/widgets";
import { cellRow } from "./memory";

export function cellsPanel(): HTMLElement[] {
  const list = (render: () => HTMLElement[]) =>
    live(div("cells scroll mono"), () => {
      const rows = render();
      return rows.length ? rows : div("remark", t("No cells yet.", "Aún no hay celdas."));
    });
  return [
    section(t("Stack: this function", "Stack: esta función"), list(frame)),
    section(t("Heap: globals", "Heap: globales"), list(globals)),
  ];
}

const places = () => listing.value?.statements.map((statement) => statement.place) ?? [];

function holds(statement: Place | undefined, { path, start }: Place): boolean {
  return (
    statement?.path === path && !isBefore(start, statement.start) && isBefore(start, statement.end)
  );
}

function frame(): HTMLElement[] {
  const now = places()[progress.value];
  if (!now) return [];
  const above = declared.value.filter(
    ({ place }) => place.path === now.path && isBefore(place.start, now.end),
  );
  const start = above.findLastIndex(({ role }) => role === "function");
  const isGlobal = above.some((it) => isGlobalVariable(it) && holds(now, it.place));
  const own = start < 0 || isGlobal ? [] : above.slice(start + 1);
  return own.filter(({ scope }) => scope !== "global").flatMap((symbol) => row(symbol, now));
}

function globals(): HTMLElement[] {
  const done = places().slice(0, progress.value + 1);
  const later = places().slice(done.length);
  const isGiven = ({ place }: Declared) => !later.some((statement) => holds(statement, place));
  return declared.value
    .filter((symbol) => isGlobalVariable(symbol) && isGiven(symbol))
    .flatMap((symbol) => row(symbol, places()[progress.value]));
}

function isGlobalVariable({ role, scope }: Declared): boolean {
  return role === "variable" && scope === "global";
}

function row({ name, type, position, place }: Declared, now: Place | undefined): HTMLElement[] {
  return position === null
    ? []
    : [cellRow({ address: position, name, value: type, changed: holds(now, place) })];
}
