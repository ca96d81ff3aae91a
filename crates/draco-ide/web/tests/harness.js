// Runs a test against a real page in Chromium. The page is that of `draco ide`, or with
// DRACO_BACKEND=site that of the folder in SITE.
// DRACO names the binary, and CHROMIUM the browser if it is not on the PATH.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launchChromium } from "./chromium.js";
import { LocalIde } from "./harness/local.js";
import { SiteIde } from "./harness/site.js";

export { eventually } from "./harness/ide.js";

export const browser = await launchChromium();
after(() => browser.close());

export const main = (body) => `vacio principal() {\n${body}\n}\n`;

/** The options of a scenario on a small phone. */
export const PHONE = { viewport: { width: 360, height: 640 }, isMobile: true, hasTouch: true };

/**
 * A test with a project of `files`, the first of which is open; or with `null`, a first visit.
 * The page must log no error. `prepare` comes before the page is loaded, `skip` is a reason not to
 * run, and the other options are those of a Playwright context.
 */
export function scenario(name, files, body, { prepare, skip, ...options } = {}) {
  test(name, { skip }, async () => {
    const ide = new (process.env.DRACO_BACKEND === "site" ? SiteIde : LocalIde)(browser, options);
    try {
      await ide.create(files);
      await prepare?.(ide);
      await ide.start();
      const [first] = Object.keys(files ?? {});
      if (first) await ide.open(first);
      await body(ide, ide.page);
      assert.deepEqual(ide.faults, []);
    } finally {
      await ide.dispose();
    }
  });
}
