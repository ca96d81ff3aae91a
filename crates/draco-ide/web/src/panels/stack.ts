// The call stack.

import { effect } from "@preact/signals-core";
import { quietly } from "../backend/api";
import type { Frame } from "../backend/types";
import { fileName } from "../paths";
import { t } from "../preferences";
import { moreFrames, selectFrame } from "../running/debugging";
import { frameIndex, frames } from "../running/state";
import { div, span } from "../ui/dom";
import { refill } from "../ui/roving";
import { tree, treeRow } from "../ui/tree";
import { section } from "../ui/widgets";

export function stackPanel(): HTMLElement {
  const title = t("Call stack", "Pila de llamadas");
  const rows = tree(title);
  effect(() => {
    const { items, total } = frames.value;
    const rest = total - items.length;
    const more = { key: "more", depth: 0, activate: () => quietly(moreFrames()) };
    refill(
      rows,
      ...items.map(row),
      rest > 0 && treeRow(more, span("note", t(`${rest} more…`, `${rest} más…`))),
    );
  });
  const element = section(title, div("scroll", rows));
  element.classList.add("stack");
  return element;
}

function row({ name, source }: Frame, index: number): HTMLElement {
  const activate = () => quietly(selectFrame(index));
  return treeRow(
    { key: String(index), depth: 0, selected: index === frameIndex.value, activate },
    span("mono name", name ?? t("(top level)", "(nivel superior)")),
    span("note", `${fileName(source.sheet.path)}:${source.line}`),
  );
}
