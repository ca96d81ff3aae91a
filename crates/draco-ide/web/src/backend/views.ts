// The shapes of the teaching views, as the back end sends them.

import type { Listing, Page, Place, Problem } from "./types";

/** What a panel shows, and the program's first error, which is why there may be nothing. */
export interface View<T> {
  view: T | null;
  error: Problem | null;
}

export interface Folding {
  /** Whether every node is open, unless it has a choice of its own. With `null`, size decides. */
  all: boolean | null;
  choices: Record<string, boolean>;
  /** Where there are too many nodes, those around it are drawn. */
  point: Place["start"] | null;
  /** Whether to open all that hides the node at `point`. */
  seek: boolean;
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface SyntaxNode {
  /** It outlasts an edit elsewhere in the file. */
  key: string;
  /** How many nodes are folded into it. */
  hidden: number;
  label: string;
  caption: [small: string, main: string];
  family: string;
  depth: number;
  children: number[];
  place: Place;
  box: Box;
}

export interface SyntaxTree {
  width: number;
  height: number;
  /** Those that are drawn, in preorder. */
  nodes: SyntaxNode[];
  /** How many branches are open but not drawn. */
  omitted: number;
  sought: number | null;
}

export type TreeFormat = "svg" | "dot" | "text" | "postfix";

export interface Postfix {
  place: Place;
  source: string;
  postfix: string;
}

export interface CProgram extends Listing {
  prelude: [first: number, last: number] | null;
}

export interface Quad {
  number: number;
  operator: string;
  left: string;
  right: string;
  result: string;
  target: number | null;
  place: Place | null;
}

export interface Routine {
  name: string;
  type: string;
  start: number;
  /** How many of `variables`, from the first, are its parameters. */
  parameters: number;
  variables: { name: string; type: string; address: number | null; place: Place | null }[];
  temporaries: number;
  place: Place | null;
}

export interface Quads {
  rows: Page<Quad>;
  functions: Page<Routine>;
  constants: Page<{ value: string; type: string; address: number | null }>;
}

export interface DeskHeading {
  kind: string;
  title: string;
  /** In practice, whether the student fills it in. */
  asked: boolean;
}

export interface DeskCell {
  text: string;
  verdict: "right" | "wrong" | "missing" | "extra" | null;
  expected: string | null;
}

export interface DeskRow {
  cells: DeskCell[];
  depth: number;
  place: Place | null;
}

export interface DeskCheck {
  headings: DeskHeading[];
  rows: DeskRow[];
  notes: string[];
  score: { right: number; total: number } | null;
  /** The table stops where the program reads a line that it was not given. */
  wantsInput: boolean;
  csv: string;
}

/** What a desk check without the debugger depends on, besides the program. */
export interface Trial {
  input: string[];
  arguments: string[];
  byLine: boolean;
}
