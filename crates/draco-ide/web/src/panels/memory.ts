// The machine's raw memory, a page at a time.

import { effect, signal } from "@preact/signals-core";
import { coalesced, quietly } from "../backend/api";
import type { Area, Cell } from "../backend/types";
import { t } from "../preferences";
import { frames, session } from "../running/state";
import { div, fill, h, span } from "../ui/dom";
import { iconButton, section, toggling } from "../ui/widgets";

const PAGE = 64;

/** The place, among the heap's cells in use, that the user asked for. */
const sought = signal<{ index: number } | undefined>(undefined);

/** Whether the heap turns to the page that has changed. */
const following = signal(true);

export function showAddress(address: number): void {
  const seek = async () => {
    const index = await session.peek()?.ask("heapIndex", { address });
    if (index !== undefined) sought.value = { index };
  };
  void quietly(seek());
}

export function memoryPanel(): HTMLElement {
  const label = t("Go to a heap address", "Ir a una dirección del heap");
  const address = h("input", "mono", {
    "aria-label": label,
    title: label,
    placeholder: t("address", "dirección"),
    inputmode: "numeric",
  });
  address.addEventListener("keydown", ({ key }) => {
    if (key === "Enter" && /^\d{1,15}$/.test(address.value.trim()))
      showAddress(Number(address.value));
  });
  const columns = div(
    "columns",
    column("operands", t("Operands", "Operandos")),
    column("stack", "Stack"),
    column("heap", "Heap"),
  );
  const follow = toggling(
    following,
    iconButton("target", t("Follow changes in the heap", "Seguir los cambios del heap")),
  );
  const element = section(t("Memory", "Memoria"), columns, registers(), address, follow);
  element.classList.add("memory");
  return element;
}

function cellsOf(area: Area, start: number, count: number) {
  return session.peek()?.ask("cells", { area, range: { start, end: start + count } });
}

function atEachStop(refresh: () => void): void {
  effect(() => {
    void frames.value;
    refresh();
  });
}

function registers(): HTMLElement {
  const element = span("registers mono");
  const register = (name: string, cells: Cell[] = []) =>
    cells.length > 0 &&
    span(
      "",
      span("note", name),
      ...cells.map(({ value, changed }) => span(changed ? "changed" : "", value)),
    );
  atEachStop(
    coalesced(async () => {
      const [ret, staged] = await Promise.all([
        cellsOf("ret", 0, 1),
        cellsOf("arguments", 0, PAGE),
      ]);
      fill(element, register("$ret", ret?.items), register("args", staged?.items));
      element.title = [...element.querySelectorAll("span span")]
        .map((it) => it.textContent)
        .join(" ");
    }),
  );
  return element;
}

function column(area: Area, title: string): HTMLElement {
  const list = h("div", "cells scroll mono", {
    tabindex: 0,
    "aria-label": title,
    "data-area": area,
  });
  const count = span("note");
  /** Until the user turns a page, a stack shows its top and the heap its start. */
  let chosen: number | undefined;
  let page = 0;
  let target: number | undefined;
  let hasMoved = false;

  const refresh = coalesced(async () => {
    const follows = hasMoved && area === "heap" && following.peek();
    hasMoved = false;
    const change = follows ? await session.peek()?.ask("heapChange", {}) : null;
    if (typeof change === "number" && target === undefined) chosen = Math.floor(change / PAGE);
    const total = (await cellsOf(area, 0, 0))?.total ?? 0;
    const pages = Math.max(1, Math.ceil(total / PAGE));
    page = Math.max(0, Math.min(pages - 1, chosen ?? (area === "heap" ? 0 : pages)));
    const cells = (await cellsOf(area, page * PAGE, PAGE))?.items ?? [];
    fill(list, ...cells.map(cellRow), total === 0 && div("remark", t("empty", "sin celdas")));
    fill(count, `${page + 1} / ${pages}`);
    pager.hidden = pages === 1;

    const wanted = target === undefined ? null : list.children[target % PAGE];
    wanted?.classList.add("sought");
    const top = area === "heap" || chosen !== undefined ? null : list.lastElementChild;
    const changed = [...list.querySelectorAll(".changed")].at(area === "heap" ? 0 : -1);
    (wanted ?? changed ?? top)?.scrollIntoView({
      block: wanted ? "start" : "nearest",
    });
  });
  const turn = (to: number, index?: number) => {
    [chosen, target] = [to, index];
    refresh();
  };
  const pager = div(
    "pager",
    iconButton("left", `${title}: ${t("previous page", "página anterior")}`, () => turn(page - 1)),
    count,
    iconButton("right", `${title}: ${t("next page", "página siguiente")}`, () => turn(page + 1)),
  );

  atEachStop(() => {
    if (area !== "heap" || frames.peek().total === 0) chosen = undefined;
    [target, hasMoved] = [undefined, true];
    refresh();
  });
  effect(() => {
    const index = sought.value?.index;
    if (area === "heap" && index !== undefined) turn(Math.floor(index / PAGE), index);
  });
  return div("column", h("h3", "", {}, title), list, pager);
}

export function cellRow({ address, name, value, changed }: Cell): HTMLElement {
  const title = `${address}: ${name ? `${name} = ` : ""}${value}`;
  const parts = [span("address", String(address)), span("name", name), span("value", value)];
  return h("div", changed ? "cell changed" : "cell", { title }, ...parts);
}
