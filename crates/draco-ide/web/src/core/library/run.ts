// `draco.js`: the core for other people's pages, and for Node.js. `draco.d.ts` documents it.

import { Instance } from "../instance";
import { compile, download, once } from "../load";
import type { Picture, RunOptions, RunResult } from "./draco";

interface Slice {
  output: string;
  result: (Omit<RunResult, "output" | "picture"> & { picture: Omit<Picture, "png"> | null }) | null;
}

const loadModule = once(async () => {
  const url = new URL(CORE_MODULE, import.meta.url);
  if (url.protocol !== "file:") return compile(await download(url));
  // Through a variable, so that a bundler for browsers does not look for it.
  const files = "node:fs/promises";
  const { readFile } = await import(/* @vite-ignore */ files);
  return compile(await readFile(new URL(CORE_PLAIN, url)).catch(() => readFile(url)));
});

export async function run(given: RunOptions): Promise<RunResult> {
  const { files, path, input = "", onOutput, signal, ...options } = given ?? {};
  // Of all that can tell the locale, this is much the quickest to make.
  const locale = options.locale ?? new Intl.PluralRules().resolvedOptions().locale;
  const isContents = (it: unknown) => typeof it === "string" || it instanceof Uint8Array;
  const hasFiles = typeof files === "object" && files && Object.values(files).every(isContents);
  if (!hasFiles || typeof path !== "string" || typeof input !== "string") {
    throw new TypeError(
      String(locale).startsWith("es")
        ? "`run` necesita `files`, un objeto con textos o bytes, y `path`; `input` es un texto"
        : "`run` needs `files`, an object of texts or bytes, and `path`; `input` is a text",
    );
  }

  const core = await Instance.of(await loadModule());
  for (const [path, contents] of Object.entries(files)) core.call({ call: "put", path }, contents);
  const request = { call: "run", path, options: { ...options, locale } } as const;
  const [{ complaint }] = core.call<{ complaint?: string }>(request, input);
  if (complaint) throw new TypeError(complaint);

  let output = "";
  for (;;) {
    const [slice, png] = core.call<Slice>({ call: "resume", stop: signal?.aborted ?? false });
    output += slice.output;
    if (slice.output) onOutput?.(slice.output);
    if (slice.result) {
      const { picture } = slice.result;
      return { ...slice.result, output, picture: picture && { ...picture, png } };
    }
    await letOthersRun();
  }
}

/** A timer would rest for 4 ms, and for a second in a hidden tab. */
function letOthersRun(): Promise<void> {
  return new Promise((resolve) => {
    const { setImmediate } = globalThis as { setImmediate?: (work: () => void) => void };
    if (setImmediate) return setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
