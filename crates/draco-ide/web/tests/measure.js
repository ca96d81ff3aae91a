// Prints the figures of `docs/site.md`, for the folder in SITE.

import { launchChromium } from "./chromium.js";
import { bytesFetched, memoryInUse } from "./harness/cost.js";
import { ENDLESS } from "./harness/endless.js";
import { SiteIde } from "./harness/site.js";

const ROUNDS = 5;
const browser = await launchChromium();

/** In the page: presses a button once it can be, and tells when that was and when the verdict came. */
async function pressAndWait([label, verdict]) {
  const appearance = (selector) =>
    new Promise((resolve) => {
      const look = () => {
        const found = document.querySelector(selector);
        if (found) resolve(found);
        else setTimeout(look, 1);
      };
      look();
    });
  const button = await appearance(`button[aria-label=${label}][aria-disabled=false]`);
  const pressed = performance.now();
  button.click();
  await appearance(`.verdict.${verdict}`);
  return { pressed, done: performance.now() };
}

/** Prints the median of each figure that `measure` gives, over visits by new browsers. */
async function report(title, files, measure) {
  const rounds = [];
  while (rounds.length < ROUNDS) {
    const ide = new SiteIde(browser);
    await ide.create(files);
    rounds.push(await measure(ide).finally(() => ide.dispose()));
  }
  const median = (name) => rounds.map((it) => it[name]).sort((a, b) => a - b)[ROUNDS >> 1];
  const figures = Object.keys(rounds[0]).map((name) => `${name} ${Math.round(median(name))}`);
  console.log(`${title}: ${figures.join(", ")}`);
}

await report("first run", null, async (ide) => {
  const run = async () => (await ide.page.evaluate(pressAndWait, ["Run", "success"])).done;
  await ide.newTab();
  const firstMs = await run();
  await ide.installed();
  const cost = bytesFetched(ide);
  await ide.page.reload();
  return { ...cost, firstMs, againMs: await run(), ...(await memoryInUse(ide)) };
});

for (const [what, source] of Object.entries(ENDLESS)) {
  await report(`Stop during ${what}`, { "a.dpp": source }, async (ide) => {
    await ide.start();
    await ide.open("a.dpp");
    await ide.click("Run");
    await ide.seesOutput(/voy/);
    await ide.page.waitForTimeout(2000);
    const { pressed, done } = await ide.page.evaluate(pressAndWait, ["Stop", "info"]);
    return { ms: done - pressed };
  });
}
await browser.close();
