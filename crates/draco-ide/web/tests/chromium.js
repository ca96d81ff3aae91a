// Finds the browser for the tests.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

export function findChromium() {
  const folders = process.env.PATH.split(delimiter);
  const found = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(
    existsSync,
  );
  const path = process.env.CHROMIUM ?? found;
  if (!path) throw new Error("no Chromium on the PATH; install it, or name it in CHROMIUM");
  return path;
}
