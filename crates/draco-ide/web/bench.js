// Times the benchmarks through the site's draco.js, each beside its JavaScript twin in the same
// runtime. `scripts/bench --web` calls it: node bench.js ROUNDS RUNTIMES PROGRAM...
//
// Every run has a fresh process or page. Draco's time starts before draco.js is imported, so it
// covers fetching and compiling the core, and compiling the program.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { HOME } from "./bundling.js";
import { findBrowser, launchChromium } from "./tests/chromium.js";
import { Host, PREFIX, SITE } from "./tests/harness/host.js";

const [rounds, runtimes, ...names] = process.argv.slice(2);
const read = (name) => readFileSync(join(HOME, "../../../bench", name), "utf8");

/** In the runtime: the milliseconds that a source takes, and what it prints. */
async function time([library, source]) {
  const start = performance.now();
  let output = "";
  if (library) {
    const { run } = await import(library);
    ({ output } = await run({ files: { "a.dpp": source }, path: "a.dpp" }));
  } else {
    const log = (value) => {
      output += `${value}\n`;
    };
    try {
      new Function("console", source)({ log });
    } catch {
      // Its recursion is too deep for this runtime.
      return [Number.NaN, null];
    }
  }
  return [performance.now() - start, output];
}

function node() {
  // As for the other tables, the stack is large enough for ackermann's twin.
  const flags = ["--stack-size=7000", "--input-type=module"];
  const measure = (isDraco, source) => {
    const given = JSON.stringify([isDraco && pathToFileURL(join(SITE, "draco.js")), source]);
    const input = `console.log(JSON.stringify(await (${time})(${given})))`;
    return JSON.parse(execFileSync(process.execPath, flags, { input, encoding: "utf8" }));
  };
  return { measure, close() {} };
}

async function inBrowser(launch, newContext) {
  const [browser, host] = [await launch(), await new Host().start()];
  const measure = async (isDraco, source) => {
    const context = await browser[newContext]();
    const page = await context.newPage();
    await page.goto(`${host.origin}${PREFIX}draco.js`);
    const result = await page.evaluate(time, [
      isDraco && `${host.origin}${PREFIX}draco.js`,
      source,
    ]);
    await context.close();
    return result;
  };
  return { measure, close: () => browser.close().then(() => host.stop()) };
}

async function launchFirefox() {
  const { launch } = await import("puppeteer-core");
  const executablePath = findBrowser("FIREFOX", ["firefox-esr", "firefox"]);
  return launch({ browser: "firefox", executablePath });
}

const RUNTIMES = {
  Node: node,
  Chromium: () => inBrowser(launchChromium, "newContext"),
  Firefox: () => inBrowser(launchFirefox, "createBrowserContext"),
};

const median = (all) => all.toSorted((a, b) => a - b)[all.length >> 1];
const shown = (number) => (Number.isFinite(number) ? number.toFixed(2) : "–");

const print = (...cells) => console.log(`| ${cells.join(" | ")} |`);

// Each row is printed as it comes, since the whole takes many minutes.
for (const title of runtimes.split(",")) {
  const runtime = await RUNTIMES[title]();
  const ratios = [];
  console.log(`\n| program | ${title}, seconds | ÷ JavaScript |\n|---|--:|--:|`);
  for (const name of names) {
    const times = [[], []];
    for (let round = 0; round < Number(rounds); round++) {
      for (const [side, extension] of ["dpp", "js"].entries()) {
        const [ms, output] = await runtime.measure(side === 0, read(`${name}.${extension}`));
        const cannotRun = side === 1 && output === null;
        if (!cannotRun && output !== read(`${name}.out`)) throw new Error(`${name}: ${output}`);
        times[side].push(cannotRun ? Number.NaN : ms);
      }
    }
    const [ours, theirs] = times.map(median);
    print(name, shown(ours / 1000), shown(ours / theirs));
    if (theirs) ratios.push(ours / theirs);
  }
  await runtime.close();
  const logarithms = ratios.reduce((sum, it) => sum + Math.log(it), 0);
  print("geometric mean", "", shown(Math.exp(logarithms / ratios.length)));
}
