// Finds the browsers for the tests.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The program that a variable names, or the first of `names` on the PATH. */
export function findBrowser(variable, names) {
  const folders = process.env.PATH.split(delimiter);
  const found = names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  const path = process.env[variable] ?? found;
  if (!path) throw new Error(`no ${names[0]} on the PATH; install it, or name it in ${variable}`);
  return path;
}

export function findChromium() {
  return findBrowser("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]);
}

/** A name for this machine that, unlike its own, the browser does not take for secure. */
export const LAB_HOST = "lab.test";

export async function launchChromium() {
  // `scripts/test` looks for Chromium before it installs Playwright.
  const { chromium } = await import("playwright-core");
  const args = [
    "--disable-gpu",
    "--disable-quic",
    `--host-resolver-rules=MAP ${LAB_HOST} 127.0.0.1`,
  ];
  return chromium.launch({ executablePath: findChromium(), args });
}
