// The quadruples, with the function directory and the constants.

import { computed, effect, signal } from "@preact/signals-core";
import { ask } from "../backend/api";
import type { Quad, Quads, Routine } from "../backend/views";
import { t } from "../preferences";
import { rightPanel } from "../running/state";
import { onCursorLine, viewed, watchView } from "../running/viewed";
import { div, h, shownWhen } from "../ui/dom";
import { pagedTable, type Rows } from "../ui/paged";
import { cell, segments, toggleButton } from "../ui/widgets";
import { subject } from "../workspace/documents";
import { languageOf } from "../workspace/project";
import { FOR_COMPILED, framed, omission, saveButton, viewBar } from "./frame";
import { leadingRow, lineCell, markRows } from "./places";

const part = signal<keyof Quads>("rows");
const addresses = signal(false);
const code = pagedTable();

const question = (path: string) => ({ ...subject(path), addresses: addresses.peek() });

export function quadsPanel(): HTMLElement {
  const { answer, refresh } = watchView(
    () => rightPanel.value === "quads",
    (path) => (languageOf(path)?.compiled ? ask("quads", question(path)) : undefined),
  );
  const quads = computed(() => answer.value.view);
  const directory = pagedTable();
  effect(() => void (quads.value && code.show(codeRows(quads.value))));
  effect(() => {
    const rows = part.value === "functions" ? functionRows : constantRows;
    if (quads.value && part.value !== "rows") directory.show(rows(quads.value));
  });
  effect(() => {
    if (rightPanel.value !== "quads" || part.value !== "rows") return;
    const isTied = onCursorLine();
    markRows(code, quads.value?.rows.items.map(({ place }) => isTied(place)) ?? []);
  });
  const bar = viewBar(
    segments(part, t("Table", "Tabla"), {
      rows: t("Code", "Código"),
      functions: t("Functions", "Funciones"),
      constants: t("Constants", "Constantes"),
    }),
    toggleButton(addresses, t("Addresses", "Direcciones"), refresh),
    saveButton({
      title: t("Download the quadruples", "Descargar los cuádruplos"),
      extension: "quads",
      contents: (path) => ask("exportQuads", question(path)),
    }),
  );
  const tables = framed(
    answer,
    ["quads", FOR_COMPILED],
    shownWhen(() => part.value === "rows", code.element),
    shownWhen(() => part.value !== "rows", directory.element),
  );
  // The bar outlasts a refusal, which may be of the addresses alone.
  return div("fill", bar, tables);
}

function codeRows({ rows, functions }: Quads): Rows {
  const starts = new Set(functions.items.map(({ start }) => start));
  const row = ({ number, operator, left, right, result, target, place }: Quad) => {
    const element = leadingRow(
      number,
      place,
      cell("place", String(number)),
      cell("token-keyword", operator),
      operand(left),
      operand(right),
      target === null ? operand(result) : cell("", jump(target, result)),
      lineCell(place, viewed.peek()),
    );
    element.classList.toggle("opening", number > 1 && starts.has(number));
    return element;
  };
  return {
    className: "quads mono",
    headings: [
      "#",
      t("Operator", "Operador"),
      t("Left", "Izquierdo"),
      t("Right", "Derecho"),
      t("Result", "Resultado"),
      t("Line", "Línea"),
    ],
    count: rows.items.length,
    row: (index) => row(rows.items[index] as Quad),
    footer: [omission(rows)],
  };
}

function operand(text: string): HTMLElement {
  const colour = /^["']/.test(text) ? "token-text" : /^-?\d/.test(text) ? "token-number" : "";
  const element = cell(`clipped ${colour}`, text);
  element.title = text;
  return element;
}

/** From its row, the right arrow follows it. */
function jump(target: number, text = String(target)): HTMLElement {
  const onclick = (event: Event) => {
    event.stopPropagation();
    part.value = "rows";
    const row = code.turnTo(target - 1);
    row?.focus();
    row?.click();
  };
  const title = t(`Go to quadruple ${target}`, `Ir al cuádruplo ${target}`);
  return h("span", "jump", { role: "link", title, onclick }, text);
}

function functionRows({ functions }: Quads): Rows {
  const makers = functions.items.flatMap((routine) => [
    (key: number) => routineRow(key, routine),
    ...routine.variables.map(({ name, type, address, place }, index) => (key: number) => {
      const role = index < routine.parameters ? t("parameter", "parámetro") : "variable";
      const cells = [cell("member", name), cell("token-keyword", type), cell("note", role)];
      return leadingRow(key, place, ...cells, cell("token-number", String(address ?? "")));
    }),
  ]);
  const last = addresses.peek()
    ? t("Start or address", "Inicio o dirección")
    : t("Start", "Inicio");
  return {
    className: "directory mono",
    headings: [t("Name", "Nombre"), t("Type", "Tipo"), "", last],
    count: makers.length,
    row: (index) => makers[index]?.(index) as HTMLElement,
    footer: [omission(functions)],
  };
}

function routineRow(key: number, { name, type, start, temporaries, place }: Routine): HTMLElement {
  const row = leadingRow(
    key,
    place,
    cell("strong", name),
    cell("token-keyword", type),
    cell("note", t(`temporaries: ${temporaries}`, `temporales: ${temporaries}`)),
    cell("", jump(start)),
  );
  row.classList.add("opening");
  return row;
}

function constantRows({ constants }: Quads): Rows {
  const { items } = constants;
  const hasAddresses = items.some(({ address }) => address !== null);
  const rows = items.map(({ value, type, address }, key) => () => {
    const last = hasAddresses ? [cell("token-number", String(address))] : [];
    return leadingRow(key, null, operand(value), cell("token-keyword", type), ...last);
  });
  const none = !items.length && div("remark", t("There are no constants.", "No hay constantes."));
  return {
    className: "constants mono",
    headings: [t("Value", "Valor"), t("Type", "Tipo"), hasAddresses && t("Address", "Dirección")],
    count: rows.length,
    row: (index) => rows[index]?.() as HTMLElement,
    footer: [none, omission(constants)],
  };
}
