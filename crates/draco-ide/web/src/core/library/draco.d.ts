/** Runs programs in Draco's teaching languages, in a browser or in Node.js 20 or later. */

/** What to run, and the options of `draco run`. */
export interface RunOptions {
  /** By its path, with `/`: the text of each file, or its bytes in any encoding that Draco reads. */
  files: Readonly<Record<string, string | Uint8Array>>;
  /** The file to run. Its extension chooses the language. */
  path: string;
  /** The program's input. By default there is none. */
  input?: string;
  /** The language of messages, as a tag such as `es` or `en-GB`. By default, the system's. */
  locale?: string;
  /** Makes errors of tolerated forms, and of extensions to the specification. */
  strict?: boolean;
  /** The language of `path` whatever its extension, named as `--language` names it. */
  language?: string;
  /** The folder that no import, `RunMultDasm` or file that the program reads may leave. */
  root?: string;
  /** Values for the parameters of the program's entry. */
  arguments?: readonly string[];
  /** `imprimir` and its like do not end the line. */
  noNewline?: boolean;
  /** What runs DASM. The results are the same. */
  engine?: "auto" | "interp" | "jit";
  /** How hand-written DASM addresses the stack. By default that is told from the code. */
  addressing?: "framed" | "flat";
  /** What heap cell 0 starts as in hand-written DASM. By default that is told from the code. */
  heapStart?: number;
  /** What DASM's `Not` computes. By default it is bitwise, with a warning where it is given a truth. */
  not?: "bitwise" | "logical";
  /** Refuses a DASM file that uses `Pot`, or a built-in that the specification lacks. */
  noBuiltins?: boolean;
  /** Fixes the random numbers: a safe integer, 0 or more. By default each run has a fresh seed. */
  seed?: number;
  /** In seconds. By default there is no limit. */
  timeout?: number;
  /** In megabytes, for the heap, the stack and the picture each. By default 256. */
  maxMemory?: number;
  /** In bytes. By default 64 MB. */
  maxOutput?: number;
  /** A fixed canvas, up to 4096 a side. By default it grows to hold what is drawn. */
  size?: readonly [width: number, height: number];
  /** `#RRGGBB` or `#RGB`. By default white. */
  background?: string;
  /** Gives the picture as SVG too. */
  svg?: boolean;
  /** Hears of the output as it is printed, in pieces of any size. */
  onOutput?: (text: string) => void;
  /** Stops the run as Ctrl-C would: the result has status 130, and what was printed and drawn. */
  signal?: AbortSignal;
}

/** An error or a warning, as `draco check --json` gives it. */
export interface Diagnostic {
  severity: "error" | "warning";
  kind: "lexical" | "syntax" | "semantic" | "runtime";
  /** Such as `D0301`. It never changes. */
  code: string;
  message: string;
  file: string | null;
  /** From 1. */
  line: number | null;
  /** From 1, in characters. */
  column: number | null;
  help: string | null;
}

export interface Picture {
  width: number;
  height: number;
  /** The very bytes that `draco run --png` writes. */
  png: Uint8Array;
  /** Only if it was asked for. */
  svg: string | null;
  /** False if a limit left no time to paint the last shapes. */
  whole: boolean;
}

export interface RunResult {
  /**
   * The command's exit status: 0, done; 1, errors in the source; 2, `path` cannot be read; 3, a
   * run-time error; 4, a limit; 130, aborted.
   */
  status: number;
  /** All that the program printed. */
  output: string;
  /** Those of compiling, and then those of the run. */
  diagnostics: Diagnostic[];
  /** The diagnostics as a terminal shows them, with their excerpts and call stack. */
  report: string;
  /** `null` if nothing was drawn. */
  picture: Picture | null;
}

/**
 * Compiles and runs a program, with fresh memory. It shares the caller's thread, and lets other
 * work in between slices of the run.
 *
 * A wrong program is no rejection, but a result with diagnostics. A wrong option rejects with a
 * `TypeError`.
 */
export function run(options: RunOptions): Promise<RunResult>;
