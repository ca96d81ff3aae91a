// The debugger's first mode: stepping through a program as it runs.

import { batch, effect } from "@preact/signals-core";
import { ask, quietly } from "../backend/api";
import type { Session } from "../backend/session";
import type { Pause, SessionEvent, Sheet, Step } from "../backend/types";
import { showRegion } from "../ui/screen";
import { breakpoints, sameSheet, setLines } from "../workspace/breakpoints";
import { show } from "../workspace/documents";
import { reported } from "../workspace/problems";
import { conclude, prepare, start } from "./launch";
import * as state from "./state";

const FRAMES_AT_ONCE = 200;

/** The sheet that the DASM panel has been given in this session. */
let listed: Sheet | undefined;

export async function debug(): Promise<void> {
  const path = await prepare();
  if (!path) return;
  listed = undefined;
  start("debug", path, onEvent);
  showRegion("editor");
  batch(() => {
    state.moving.value = true;
    state.sidePanel.value = "inspector";
    if (state.rightPanel.peek() !== "desk") state.rightPanel.value = "dasm";
  });
}

export function move(step: Step): void {
  state.moving.value = true;
  state.session.peek()?.send({ order: "move", step });
}

export function interrupt(): void {
  state.session.peek()?.send({ order: "pause" });
}

export async function moreFrames(): Promise<void> {
  const { items } = state.frames.peek();
  const range = { start: items.length, end: items.length + FRAMES_AT_ONCE };
  const more = await state.session.peek()?.ask("frames", { range });
  if (more && state.frames.peek().items === items) {
    state.frames.value = { items: [...items, ...more.items], total: more.total };
  }
}

/** Shows where a frame is, in its source and in its DASM. */
export async function selectFrame(index: number): Promise<void> {
  const [frame, session] = [state.frames.peek().items[index], state.session.peek()];
  if (frame && session) {
    const { source, dasm } = frame;
    const opening = source.sheet.listing ? undefined : quietly(show(source.sheet.path));
    await Promise.all([opening, dasm && list(session, dasm.sheet)]);
  }
  if (state.activity.peek() !== "debugging") return;
  const hasFailed = state.pause.peek()?.ending?.status === "failed";
  batch(() => {
    state.frameIndex.value = index;
    state.marker.value = frame && {
      source: frame.source,
      dasm: frame.dasm && { ...frame.dasm, last: frame.dasm.line },
      style: index > 0 ? "caller" : hasFailed ? "failed" : "current",
    };
  });
}

function onEvent(event: SessionEvent): void {
  if (event.event !== "paused") return;
  for (const { sheet, lines } of event.breakpoints) setLines(sheet, lines);
  void quietly(showPause(event));
}

async function showPause(pause: Pause): Promise<void> {
  const session = state.session.peek();
  const frames = await session?.ask("frames", { range: { start: 0, end: FRAMES_AT_ONCE } });
  if (!frames || state.activity.peek() !== "debugging") return;
  batch(() => {
    state.frames.value = frames;
    state.frameIndex.value = 0;
    state.pause.value = pause;
    state.wantsInput.value = pause.reason === "input";
    state.verdict.value = undefined;
    reported.value = reported.peek().filter((problem) => problem.severity !== "error");
    if (pause.ending) conclude(pause.ending);
  });
  await selectFrame(0);
  state.moving.value = false;
}

async function list(session: Session, sheet: Sheet): Promise<void> {
  if (sameSheet(sheet, listed)) return;
  const text = (await session.ask("text", { sheet })) ?? "";
  const linked = sheet.listing
    ? await quietly(ask("listing", { path: sheet.path, unsaved: {} }))
    : null;
  const statements = linked?.text === text ? linked.statements : [];
  listed = sheet;
  state.listing.value = { sheet, text, statements, stale: false };
}

effect(() => {
  const all = breakpoints.value;
  if (state.activity.peek() !== "debugging") return;
  for (const some of all) state.session.peek()?.send({ order: "breakpoints", ...some });
});
