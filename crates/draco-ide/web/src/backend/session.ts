// The connection to one run or one debugging session. Closing it ends the program.

import { locale } from "../preferences";
import { offline, toJson } from "./api";
import { backend, type Channel } from "./backend";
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

export interface Observer {
  console(change: Wire.ConsoleChange): void;
  picture(png: Blob | null): void;
  event(event: Wire.SessionEvent): void;
  closed(): void;
}

/** After showing output, the page rests for this long and twice what that took. */
const REST_MS = 20;

export class Session {
  readonly #channel: Channel;
  readonly #asked = new Map<number, { resolve(value: never): void; reject(error: Error): void }>();
  #isOpen = true;
  #lastId = 0;

  constructor(
    start: {
      mode: "run" | "debug";
      path: string;
      arguments: string[];
      breakpoints: Wire.Breakpoints[];
    },
    observer: Observer,
  ) {
    this.#channel = backend.openSession({
      message: (data) => {
        if (!this.#isOpen) return;
        if (typeof data === "string") this.#show(data, observer);
        else observer.picture(data.byteLength ? new Blob([data], { type: "image/png" }) : null);
      },
      closed: () => {
        if (!this.#isOpen) return;
        this.close();
        observer.closed();
      },
    });
    this.#channel.send(toJson({ ...start, locale }));
  }

  send(order: Order): void {
    if (this.#isOpen) this.#channel.send(toJson(order));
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

  /** The observer hears no more. */
  close(): void {
    this.#isOpen = false;
    this.#channel.close();
    for (const answer of this.#asked.values()) answer.reject(offline());
    this.#asked.clear();
  }

  #request(order: (id: number) => Order): Promise<never> {
    if (!this.#isOpen) return Promise.reject(offline());
    return new Promise((resolve, reject) => {
      this.#asked.set(++this.#lastId, { resolve, reject });
      this.send(order(this.#lastId));
    });
  }

  #show(json: string, observer: Observer): void {
    const start = performance.now();
    const update: Update = JSON.parse(json);
    if (update.console) observer.console(update.console);
    const acknowledge = () => this.send({ order: "shown" });
    // Only a flood of output needs holding back; the debugger's answers must not wait.
    if (!update.console || update.events.some(({ event }) => event === "paused")) acknowledge();
    else setTimeout(acknowledge, REST_MS + 2 * (performance.now() - start));
    for (const event of update.events) {
      if (event.event === "answer") {
        this.#asked.get(event.id)?.resolve(event.value);
        this.#asked.delete(event.id);
      } else observer.event(event);
    }
  }
}
