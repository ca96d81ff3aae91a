// Compile, Run and Stop, and the part of a session that running and debugging share.

import { batch } from "@preact/signals-core";
import { ask, offline, Refusal } from "../backend/api";
import { Session } from "../backend/session";
import type { Ending, Problem, SessionEvent } from "../backend/types";
import { locale, t } from "../preferences";
import { choose } from "../ui/dialog";
import { showRegion } from "../ui/screen";
import { argumentsOf } from "../workspace/arguments";
import { breakpoints } from "../workspace/breakpoints";
import { look } from "../workspace/disk";
import { active } from "../workspace/documents";
import { reported } from "../workspace/problems";
import { save, saveAll } from "../workspace/saving";
import * as state from "./state";

/** The code of the error for an argument that the program was not given. */
const MISSING_ARGUMENT = "D0640";

/** Saves everything and clears the last run away. Gives the file to work on. */
export async function prepare(): Promise<string | undefined> {
  const front = active.peek();
  // Saving the file in front brings it back if it has gone from the disk.
  if (!front || !(await save(front)) || !(await saveAll())) return undefined;
  await look();
  state.session.peek()?.close();
  batch(() => {
    becomeIdle();
    state.session.value = state.verdict.value = undefined;
    state.consoleChange.value = { keep: 0, pieces: [], cut: false };
    state.bottomPanel.value = "console";
    reported.value = [];
  });
  return front.path;
}

export async function compile(): Promise<void> {
  const path = await prepare();
  if (!path) return;
  const result = await ask("compile", { path, overwrite: false }).catch(async (error) => {
    if (!(error instanceof Refusal && error.kind === "conflict")) throw error;
    const title = t("Replace the DASM file?", "¿Reemplazar el archivo DASM?");
    const choice = await choose(title, error.message, { replace: t("Replace", "Reemplazar") });
    return choice ? ask("compile", { path, overwrite: true }) : undefined;
  });
  if (!result) return;
  const { written, problems } = result;
  if (problems.some((problem) => problem.severity === "error")) return refuse(problems);
  const text = written
    ? t(`Success: compiled to \`${written}\`.`, `Éxito: se compiló en \`${written}\`.`)
    : t(`Success: \`${path}\` has no errors.`, `Éxito: \`${path}\` no tiene errores.`);
  state.verdict.value = { tone: "success", text };
  showRegion("bottom");
  if (written) state.rightPanel.value = "dasm";
  await look();
}

export async function run(): Promise<void> {
  const path = await prepare();
  if (!path) return;
  start("run", path);
  showRegion("bottom");
}

export function start(
  mode: "run" | "debug",
  path: string,
  onEvent?: (event: SessionEvent) => void,
): void {
  const began = performance.now();
  let hasDrawn = false;
  let hasEnded = false;
  const event = (event: SessionEvent) => {
    if (event.event === "warned") reported.value = [...reported.peek(), ...event.problems];
    if (event.event === "painted") state.isPictureInvisible.value = event.invisible;
    if (event.event === "reading") state.wantsInput.value = true;
    if (event.event === "crashed") end(() => fail(event.message));
    if (event.event === "ended") end(() => conclude(event.ending, performance.now() - began));
    onEvent?.(event);
  };
  const end = (explain: () => void) => {
    hasEnded = true;
    batch(() => {
      becomeIdle();
      explain();
    });
  };
  const session = new Session(
    { mode, path, arguments: argumentsOf(path), breakpoints: [...breakpoints.peek()] },
    {
      event,
      console: (change) => {
        state.consoleChange.value = change;
      },
      picture: (png) => {
        state.picture.value = png;
        // The debugger's user is watching the DASM, and is only shown that there is a picture.
        if (!hasDrawn && mode === "run") showPicture();
        hasDrawn = true;
      },
      closed: () => {
        if (!hasEnded) end(() => fail(offline().message));
        state.session.value = undefined;
      },
    },
  );
  batch(() => {
    state.session.value = session;
    state.program.value = path;
    state.picture.value = null;
    state.activity.value = mode === "run" ? "running" : "debugging";
  });
}

function showPicture(): void {
  state.rightPanel.value = "browser";
  // Where only one can be seen, a question or an error comes before the picture.
  if (!state.wantsInput.peek() && state.verdict.peek()?.tone !== "error") showRegion("right");
}

export function stop(): void {
  if (state.activity.peek() === "generating") becomeIdle();
  else state.session.peek()?.send({ order: "stop" });
}

/** `null` ends the input. */
export function giveInput(line: string | null): void {
  if (state.wantsInput.peek() && state.activity.peek() === "debugging") {
    state.moving.value = true;
    showRegion("editor");
  }
  state.wantsInput.value = false;
  state.session.peek()?.send({ order: "input", line });
}

export function refuse(problems: Problem[]): void {
  reported.value = problems;
  state.bottomPanel.value = "problems";
  fail(t("The program has errors.", "El programa tiene errores."));
}

/** Says how a program ended. */
export function conclude({ status, problems }: Ending, milliseconds?: number): void {
  if (status === "refused") refuse(problems);
  else if (status === "failed") {
    reported.value = [...problems, ...reported.peek().filter((it) => it.severity !== "error")];
    const [problem] = problems;
    const where = problem?.place ? `\`${problem.place.path}:${problem.place.start[0]}\` ` : "";
    const wantsArguments = problem?.code === MISSING_ARGUMENT;
    fail(where + (problem?.message ?? ""), wantsArguments);
  } else if (status === "stopped") {
    state.verdict.value = { tone: "info", text: t("Stopped.", "Detenido.") };
  } else {
    const seconds = ((milliseconds ?? 0) / 1000).toLocaleString(locale, {
      maximumFractionDigits: 2,
    });
    const time = milliseconds === undefined ? "" : t(` in ${seconds} s`, ` en ${seconds} s`);
    state.verdict.value = { tone: "success", text: t(`Finished${time}.`, `Terminó${time}.`) };
  }
}

function fail(text: string, wantsArguments = false): void {
  state.verdict.value = { tone: "error", text, wantsArguments };
  showRegion("bottom");
}

function becomeIdle(): void {
  batch(() => {
    state.activity.value = "idle";
    state.wantsInput.value = state.moving.value = false;
    state.pause.value = state.marker.value = undefined;
    state.frames.value = { items: [], total: 0 };
    state.sidePanel.value = "files";
  });
}
