// Puts questions to a worker, one at a time, and replaces the worker when it must.

import type { Request } from "./instance";
import { type Failure, loadModule, type ProjectFiles, Thread } from "./thread";

/** The longest that one answer may take. */
const MAX_ANSWER_MS = 60_000;

/** WebAssembly never gives memory back, so a worker that has grown past this is replaced. */
const MAX_IDLE_BYTES = 192 << 20;

export type Outcome = { value: unknown } | { failure: Failure };

export class Answerer {
  #thread: Thread | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #conclude: ((outcome: Outcome) => void) | undefined;

  ask(request: Request, attached: string | Uint8Array, files?: ProjectFiles): Promise<Outcome> {
    const outcome = this.#queue.then(() => this.#put(request, attached, files));
    this.#queue = outcome;
    return outcome;
  }

  async #put(
    request: Request,
    attached: string | Uint8Array,
    files: ProjectFiles | undefined,
  ): Promise<Outcome> {
    let timer = 0;
    try {
      this.#thread ??= this.#start();
      // A slow connection is no reason to give up on a question.
      await loadModule();
      this.#thread ??= this.#start();
      if (files) this.#thread.setFiles(files);
      this.#thread.send({ kind: "question", request, attached });
      timer = setTimeout(() => this.#replace({ failure: "slow" }), MAX_ANSWER_MS);
      return await new Promise((resolve) => {
        this.#conclude = resolve;
      });
    } catch {
      return { failure: "unreachable" };
    } finally {
      clearTimeout(timer);
    }
  }

  #start(): Thread {
    return new Thread(
      (message) => {
        if (message.kind !== "answer") return;
        if (message.memoryBytes > MAX_IDLE_BYTES || this.#thread?.isInPage) this.#replace(message);
        else this.#conclude?.(message);
      },
      (failure) => this.#replace({ failure }),
    );
  }

  #replace(outcome: Outcome): void {
    this.#thread?.end();
    this.#thread = undefined;
    this.#conclude?.(outcome);
  }
}
