// Tables whose rows lead to a place in the source.

import type { Place } from "../backend/types";
import { fileName } from "../paths";
import { leadTo } from "../running/viewed";
import { h } from "../ui/dom";
import { attempt } from "../ui/notices";
import type { PagedTable } from "../ui/paged";
import { cell } from "../ui/widgets";
import { goTo } from "../workspace/documents";

/** A row whose last cell names its place, and which takes the focus there. */
export function placedRow(key: number, place: Place | null, ...cells: HTMLElement[]): HTMLElement {
  const onclick = () => place && attempt(() => goTo(place.path, place));
  const where = cell("place", place && `${fileName(place.path)}:${place.start.join(":")}`);
  where.title = place?.path ?? "";
  return h("tr", "", { "data-key": key, onclick }, ...cells, where);
}

/** A row that selects its place, and keeps the focus. The right arrow follows its link. */
export function leadingRow(key: number, place: Place | null, ...cells: HTMLElement[]): HTMLElement {
  const onkeydown = (event: KeyboardEvent) => {
    if (event.key === "ArrowRight") row.querySelector<HTMLElement>("[role=link]")?.click();
  };
  const row = h("tr", "", { "data-key": key, onclick: () => leadTo(place), onkeydown }, ...cells);
  return row;
}

/** The line of a place, with its file unless that is `home`. */
export function lineCell(place: Place | null, home: string): HTMLElement {
  const file = place && place.path !== home && `${fileName(place.path)}:`;
  return cell("place", file, place && String(place.start[0]));
}

/** Marks the rows that are tied to the cursor, and turns to them unless the user is in the table. */
export function markRows(table: PagedTable, tied: boolean[]): void {
  const [first, last] = [tied.indexOf(true), tied.lastIndexOf(true)];
  table.mark((index) => tied[index] === true);
  if (first < 0 || table.element.contains(document.activeElement)) return;
  // By then other effects have put in the rows, and shown the panel.
  queueMicrotask(() => {
    table.turnTo(last);
    table.turnTo(first);
  });
}
