// The syntax of the file in front: its tree, or the postfix forms of its expressions.

import { computed, effect, signal } from "@preact/signals-core";
import { ask } from "../backend/api";
import type { Postfix, TreeFormat } from "../backend/views";
import { t } from "../preferences";
import { rightPanel } from "../running/state";
import { onCursorLine, viewed, watchView } from "../running/viewed";
import { div, shownWhen } from "../ui/dom";
import { pagedTable } from "../ui/paged";
import { cell, segments } from "../ui/widgets";
import { subject } from "../workspace/documents";
import { languageOf } from "../workspace/project";
import { framed, omission, type Saving, saveButton, viewBar } from "./frame";
import { leadingRow, lineCell, markRows } from "./places";
import { Explorer } from "./syntax/explorer";

const INVITATION = t("Open a program to see its syntax.", "Abre un programa para ver su sintaxis.");

const form = signal<"tree" | "postfix">("tree");
const shows = (wanted: string) => rightPanel.value === "syntax" && form.value === wanted;

export function syntaxPanel(): HTMLElement {
  const explorer = new Explorer(() => shows("tree"));
  const saving = (title: string, format: TreeFormat, extension: string): Saving => ({
    title,
    extension,
    contents: (path) => ask("exportTree", { ...subject(path), format }),
  });
  const bar = viewBar(
    segments(form, t("Form", "Forma"), {
      tree: t("Tree", "Árbol"),
      postfix: t("Postfix", "Postfija"),
    }),
    shownWhen(() => form.value === "tree", div("cluster end", ...explorer.buttons())),
    saveButton(
      saving(t("The tree as a picture (SVG)", "El árbol como imagen (SVG)"), "svg", "svg"),
      saving(t("The tree for Graphviz (DOT)", "El árbol para Graphviz (DOT)"), "dot", "dot"),
      saving(t("The tree as text", "El árbol como texto"), "text", "txt"),
      saving(t("The postfix forms", "Las formas postfijas"), "postfix", "postfix.txt"),
    ),
  );
  const tree = framed(explorer.answer, ["tree", INVITATION], explorer.element);
  return div(
    "fill",
    bar,
    shownWhen(() => form.value === "tree", tree),
    shownWhen(() => form.value === "postfix", postfixTable()),
  );
}

function postfixTable(): HTMLElement {
  const { answer } = watchView(
    () => shows("postfix"),
    (path) => languageOf(path) && ask("postfix", subject(path)),
  );
  const [table, forms] = [pagedTable(), computed(() => answer.value.view)];
  const row = ({ place, source, postfix }: Postfix, index: number) =>
    leadingRow(
      index,
      place,
      lineCell(place, viewed.peek()),
      cell("", source),
      cell("token-function", postfix),
    );
  const none = t("No expression has an operator.", "Ninguna expresión tiene un operador.");
  effect(() => {
    const page = forms.value ?? { items: [], total: 0 };
    table.show({
      className: "postfix mono",
      headings: [t("Line", "Línea"), t("Expression", "Expresión"), t("Postfix", "Postfija")],
      count: page.items.length,
      row: (index) => row(page.items[index] as Postfix, index),
      footer: [!page.total && div("remark", none), omission(page)],
    });
  });
  effect(() => {
    if (!shows("postfix")) return;
    const isTied = onCursorLine();
    markRows(table, forms.value?.items.map(({ place }) => isTied(place)) ?? []);
  });
  return framed(answer, ["tree", INVITATION], table.element);
}
