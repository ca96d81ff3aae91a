// A desk check that the student fills in. The page has no answers until it is compared.

import { computed, effect, signal, untracked } from "@preact/signals-core";
import { ask } from "../../backend/api";
import type { DeskCell, DeskCheck, DeskHeading, DeskRow } from "../../backend/views";
import { t } from "../../preferences";
import { leadTo } from "../../running/viewed";
import { choose } from "../../ui/dialog";
import { div, h, live, shownWhen, span, VERBATIM } from "../../ui/dom";
import { attempt } from "../../ui/notices";
import { type PagedTable, pagedTable } from "../../ui/paged";
import { cell, iconButton, toggleButton } from "../../ui/widgets";
import { fileSetting } from "../../workspace/settings";
import { FOR_TRACEABLE, framed } from "../frame";
import { deskRows, type Mode, plainCell } from "./table";
import { question, watchTrial } from "./trial";

const VERDICTS = {
  right: t("right", "correcto"),
  wrong: t("wrong", "incorrecto"),
  missing: t("missing", "falta"),
  extra: t("should be empty", "debería estar vacía"),
};

/** By `cellKey`. What a table has no cell for is kept too, since an edit may bring that back. */
const typed = fileSetting<Record<string, string>>("practice");

/** The last comparison, with the blank table that it was made on. */
const comparison = signal<{ blank: DeskCheck; marked: DeskCheck } | undefined>(undefined);
const showsAnswers = signal(false);

export function practice(isShown: () => boolean): Mode {
  const { answer } = watchTrial(isShown, (path) =>
    ask("practice", { ...question(path), answers: [], compare: false }),
  );
  // Asking again gives an equal table, which must not cost the student the marks or the focus.
  const signature = computed(() => JSON.stringify([answer.value.path, answer.value.view]));
  const blank = computed(() => signature.value && answer.peek().view);
  const marked = computed(() =>
    comparison.value?.blank === blank.value ? comparison.value?.marked : undefined,
  );
  const table = pagedTable();
  const draw = () => {
    const [check, { path }] = [marked.peek() ?? blank.peek(), answer.peek()];
    if (check) table.show(deskRows(check, (...row) => practiceRow(path, ...row)));
  };
  effect(() => {
    void [blank.value, marked.value, showsAnswers.value];
    untracked(draw);
  });
  table.element.addEventListener("keydown", (event) => moveAmongFields(table, event));

  const send = async (compare: boolean) => {
    const [check, { path }] = [blank.peek(), answer.peek()];
    if (!check) return undefined;
    const { view } = await ask("practice", {
      ...question(path),
      answers: answersIn(path, check),
      compare,
    });
    if (view && compare) comparison.value = { blank: check, marked: view };
    return view?.csv;
  };
  const clear = async () => {
    if (await clearAnswers(answer.peek().path)) draw();
  };
  const bar = div(
    "view-bar foot",
    h("button", "primary", { onclick: () => attempt(() => send(true)) }, t("Compare", "Comparar")),
    live(h("span", "name", { role: "status" }), () => score(marked.value)),
    shownWhen(() => !!marked.value, toggleButton(showsAnswers, t("Answers", "Respuestas"))),
    iconButton("erase", t("Clear the table", "Vaciar la tabla"), clear),
  );
  return {
    element: framed(answer, ["desk", FOR_TRACEABLE], table.element, bar),
    csv: async () => (await send(false)) ?? null,
  };
}

function cellKey(row: DeskRow, headings: DeskHeading[], { kind, title }: DeskHeading): string {
  const place = (headings[0]?.kind === "step" ? "#" : "") + row.cells[0]?.text;
  // Only a variable's title is the same in both languages.
  return `${place} ${kind === "variable" ? `=${title}` : kind}`;
}

function answersIn(path: string, { rows, headings }: DeskCheck): string[][] {
  const own = typed.get(path) ?? {};
  return rows.map((row) => headings.map((it) => own[cellKey(row, headings, it)] ?? ""));
}

async function clearAnswers(path: string): Promise<boolean> {
  const title = t("Clear the table", "Vaciar la tabla");
  const message = t(
    "All that you wrote in it will be lost.",
    "Se perderá todo lo que escribiste en ella.",
  );
  if (!typed.get(path) || !(await choose(title, message, { clear: t("Clear", "Vaciar") })))
    return false;
  typed.set(path, undefined);
  comparison.value = undefined;
  return true;
}

function score(check: DeskCheck | undefined): HTMLElement {
  if (!check?.score) {
    return span("note", t("Fill in what each row changes.", "Anota lo que cambia en cada fila."));
  }
  const { right, total } = check.score;
  const text = t(`${right} of ${total} right`, `${right} de ${total} correctas`);
  return span(`score ${right === total ? "success" : "warning"}`, text);
}

function practiceRow(
  path: string,
  row: DeskRow,
  index: number,
  headings: DeskHeading[],
): HTMLElement {
  const cells = headings.map((heading, column) => {
    const marks = row.cells[column];
    if (!heading.asked || !marks) return plainCell(row, column, heading);
    const label = `${heading.title}, ${t("row", "fila")} ${index + 1}`;
    return field(path, cellKey(row, headings, heading), label, marks);
  });
  const lead = () => leadTo(row.place);
  return h("tr", "", { "data-row": index, onclick: lead, onfocusin: lead }, ...cells);
}

function field(path: string, key: string, label: string, marks: DeskCell): HTMLElement {
  const value = typed.get(path)?.[key] ?? "";
  // A verdict is on the text that was compared.
  const verdict = marks.text === value ? marks.verdict : null;
  const isWrong = verdict !== null && verdict !== "right";
  const expected = isWrong && showsAnswers.peek() && marks.expected;
  const oninput = () => {
    const { [key]: _, ...others } = typed.get(path) ?? {};
    typed.set(path, input.value ? { ...others, [key]: input.value } : others);
    element.className = "field";
    input.size = Math.max(1, input.value.length);
    input.placeholder = "";
    input.ariaInvalid = input.ariaDescription = null;
  };
  const input = h("input", "", {
    value,
    placeholder: (!value && expected) || undefined,
    size: Math.max(1, (value || expected || "").length),
    ...VERBATIM,
    autocomplete: "off",
    "aria-label": label,
    "aria-invalid": isWrong || undefined,
    "aria-description": verdict
      ? [VERDICTS[verdict], expected].filter(Boolean).join(": ")
      : undefined,
    oninput,
  });
  const element = cell(
    verdict ? `field is-${verdict}` : "field",
    input,
    value && expected && div("expected", expected),
  );
  return element;
}

/** As in a spreadsheet: the arrows go up and down, and Enter goes down. */
function moveAmongFields(table: PagedTable, event: KeyboardEvent): void {
  const by = { ArrowUp: -1, ArrowDown: 1, Enter: event.shiftKey ? -1 : 1 }[event.key];
  const from = (event.target as Element).closest("td");
  if (!by || !from || event.isComposing) return;
  event.preventDefault();
  const { cellIndex, parentElement } = from;
  const row = table.turnTo(Number(parentElement?.dataset.row) + by);
  row?.children[cellIndex]?.querySelector("input")?.focus();
}
