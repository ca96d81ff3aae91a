// A desk check as the rows of a table.

import { signal } from "@preact/signals-core";
import type { DeskCheck, DeskHeading, DeskRow } from "../../backend/views";
import { t } from "../../preferences";
import { div, prose, span } from "../../ui/dom";
import type { Rows } from "../../ui/paged";
import { cell } from "../../ui/widgets";
import { leadingRow } from "../places";

/** Calls that lie deeper are indented no further. */
const DEEPEST_INDENT = 8;

/** One of the panel's three modes. */
export interface Mode {
  element: HTMLElement;
  csv(): Promise<string | null> | string | undefined;
}

/** A row for each line of the source, in place of one for each step. */
export const byLine = signal(false);

export function deskRows(check: DeskCheck, makeRow = plainRow): Rows {
  const { headings, rows, notes, wantsInput } = check;
  const waiting = t(
    "The program reads one more line here. Write it above, under Input.",
    "Aquí el programa lee una línea más. Escríbela arriba, en Entrada.",
  );
  // Its own column is the last, and may well be out of sight.
  const errorColumn = headings.findIndex(({ kind }) => kind === "error");
  const error = rows.map(({ cells }) => cells[errorColumn]?.text).find(Boolean);
  return {
    className: "desk mono",
    headings: headings.map(({ kind, title }) => span(`${kind}-column`, title)),
    count: rows.length,
    row: (index) => makeRow(rows[index] as DeskRow, index, headings),
    footer: [
      error && div("remark failed", prose(error)),
      wantsInput && div("remark waiting", waiting),
      ...notes.map((note) => div("remark", prose(note))),
    ],
  };
}

function plainRow(row: DeskRow, index: number, headings: DeskHeading[]): HTMLElement {
  return leadingRow(index, row.place, ...headings.map((it, column) => plainCell(row, column, it)));
}

export function plainCell(row: DeskRow, column: number, { kind }: DeskHeading): HTMLElement {
  const text = row.cells[column]?.text ?? "";
  const element = cell(`clipped ${kind}-column`, text);
  element.title = text;
  if (kind === "statement") {
    element.style.setProperty("--depth", String(Math.min(row.depth, DEEPEST_INDENT)));
  }
  return element;
}
