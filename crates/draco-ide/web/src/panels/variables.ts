// The variables of the selected call, and the globals. Only what is unfolded is fetched.

import { effect } from "@preact/signals-core";
import { coalesced } from "../backend/api";
import type { Variable } from "../backend/types";
import { t } from "../preferences";
import { frameIndex, frames, session } from "../running/state";
import { div, span } from "../ui/dom";
import { refill } from "../ui/roving";
import { tree, treeRow } from "../ui/tree";
import { section } from "../ui/widgets";
import { showAddress } from "./memory";

/** Longer lists are split into this many groups at most, and those again. */
const ROWS_AT_ONCE = 100;

/** Some of the items of a scope, an array or a structure. */
interface Span {
  frame: number | null;
  path: number[];
  start: number;
  end: number;
  /** Made of names, so that what was unfolded stays so from one stop to the next. */
  key: string;
  depth: number;
}

const unfolded = new Set<string>();
const rows = tree("Variables");

const refresh = coalesced(async () => {
  const hasFrames = frames.peek().total > 0;
  const groups = hasFrames ? await Promise.all([scope(frameIndex.peek()), scope(null)]) : [];
  const none =
    groups.flat().length === 0 && div("remark", t("No variables here.", "Aquí no hay variables."));
  refill(rows, ...groups.flat(), none);
});

export function variablesPanel(): HTMLElement {
  effect(() => {
    void [frames.value, frameIndex.value];
    refresh();
  });
  return section("Variables", div("scroll", rows));
}

async function scope(frame: number | null): Promise<HTMLElement[]> {
  const query = { frame, path: [], range: { start: 0, end: 0 } };
  const end = (await session.peek()?.ask("variables", query))?.total;
  if (!end) return [];
  const [key, title] =
    frame === null ? ["globals", t("Globals", "Globales")] : ["locals", t("Locals", "Locales")];
  return [
    div("group", title),
    ...(await rowsOf({ frame, path: [], start: 0, end, key, depth: 0 })),
  ];
}

async function rowsOf(parent: Span): Promise<HTMLElement[]> {
  const { frame, path, start, end } = parent;
  if (end - start > ROWS_AT_ONCE) return (await Promise.all(groupsOf(parent))).flat();
  const page = await session.peek()?.ask("variables", { frame, path, range: { start, end } });
  const branches = (page?.items ?? []).map((variable, index) => {
    const key = `${parent.key}/${variable.name}`;
    const parts = { ...parent, path: [...path, start + index], start: 0, end: variable.parts, key };
    return branch(parts, describe(variable, unfolded.has(key)), variable);
  });
  return (await Promise.all(branches)).flat();
}

function groupsOf(parent: Span): Promise<HTMLElement[]>[] {
  const length = parent.end - parent.start;
  let size = ROWS_AT_ONCE;
  while (length > size * ROWS_AT_ONCE) size *= ROWS_AT_ONCE;
  return Array.from({ length: Math.ceil(length / size) }, (_, index) => {
    const start = parent.start + index * size;
    const end = Math.min(parent.end, start + size);
    const name = `[${start} … ${end - 1}]`;
    return branch({ ...parent, start, end, key: `${parent.key}/${name}` }, [
      span("mono note", name),
    ]);
  });
}

/** A row, and under it its `parts` if it is unfolded. */
async function branch(
  parts: Span,
  contents: HTMLElement[],
  variable?: Variable,
): Promise<HTMLElement[]> {
  const { key, depth } = parts;
  const expanded = parts.end > parts.start ? unfolded.has(key) : undefined;
  const title = variable ? `${variable.type} ${variable.name} = ${variable.value}` : "";
  const activate = () => {
    if (!expanded && typeof variable?.address === "number") showAddress(variable.address);
    if (expanded === undefined) return;
    if (!unfolded.delete(key)) unfolded.add(key);
    refresh();
  };
  const row = treeRow({ key, depth, expanded, title, activate }, ...contents);
  return expanded ? [row, ...(await rowsOf({ ...parts, depth: depth + 1 }))] : [row];
}

/** Once unfolded, its parts say what it holds, and its row says where. */
function describe(
  { name, type, value, address, changed }: Variable,
  isUnfolded: boolean,
): HTMLElement[] {
  const colour = /^["']/.test(value) ? "token-text" : /^-?\d/.test(value) ? "token-number" : "";
  const style = `mono value ${colour} ${changed ? "changed" : ""}`;
  const last =
    isUnfolded && address !== null ? span("mono value note", `@${address}`) : span(style, value);
  return [span("mono strong", name), span("mono type", type), last];
}
