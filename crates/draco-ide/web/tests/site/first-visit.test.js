import assert from "node:assert/strict";
import { LAB_HOST } from "../chromium.js";
import { bytesFetched, memoryInUse } from "../harness/cost.js";
import { eventually, scenario } from "../harness.js";

/** As in all of Draco's limits. */
const MB = 1_000_000;

scenario(
  "a first visit is one click from running, in 2 MB and 64 MB of memory",
  null,
  async (ide) => {
    await ide.seesSource(/Hello, world/);
    await ide.click("Run");
    await ide.seesOutput("Hello, world!\n1\n4\n9\n");
    await ide.installed();
    const [{ gzipped }, { memory, workers }] = [bytesFetched(ide), await memoryInUse(ide)];
    assert.ok(gzipped <= 2 * MB, `${gzipped} bytes were fetched`);
    assert.ok(
      workers >= 2 && memory > 0 && memory <= 64 * MB,
      `${workers} workers have ${memory} bytes`,
    );
    assert.deepEqual(ide.host.missing, []);
    const large = ide.host.sent.filter(({ body }) => body.length > MB / 10).map(({ path }) => path);
    assert.deepEqual(large, [...new Set(large)], "nothing large is fetched twice");
  },
);

scenario(
  "the first example is in the browser's language",
  null,
  async (ide) => {
    await ide.sees(".file-tabs > div", ["hola.dpp"]);
    await ide.click("Ejecutar");
    await ide.seesOutput(/^¡Hola, mundo!/);
  },
  { locale: "es-GT" },
);

scenario(
  "over plain HTTP on a lab's network it runs, stores and shares",
  null,
  async (ide, page) => {
    assert.equal(await page.evaluate(() => isSecureContext), false);
    await ide.seesSource(/Hello/);
    await page.keyboard.type("// mío\n");
    await page.reload();
    await ide.seesSource(/^\/\/ mío/);
    await ide.click("Run");
    await ide.seesOutput(/^Hello/);
    await ide.click("Share…");
    await eventually(
      () => page.locator(".link").inputValue(),
      /^http:\/\/lab\.test:\d+\/curso\/.*#share=/,
    );
    await ide.click("Copy");
    await ide.sees("dialog .primary", "Copied");
  },
  {
    prepare(ide) {
      ide.url = ide.url.replace("127.0.0.1", LAB_HOST);
    },
  },
);
