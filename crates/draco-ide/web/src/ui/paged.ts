// A table of any length, of which a page at a time is made.

import { t } from "../preferences";
import { type Child, div, fill, span } from "./dom";
import { refill, roving } from "./roving";
import { iconButton, table } from "./widgets";

const ROWS_A_PAGE = 100;

export interface Rows {
  className: string;
  headings: Child[];
  count: number;
  row(index: number): HTMLElement;
  /** Under the rows, and always in sight. */
  footer?: Child[];
}

export interface PagedTable {
  element: HTMLElement;
  /** The page stays, unless there is a row to bring into view. */
  show(rows: Rows, reveal?: number): void;
  /** Brings a row into view, and gives it. */
  turnTo(index: number): HTMLElement | undefined;
  /** Marks some rows, on whichever page they are. */
  mark(isMarked: (index: number) => boolean): void;
}

export function pagedTable(): PagedTable {
  const body = roving(div("scroll"));
  const [remarks, position] = [div("remarks"), span("note")];
  let rows: Rows = { className: "", headings: [], count: 0, row: () => div("") };
  let page = 0;
  let isMarked = (_: number) => false;

  const paint = () => {
    for (const row of body.querySelector("tbody")?.rows ?? []) {
      row.classList.toggle("linked", isMarked(page * ROWS_A_PAGE + row.sectionRowIndex));
    }
  };
  const draw = (wanted: number) => {
    const { className, headings, count, row, footer = [] } = rows;
    page = Math.max(0, Math.min(wanted, Math.ceil(count / ROWS_A_PAGE) - 1));
    const [start, end] = [page * ROWS_A_PAGE, Math.min(count, (page + 1) * ROWS_A_PAGE)];
    const made = Array.from({ length: end - start }, (_, index) => row(start + index));
    refill(body, table(className, headings, made));
    fill(remarks, ...footer);
    fill(
      position,
      t(`Rows ${start + 1}–${end} of ${count}`, `Filas ${start + 1}–${end} de ${count}`),
    );
    pager.hidden = count <= ROWS_A_PAGE;
    paint();
  };
  const reveal = (index: number) => {
    const row = body.querySelector("tbody")?.rows[index % ROWS_A_PAGE];
    const { scrollLeft } = body;
    row?.scrollIntoView({ block: "nearest" });
    body.scrollLeft = scrollLeft;
    return row;
  };
  const pageOf = (index: number) => Math.floor(index / ROWS_A_PAGE);
  const turn = (by: number) => {
    draw(page + by);
    body.scrollTop = 0;
  };
  body.addEventListener("keydown", (event) => {
    const by = { PageUp: -1, PageDown: 1 }[event.key];
    if (!by || pager.hidden || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    turn(by);
  });
  const pager = div(
    "pager",
    iconButton("left", t("Previous page", "Página anterior"), () => turn(-1)),
    position,
    iconButton("right", t("Next page", "Página siguiente"), () => turn(1)),
  );
  return {
    element: div("fill paged", body, remarks, pager),
    show(next, index) {
      rows = next;
      draw(index === undefined ? page : pageOf(index));
      if (index !== undefined) reveal(index);
    },
    mark(marks) {
      isMarked = marks;
      paint();
    },
    turnTo(index) {
      if (index < 0 || index >= rows.count) return undefined;
      if (pageOf(index) !== page) draw(pageOf(index));
      return reveal(index);
    },
  };
}
