// What is going on, for the editor and the panels to show.

import { signal } from "@preact/signals-core";
import type { Session } from "../backend/session";
import type {
  ConsoleChange,
  Frame,
  Line,
  Listing,
  Page,
  Pause,
  Place,
  Sheet,
} from "../backend/types";
import type { Tone } from "../ui/notices";

export const activity = signal<"idle" | "running" | "debugging" | "generating">("idle");
export const isStepping = () => activity.value === "debugging" || activity.value === "generating";

/** It outlasts the activity, until its last picture has come. */
export const session = signal<Session | undefined>(undefined);
export const program = signal("");

export const consoleChange = signal<ConsoleChange>({ keep: 0, pieces: [], cut: false });
export const wantsInput = signal(false);
/** The line under the console's text that says how things stand. */
export const verdict = signal<{ tone: Tone; text: string; wantsArguments?: boolean } | undefined>(
  undefined,
);
export const picture = signal<Blob | null>(null);
export const isPictureInvisible = signal(false);
/** The program is over, but the picture is not yet its last. */
export const isPainting = () => activity.value === "idle" && session.value !== undefined;

/** Why the debugger last came to rest. */
export const pause = signal<Pause | undefined>(undefined);
export const moving = signal(false);
export const frames = signal<Page<Frame>>({ items: [], total: 0 });
export const frameIndex = signal(0);

/** The current line, in the source and in the DASM. */
export interface Marker {
  source: Line;
  /** The statement, when more is known than its line. */
  place?: Place;
  dasm: (Line & { last: number }) | null;
  style: "current" | "caller" | "failed";
}
export const marker = signal<Marker | undefined>(undefined);

/** What the DASM panel holds. */
export const listing = signal<(Listing & { sheet: Sheet; stale: boolean }) | undefined>(undefined);

// The panel in front in each dock.
export const sidePanel = signal<"files" | "inspector" | "cells">("files");
export const rightPanel = signal<
  "dasm" | "wasm" | "browser" | "syntax" | "c" | "quads" | "desk" | "grammar"
>("dasm");
/** The right column takes the room of the left one, and more. */
export const isEnlarged = signal(false);
export const bottomPanel = signal<"console" | "problems" | "symbols">("console");
