// What bundling the page of `draco ide` and bundling the site have in common.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const HOME = fileURLToPath(new URL(".", import.meta.url));

/** For esbuild. The targets are the oldest browsers that the page is written for. */
export const OPTIONS = {
  absWorkingDir: HOME,
  bundle: true,
  minify: true,
  format: "esm",
  target: ["safari16.4", "chrome111", "firefox121"],
  metafile: true,
};

/** The libraries' licences ask that their notices go wherever their code does. */
export function licencesIn(metafile) {
  const packages = Object.keys(metafile.inputs).flatMap(
    (input) => input.match(/^node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [],
  );
  const notices = packages.map((folder) => {
    const name = readdirSync(join(HOME, folder)).find((it) => it.startsWith("LICENSE"));
    return readFileSync(join(HOME, folder, name), "utf8");
  });
  return [...new Set(notices)].join("\n");
}
