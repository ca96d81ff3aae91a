// The core in Chromium: `draco.js` in a page, and the deepest sources on a worker's small stack.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { after, before, test } from "node:test";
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
  const source = main('imprimir(leerCadena()); cadena(9, 9, "#000", "ñ"); mientras (verdadero) { }');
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
  const { picture } = await runSource(source, { input: "año", timeout: 0.1 });
  assert.deepEqual(seen, { status: 130, output: "año\n", png: [...picture.png] });
});

test("source at the nesting limits is checked, shown and run in a worker", async () => {
  const names = ["core-", "worker-"].map((it) => readdirSync(SITE).find((n) => n.startsWith(it)));
  const failures = await page.evaluate(tryInWorkers, [names, deepestSources()]);
  assert.deepEqual(failures, []);
});

/** In the page. Gives what went wrong. */
async function tryInWorkers([[core, script], sources]) {
  const plain = (await fetch(core)).body.pipeThrough(new DecompressionStream("gzip"));
  const module = await WebAssembly.compile(await new Response(plain).arrayBuffer());
  const routes = "colours check format listing symbols tree postfix c quads deskCheck".split(" ");
  const failures = [];
  for (const [path, text] of sources) {
    const worker = new Worker(script);
    const send = (message) => {
      worker.postMessage(message);
      return new Promise((resolve) => {
        worker.onmessage = ({ data }) => resolve(data);
      });
    };
    worker.postMessage({ kind: "load", module });
    worker.postMessage({ kind: "files", changes: [[path, text]] });
    const attached = JSON.stringify({ path, unsaved: { [path]: text }, addresses: false });
    let reply;
    for (const route of routes) {
      const request = { call: "ask", route, locale: "en" };
      reply = await send({ kind: "question", request, attached });
      const errors = route === "check" && reply.value?.answer.filter((it) => it.severity === "error");
      if (reply.kind !== "answer" || errors?.length) failures.push([path, route, reply]);
      if (reply.kind !== "answer") break;
    }
    if (reply.kind === "answer") {
      const message = JSON.stringify({ mode: "debug", path, locale: "en" });
      reply = await send({ kind: "session", message });
      if (reply.kind !== "session") failures.push([path, "debug", reply]);
    }
    worker.terminate();
  }
  return failures;
}
