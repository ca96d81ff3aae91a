// `draco.js` as the site has it, and the command that it must agree with.

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { SITE } from "../harness/host.js";
import { inTarget } from "../harness/ide.js";

export const REPOSITORY = fileURLToPath(new URL("../../../../../", import.meta.url));

export const { run } = await import(pathToFileURL(join(SITE, "draco.js")));

export function command(words, options) {
  const draco = process.env.DRACO ?? inTarget("debug/draco");
  const all = ["--locale", "en", ...words];
  return spawnSync(draco, all, { encoding: "utf8", timeout: 60_000, ...options });
}

/** Runs one source, with messages in English. */
export function runSource(source, { path = "a.dpp", ...options } = {}) {
  return run({ files: { [path]: source }, path, locale: "en", ...options });
}

export const main = (body) => `vacio principal() { ${body} }`;
