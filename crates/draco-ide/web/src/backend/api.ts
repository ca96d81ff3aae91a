// Questions to the back end.

import { signal } from "@preact/signals-core";
import { t } from "../preferences";
import { backend } from "./backend";
import type * as Wire from "./types";
import type * as Views from "./views";

type At = Wire.Subject & { point: Wire.Point };

export interface Routes {
  project: [null, Wire.Project];
  look: [
    { folders: string[]; files: string[] },
    { folders: (Wire.Folder | null)[]; stamps: (string | null)[] },
  ];
  read: [{ path: string }, { text: string; version: string }];
  save: [{ path: string; text: string; base: string; overwrite: boolean; recode: boolean }, string];
  create: [{ path: string; folder: boolean }, null];
  rename: [{ from: string; to: string }, null];
  remove: [{ path: string }, null];
  examples: [null, null];
  draft: [Wire.Draft, null];
  discard: [{ path: string }, null];
  compile: [
    { path: string; overwrite: boolean },
    { written: string | null; problems: Wire.Problem[] },
  ];
  listing: [Wire.Subject, Wire.Listing | null];
  symbols: [Wire.Subject, Wire.Page<Wire.Declared>];
  tree: [Wire.Subject & Views.Folding, Views.View<Views.SyntaxTree>];
  postfix: [Wire.Subject, Views.View<Wire.Page<Views.Postfix>>];
  exportTree: [Wire.Subject & { format: Views.TreeFormat }, string | null];
  c: [Wire.Subject, Views.View<Views.CProgram>];
  wasm: [Wire.Subject, Views.View<Wire.Listing>];
  quads: [Wire.Subject & { addresses: boolean }, Views.View<Views.Quads>];
  exportQuads: [Wire.Subject & { addresses: boolean }, string | null];
  deskCheck: [Wire.Subject & Views.Trial, Views.View<Views.DeskCheck>];
  practice: [
    Wire.Subject & Views.Trial & { answers: string[][]; compare: boolean },
    Views.View<Views.DeskCheck>,
  ];
  /** Lines count from 0 here, and columns in the editor's own units. */
  colours: [Wire.Subject, [line: number, from: number, to: number, colour: string][]];
  check: [Wire.Subject, Wire.Problem[]];
  complete: [At, Wire.Completion[]];
  hover: [At, { place: Wire.Place; code: string; explanation: string } | null];
  signature: [At, [before: string, parameter: string, after: string] | null];
  definition: [At, Wire.Place | null];
  format: [Wire.Subject, Wire.Edit[] | null];
  exit: [null, null];
}

export class Refusal extends Error {
  constructor(
    readonly kind: "conflict" | "encoding" | "offline" | "other",
    message: string,
  ) {
    super(message);
  }
}

/** Whether the back end answered the last question. */
export const online = signal(true);

export function offline(): Refusal {
  return new Refusal("offline", t("Draco is not running.", "Draco no está en marcha."));
}

/** Half a surrogate pair is no character, and the back end would refuse the whole message. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, (_, it) => (typeof it === "string" ? it.toWellFormed() : it));
}

export async function ask<Route extends keyof Routes>(
  route: Route,
  question: Routes[Route][0],
): Promise<Routes[Route][1]> {
  return (await backend.ask(route, toJson(question))) as Routes[Route][1];
}

/** For work that nobody asked for: a refusal is no answer, and no news either. */
export function quietly<T>(answer: Promise<T>): Promise<T | undefined> {
  return answer.catch((error) => {
    if (error instanceof Refusal) return undefined;
    throw error;
  });
}

/**
 * Makes `work` run once at a time, `delay` ms after it was last wanted. Asked for while it runs,
 * it runs again afterwards; so a slow back end is never handed a queue.
 */
export function coalesced(work: () => Promise<unknown>, delay = 0): () => void {
  let timer = 0;
  let running = false;
  let wanted = false;
  const run = async () => {
    wanted = running;
    if (running) return;
    running = true;
    try {
      await quietly(work());
    } finally {
      running = false;
      if (wanted) want();
    }
  };
  const want = () => {
    clearTimeout(timer);
    timer = setTimeout(run, delay);
  };
  return want;
}
