// The connection to one run or one debugging session. Closing it ends the program.

import { locale } from "../preferences";
import { offline, toJson } from "./api";
import type * as Wire from "./types";
import type { DeskCheck, View } from "./views";

type Order =
  | { order: "shown" | "stop" | "pause" }
  | { order: "input"; line: string | null }
  | { order: "move"; step: Wire.Step }
  | ({ order: "breakpoints" } & Wire.Breakpoints)
  | { order: "ask"; id: number; query: object }
  | { order: "tabulate"; id: number; byLine: boolean };

interface Rows {
  range: { start: number; end: number };
}

interface Queries {
  frames: [Rows, Wire.Page<Wire.Frame>];
  variables: [Rows & { frame: number | null; path: number[] }, Wire.Page<Wire.Variable>];
  value: [{ frame: number; name: string }, Wire.Variable | null];
  cells: [Rows & { area: Wire.Area }, Wire.Page<Wire.Cell>];
  heapIndex: [{ address: number }, number];
  heapChange: [object, number | null];
  text: [{ sheet: Wire.Sheet }, string | null];
}

interface Update {
  console: Wire.ConsoleChange | null;
  events: (Wire.SessionEvent | { event: "answer"; id: number; value: never })[];
}

export interface Audience {
  console(change: Wire.ConsoleChange): void;
  picture(png: Blob | null): void;
  event(event: Wire.SessionEvent): void;
  closed(): void;
}

/** After showing output, the page rests for this long and twice what that took. */
const REST_MS = 20;

export class Session {
  readonly #socket = new WebSocket(
    new URL("api/session", location.href).href.replace("http", "ws"),
  );
  readonly #unsent: string[];
  readonly #asked = new Map<number, PromiseWithResolvers<never>>();
  #lastId = 0;

  constructor(
    start: {
      mode: "run" | "debug";
      path: string;
      arguments: string[];
      breakpoints: Wire.Breakpoints[];
    },
    audience: Audience,
  ) {
    const socket = this.#socket;
    this.#unsent = [toJson({ ...start, locale })];
    socket.binaryType = "arraybuffer";
    socket.onopen = () => {
      for (const message of this.#unsent.splice(0)) socket.send(message);
    };
    socket.onmessage = ({ data }: MessageEvent<string | ArrayBuffer>) => {
      if (typeof data === "string") this.#show(data, audience);
      else audience.picture(data.byteLength ? new Blob([data], { type: "image/png" }) : null);
    };
    socket.onclose = () => {
      this.close();
      audience.closed();
    };
  }

  send(order: Order): void {
    const socket = this.#socket;
    if (socket.readyState === WebSocket.CONNECTING) this.#unsent.push(toJson(order));
    else if (socket.readyState === WebSocket.OPEN) socket.send(toJson(order));
  }

  ask<About extends keyof Queries>(
    about: About,
    query: Queries[About][0],
  ): Promise<Queries[About][1]> {
    return this.#request((id) => ({ order: "ask", id, query: { about, ...query } }));
  }

  /** The desk check so far; `null` until it has caught up with the debugger. */
  tabulate(byLine: boolean): Promise<View<DeskCheck> | null> {
    return this.#request((id) => ({ order: "tabulate", id, byLine }));
  }

  /** The audience hears no more. */
  close(): void {
    this.#socket.onmessage = this.#socket.onclose = null;
    this.#socket.close();
    for (const answer of this.#asked.values()) answer.reject(offline());
    this.#asked.clear();
  }

  #request(order: (id: number) => Order): Promise<never> {
    if (this.#socket.readyState > WebSocket.OPEN) return Promise.reject(offline());
    const answer = Promise.withResolvers<never>();
    this.#asked.set(++this.#lastId, answer);
    this.send(order(this.#lastId));
    return answer.promise;
  }

  #show(json: string, audience: Audience): void {
    const start = performance.now();
    const update: Update = JSON.parse(json);
    if (update.console) audience.console(update.console);
    const acknowledge = () => this.send({ order: "shown" });
    // Only a flood of output needs holding back; the debugger's answers must not wait.
    if (!update.console || update.events.some(({ event }) => event === "paused")) acknowledge();
    else setTimeout(acknowledge, REST_MS + 2 * (performance.now() - start));
    for (const event of update.events) {
      if (event.event === "answer") {
        this.#asked.get(event.id)?.resolve(event.value);
        this.#asked.delete(event.id);
      } else audience.event(event);
    }
  }
}
