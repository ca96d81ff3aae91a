// The core in Chromium: `draco.js` in a page, and the deepest sources on a browser's small stack.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { after, before, test } from "node:test";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { launchChromium } from "../chromium.js";
import { Host, PREFIX, SITE } from "../harness/host.js";
import { deepestSources } from "./deepest.js";
import { main, runSource } from "./support.js";

let browser, host, page;

before(async () => {
  [browser, host] = [await launchChromium(), await new Host().start()];
  page = await browser.newPage();
  await page.goto(`${host.origin}${PREFIX}LICENSES.txt`);
});

after(async () => {
  await browser?.close();
  host?.stop();
});

test("a page imports draco.js, draws, and stays alive through an endless loop", async () => {
  const source = main(
    'imprimir(leerCadena()); cadena(9, 9, "#000", "ñ"); mientras (verdadero) { }',
  );
  const seen = await page.evaluate(async (source) => {
    const { run } = await import(new URL("draco.js", location.href));
    const controller = new AbortController();
    const { status, output, picture } = await run({
      files: { "a.dpp": source },
      path: "a.dpp",
      input: "año",
      signal: controller.signal,
      onOutput: () => setTimeout(() => controller.abort(), 50),
      timeout: 60,
    });
    return { status, output, png: [...picture.png] };
  }, source);
  const { picture } = await runSource(source.replace("verdadero", "falso"), { input: "año" });
  assert.deepEqual(seen, { status: 130, output: "año\n", png: [...picture.png] });
});

test("source at the nesting limits is checked, shown and debugged", async () => {
  const named = (stem) => JSON.stringify(readdirSync(SITE).find((it) => it.startsWith(stem)));
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL("../../src/core/client.ts", import.meta.url))],
    bundle: true,
    write: false,
    globalName: "client",
    define: { CORE_MODULE: named("core-"), CORE_WORKER: named("worker-") },
  });
  await page.addScriptTag({ content: outputFiles[0].text });
  assert.deepEqual(await page.evaluate(tryEach, deepestSources()), []);
});

/** In the page. Gives what went wrong. */
async function tryEach(sources) {
  const routes = "colours check format listing symbols tree postfix c quads deskCheck".split(" ");
  const failures = [];
  for (const [path, text] of sources) {
    const files = new Map([[path, text]]);
    for (const route of routes) {
      const question = { path, unsaved: { [path]: text }, addresses: false };
      const { answer, refusal } = await client.askCore(route, question, "en", files);
      const error = route === "check" && answer?.find((it) => it.severity === "error");
      if (refusal || error) failures.push([path, route, (refusal ?? error).message]);
    }
    const update = await new Promise((resolve) => {
      const message = (json) => {
        session.close();
        resolve(json);
      };
      const session = client.openSession(files, { message, closed() {} });
      session.send(JSON.stringify({ mode: "debug", path, locale: "en" }));
    });
    if (!update.includes('"paused"')) failures.push([path, "debug", update]);
  }
  return failures;
}
