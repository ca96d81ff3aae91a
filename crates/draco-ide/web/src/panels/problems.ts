// The list of errors and warnings.

import { effect } from "@preact/signals-core";
import type { Problem } from "../backend/types";
import { t } from "../preferences";
import { type Child, div, prose, span } from "../ui/dom";
import { icon } from "../ui/icons";
import { refill, roving } from "../ui/roving";
import { cell, placeholder, table } from "../ui/widgets";
import { problems } from "../workspace/problems";
import { placedRow } from "./places";

const HEADINGS = [
  t("Type", "Tipo"),
  t("Description", "Descripción"),
  t("Code", "Código"),
  t("Place", "Lugar"),
];
const KINDS = {
  lexical: t("Lexical", "Léxico"),
  syntax: t("Syntax", "Sintáctico"),
  semantic: t("Semantic", "Semántico"),
  runtime: t("Run time", "Ejecución"),
};

export function problemsPanel(): HTMLElement {
  const body = roving(div("scroll"));
  const none = () => placeholder("success", t("No errors.", "No hay errores."));
  effect(() =>
    refill(
      body,
      problems.value.length ? table("problems", HEADINGS, problems.value.map(row)) : none(),
    ),
  );
  return body;
}

export function problemsBadge(): Child {
  const { length } = problems.value;
  const tone = problems.value.some((it) => it.severity === "error") ? "error" : "warning";
  return length > 0 && span(`badge ${tone}`, String(length));
}

function row(
  { severity, kind, code, message, details, place }: Problem,
  index: number,
): HTMLElement {
  return placedRow(
    index,
    place,
    cell(
      "",
      span(
        `kind ${severity}`,
        icon(severity),
        severity === "error" ? KINDS[kind] : t("Warning", "Aviso"),
      ),
    ),
    cell("wide", prose(message), ...details.map((detail) => div("detail", prose(detail)))),
    cell("place", code),
  );
}
