// Bundles the page of `draco ide` into the folder given: node bundle.js OUT

import { appendFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { licencesIn, OPTIONS } from "./bundling.js";

const outdir = resolve(process.argv[2]);
const { metafile } = await build({
  ...OPTIONS,
  entryPoints: ["src/local/main.ts", "src/styles/main.css"],
  entryNames: "[name]",
  outdir,
});
appendFileSync(join(outdir, "main.js"), `/*\n${licencesIn(metafile)}*/\n`);
