// What the page and a worker say to each other.

import type { Request } from "./instance";

export type ToWorker =
  | { kind: "load"; module: WebAssembly.Module }
  /** A file without a text has gone. */
  | { kind: "files"; changes: [path: string, text?: string][] }
  /** Questions are answered in turn. */
  | { kind: "question"; request: Request; attached: string | Uint8Array }
  | { kind: "session"; message: string };

export type FromWorker =
  | { kind: "answer"; value: unknown; memoryBytes: number }
  | { kind: "session"; data: string | ArrayBuffer }
  | { kind: "closed" }
  | { kind: "crashed"; detail: string; isOverflow: boolean };
