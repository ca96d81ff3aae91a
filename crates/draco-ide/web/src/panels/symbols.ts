// The symbol table of the file in front.

import { effect } from "@preact/signals-core";
import { ask, coalesced } from "../backend/api";
import type { Declared } from "../backend/types";
import { t } from "../preferences";
import { bottomPanel } from "../running/state";
import { div } from "../ui/dom";
import { refill, roving } from "../ui/roving";
import { cell, placeholder, table } from "../ui/widgets";
import { active, followEdits, subject } from "../workspace/documents";
import { languageOf } from "../workspace/project";
import { omission } from "./frame";
import { placedRow } from "./places";

const TYPING_PAUSE_MS = 150;

const HEADINGS = [
  t("Name", "Nombre"),
  t("Type", "Tipo"),
  t("Role", "Rol"),
  t("Scope", "Ámbito"),
  t("Position", "Posición"),
  t("Size", "Tamaño"),
  t("Place", "Lugar"),
];
const ROLES: Record<string, string> = {
  function: t("function", "función"),
  structure: t("structure", "estructura"),
  member: t("member", "miembro"),
  class: t("class", "clase"),
  method: t("method", "método"),
  field: t("field", "atributo"),
  parameter: t("parameter", "parámetro"),
  label: t("label", "etiqueta"),
};

export function symbolsPanel(): HTMLElement {
  const body = roving(div("scroll"));
  const refresh = coalesced(async () => {
    const path = active.peek()?.path ?? "";
    const page = languageOf(path) ? await ask("symbols", subject(path)) : { items: [], total: 0 };
    refill(
      body,
      page.total
        ? table("symbols", HEADINGS, page.items.map(row))
        : placeholder("table", t("Nothing is declared.", "No hay nada declarado.")),
      omission(page),
    );
  }, TYPING_PAUSE_MS);
  effect(() => {
    void active.value;
    followEdits();
    if (bottomPanel.value === "symbols") refresh();
  });
  return body;
}

function row(
  { name, type, role, scope, position, size, place }: Declared,
  index: number,
): HTMLElement {
  return placedRow(
    index,
    place,
    cell("mono strong", name),
    cell("mono token-keyword", type || "–"),
    cell("", ROLES[role] ?? role),
    cell("mono", scope),
    cell("mono token-number", String(position ?? "–")),
    cell("mono token-number", String(size)),
  );
}
