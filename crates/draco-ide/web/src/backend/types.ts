// The shapes of what the back end sends.

/** A line and a column, from 1. Columns count characters. */
export type Point = [line: number, column: number];

export interface Place {
  path: string;
  start: Point;
  end: Point;
}

export type Edit = [Place, string];

export interface Problem {
  severity: "error" | "warning";
  kind: "lexical" | "syntax" | "semantic" | "runtime";
  code: string;
  message: string;
  details: string[];
  place: Place | null;
  fixes: { title: string; edits: Edit[] }[];
}

export interface Language {
  title: string;
  extensions: string[];
  compiled: boolean;
  /** Whether it has a desk check. */
  traceable: boolean;
  lineComment: string;
  /** Words that, starting a line, begin and end an indented block, as braces do. */
  opens: string[];
  closes: string[];
  grammar: string;
  /** Each template is a CodeMirror snippet. */
  skeletons: { group: string; title: string; template: string }[];
}

export interface Draft {
  path: string;
  base: string;
  time: number;
  text: string;
}

export interface Project {
  root: string;
  name: string;
  languages: Language[];
  /** How to read a grammar. */
  notation: string;
  drafts: Draft[];
}

export interface Folder {
  entries: { name: string; folder: boolean }[];
  omitted: number;
}

export interface Subject {
  path: string;
  unsaved: Record<string, string>;
}

export interface Page<T> {
  items: T[];
  total: number;
}

export interface Declared {
  name: string;
  type: string;
  role: string;
  scope: string;
  position: number | null;
  size: number;
  place: Place;
}

/** A statement, and the first and last lines of the DASM made for it. */
export interface Statement {
  place: Place;
  first: number;
  last: number;
}

export interface Listing {
  text: string;
  statements: Statement[];
}

export interface Completion {
  label: string;
  filter: string;
  kind: string;
  detail: string;
  reference: string;
  place: Place;
}

/** A file, or the DASM compiled in memory from it. */
export interface Sheet {
  path: string;
  listing: boolean;
}

export interface Breakpoints {
  sheet: Sheet;
  lines: number[];
}

export interface Line {
  sheet: Sheet;
  line: number;
}

export interface Frame {
  name: string | null;
  source: Line;
  dasm: Line | null;
}

export interface Variable {
  name: string;
  type: string;
  value: string;
  parts: number;
  address: number | null;
  changed: boolean;
}

export interface Cell {
  address: number;
  value: string;
  name: string | null;
  changed: boolean;
}

export type Area = "operands" | "stack" | "arguments" | "ret" | "heap";

export type Step =
  "continue" | "next" | "into" | "out" | "instruction" | "back" | "backInstruction";

export interface Ending {
  status: "done" | "refused" | "stopped" | "failed";
  problems: Problem[];
}

export interface Pause {
  reason: "start" | "step" | "breakpoint" | "paused" | "input" | "ended";
  ending: Ending | null;
}

export interface ConsoleChange {
  /** How much of the present text is worth keeping. */
  keep: number;
  pieces: { text: string; input: boolean }[];
  /** The start of the output is gone. */
  cut: boolean;
}

export type SessionEvent =
  | { event: "warned"; problems: Problem[] }
  | { event: "painted"; invisible: boolean }
  | { event: "reading" }
  | ({ event: "paused"; breakpoints: Breakpoints[] } & Pause)
  | { event: "ended"; ending: Ending }
  | { event: "crashed"; message: string };
