// What answers the page: the server of `draco ide`, or the site's storage and WebAssembly.

import type { ReadonlySignal } from "@preact/signals-core";

export interface Backend {
  /** Answers one of the routes in `api.ts`, or rejects with a `Refusal`. */
  ask(route: string, json: string): Promise<unknown>;
  /** Starts a run or a debugging session, which speaks the messages in `session.ts`. */
  openSession(listener: Listener): Channel;
  /** Every edit is saved at once, so there are no drafts. */
  savesAsTyped: boolean;
  /** It answers `remove`. */
  canRemove: boolean;
  /** While true, what is saved lasts only as long as the page. */
  isVolatile?: ReadonlySignal<boolean>;
  /** Where shared links lead. Without it, the user is asked. */
  siteAddress?: string;
}

export interface Listener {
  /** JSON, or a PNG. */
  message(data: string | ArrayBuffer): void;
  closed(): void;
}

export interface Channel {
  send(json: string): void;
  close(): void;
}

export let backend: Backend;

/** The page asks questions as its modules load, so this comes before importing them. */
export function connect(chosen: Backend): void {
  backend = chosen;
}
