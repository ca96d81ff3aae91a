// The page's end of one worker.

import { compile, download, once } from "./load";
import type { FromWorker, ToWorker } from "./protocol";
import { serve } from "./serve";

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

/** Where a core runs. */
interface Place {
  port: Pick<Worker, "postMessage"> & { onmessage: ((event: MessageEvent) => void) | null };
  end(): void;
}

/**
 * A worker has half the stack that the page has, and the deepest source that is allowed can need
 * more. Such work is done again here, in the same slices.
 */
function inPage(): Place {
  const { port1, port2 } = new MessageChannel();
  const end = serve(port2);
  const close = () => {
    end();
    port1.close();
  };
  return { port: port1, end: close };
}

export class Thread {
  /** Whether the work has had to come to the page's own thread. */
  isInPage = false;
  #place: Place | undefined;
  #module: WebAssembly.Module | undefined;
  #files: ProjectFiles = new Map();
  /** What a new core would have to be told. There is no starting again once a session has spoken. */
  #unanswered: ToWorker[] | undefined = [];
  readonly #hear: (message: FromWorker) => void;
  readonly #fail: (failure: Failure) => void;

  /** After `fail`, the thread is over. */
  constructor(hear: (message: FromWorker) => void, fail: (failure: Failure) => void) {
    [this.#hear, this.#fail] = [hear, fail];
    const worker = new Worker(address(CORE_WORKER));
    worker.onerror = (event) => {
      event.preventDefault();
      this.#failWith(event.message ? "crashed" : "unreachable", event.message);
    };
    this.#place = { port: worker, end: () => worker.terminate() };
    loadModule().then(
      (module) => this.#start(module),
      (error) => this.#failWith("unreachable", error),
    );
  }

  send(message: ToWorker): void {
    this.#unanswered?.push(message);
    this.#post(message);
  }

  /** Sends the files that differ from the core's. */
  setFiles(files: ProjectFiles): void {
    const gone = [...this.#files.keys()].filter((path) => !files.has(path));
    const fresh = [...files].filter(([path, text]) => this.#files.get(path) !== text);
    const changes = [...gone.map((path): [string] => [path]), ...fresh];
    if (changes.length === 0) return;
    this.#files = new Map(files);
    this.#post({ kind: "files", changes });
  }

  end(): void {
    this.#place?.end();
    this.#place = undefined;
  }

  #post(message: ToWorker): void {
    if (this.#module) this.#place?.port.postMessage(message);
  }

  #start(module: WebAssembly.Module): void {
    const place = this.#place;
    if (!place) return;
    this.#module = module;
    place.port.onmessage = ({ data }) => {
      if (this.#place === place) this.#receive(data, module);
    };
    this.#post({ kind: "load", module });
    this.#post({ kind: "files", changes: [...this.#files] });
    for (const message of this.#unanswered ?? []) this.#post(message);
  }

  #receive(message: FromWorker, module: WebAssembly.Module): void {
    if (message.kind !== "crashed") {
      this.#unanswered = message.kind === "answer" ? [] : undefined;
      this.#hear(message);
    } else if (message.isOverflow && this.#unanswered && !this.isInPage) {
      this.end();
      [this.#place, this.isInPage] = [inPage(), true];
      this.#start(module);
    } else this.#failWith("crashed", message.detail);
  }

  #failWith(failure: Failure, detail: unknown): void {
    if (!this.#place) return;
    console.warn(detail);
    this.end();
    this.#fail(failure);
  }
}
