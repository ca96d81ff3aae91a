// Bundles the page into the folder given: node bundle.js OUT

import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const outdir = process.argv[2];
const { metafile } = await build({
  entryPoints: { main: "src/main.ts" },
  outdir,
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  metafile: true,
});
await build({ entryPoints: ["src/styles/main.css"], outdir, bundle: true, minify: true });

// The libraries' licences ask that their notices go wherever their code does.
const packages = Object.keys(metafile.inputs).flatMap(
  (input) => input.match(/^node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [],
);
const notices = new Set(packages.map((folder) => readFileSync(join(folder, "LICENSE"), "utf8")));
appendFileSync(join(outdir, "main.js"), `/*\n${[...notices].join("\n")}*/\n`);
