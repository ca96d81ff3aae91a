// The page's end of one worker.

import { compile, download, once } from "./load";
import type { FromWorker, ToWorker } from "./protocol";

/** By its path from the project's root, with `/`, the text of each file. */
export type ProjectFiles = ReadonlyMap<string, string>;

export type Locale = "es" | "en";

/** Draco itself failed; took too long; or could not be fetched. */
export type Failure = "crashed" | "slow" | "unreachable";

const FAILURES: Record<Failure, Record<Locale, string>> = {
  crashed: {
    en: "Draco failed inside, perhaps for want of memory. Your files are safe.",
    es: "Draco tuvo un fallo interno, quizá por falta de memoria. Tus archivos están a salvo.",
  },
  slow: {
    en: "This takes too long for the browser. Your files are safe.",
    es: "Esto tarda demasiado para el navegador. Tus archivos están a salvo.",
  },
  unreachable: {
    en: "Draco could not be loaded. Check the connection and reload the page. Your files are safe.",
    es: "No se pudo cargar Draco. Revisa la conexión y recarga la página. Tus archivos están a salvo.",
  },
};

export function explain(failure: Failure, locale: Locale): string {
  return FAILURES[failure][locale];
}

const address = (name: string) => new URL(name, document.baseURI);

/** Every worker shares the compiled code, and what the browser has optimised of it. */
export const loadModule = once(async () => compile(await download(address(CORE_MODULE))));

export class Thread {
  readonly #worker = new Worker(address(CORE_WORKER));
  /** Messages wait here until the core has been fetched. */
  #unsent: ToWorker[] | undefined = [];
  #files: ProjectFiles = new Map();
  #isOver = false;

  /** After `fail`, the thread is over. */
  constructor(hear: (message: FromWorker) => void, fail: (failure: Failure) => void) {
    const failWith = (failure: Failure, detail: unknown) => {
      if (this.#isOver) return;
      console.warn(detail);
      this.end();
      fail(failure);
    };
    let hasSpoken = false;
    this.#worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      hasSpoken = true;
      if (data.kind === "crashed") failWith("crashed", data.detail);
      else if (!this.#isOver) hear(data);
    };
    this.#worker.onerror = (event) => {
      event.preventDefault();
      failWith(hasSpoken || event.message ? "crashed" : "unreachable", event.message);
    };
    loadModule().then(
      (module) => {
        const waiting = this.#unsent ?? [];
        this.#unsent = undefined;
        for (const message of [{ kind: "load", module } as const, ...waiting]) this.send(message);
      },
      (error) => failWith("unreachable", error),
    );
  }

  send(message: ToWorker): void {
    if (this.#unsent) this.#unsent.push(message);
    else this.#worker.postMessage(message);
  }

  /** Sends the files that differ from the worker's. */
  setFiles(files: ProjectFiles): void {
    const gone = [...this.#files.keys()].filter((path) => !files.has(path));
    const fresh = [...files].filter(([path, text]) => this.#files.get(path) !== text);
    const changes = [...gone.map((path): [string] => [path]), ...fresh];
    if (changes.length === 0) return;
    this.#files = new Map(files);
    this.send({ kind: "files", changes });
  }

  end(): void {
    this.#isOver = true;
    this.#worker.terminate();
  }
}
