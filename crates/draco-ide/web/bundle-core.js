// Puts the Rust core into the site: its module, its worker, and `draco.js` for other pages.

import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipAsync } from "@gfx/zopfli";
import { build } from "esbuild";

const source = (path) => fileURLToPath(new URL(`src/core/${path}`, import.meta.url));

/**
 * `core` is the folder that holds `draco_web.wasm`. Gives the names of the files that the IDE
 * fetches, and what esbuild must define to bundle `src/core/client.ts`.
 */
export async function bundleCore(core, out) {
  mkdirSync(out, { recursive: true });
  const publish = (stem, extension, bytes) => {
    const hash = createHash("sha256").update(bytes).digest("hex").slice(0, 12);
    const name = `${stem}-${hash}.${extension}`;
    writeFileSync(join(out, name), bytes);
    return name;
  };
  const bundle = async (entry, options) => {
    const common = { bundle: true, target: "safari16.4", write: false };
    const { outputFiles } = await build({ entryPoints: [source(entry)], ...common, ...options });
    return outputFiles[0].contents;
  };

  const wasm = readFileSync(join(core, "draco_web.wasm"));
  // Zopfli takes some seconds, and makes the first visit 5% smaller than zlib does.
  const module = publish("core", "wasm.gz", await gzipAsync(wasm, { numiterations: 1 }));
  // Node.js reads this one from the disk, sooner than it could unzip the other.
  const plain = publish("core", "wasm", wasm);
  const worker = publish("worker", "js", await bundle("worker.ts", { minify: true }));
  const define = {
    CORE_MODULE: JSON.stringify(module),
    CORE_PLAIN: JSON.stringify(plain),
    CORE_WORKER: JSON.stringify(worker),
  };

  writeFileSync(join(out, "draco.js"), await bundle("library/run.ts", { format: "esm", define }));
  copyFileSync(source("library/draco.d.ts"), join(out, "draco.d.ts"));
  // Node.js 20 takes a `.js` file for a module only if this says so.
  const about = { name: "draco", type: "module", exports: "./draco.js", license: "MIT" };
  writeFileSync(join(out, "package.json"), `${JSON.stringify(about, null, 2)}\n`);
  return { files: [module, worker], define };
}
