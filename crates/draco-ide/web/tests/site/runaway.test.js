// No program freezes the page. How soon Stop works is a figure of `measure.js`, not a test.

import assert from "node:assert/strict";
import { ENDLESS } from "../harness/endless.js";
import { eventually, main, scenario } from "../harness.js";

/** The editor takes text, and the core still answers about it. */
async function keepsAnswering(ide, path) {
  await ide.page.getByRole("textbox", { name: path }).focus();
  await ide.press("Control+End");
  await ide.page.keyboard.insertText("entero sigo = 77;");
  await ide.sees(".sheet.front .token-number", /^77$/m);
  await eventually(() => ide.read(path), /sigo = 77;$/);
}

for (const [what, source] of Object.entries(ENDLESS)) {
  scenario(`the editor and Stop work during ${what}`, { "a.dpp": source }, async (ide) => {
    await ide.click("Run");
    await ide.seesOutput(/voy/);
    await keepsAnswering(ide, "a.dpp");
    await ide.click("Stop");
    await ide.sees(".verdict", "Stopped.");
  });
}

const GREEDY = {
  "recursion.dpp": `entero f(entero n) { retornar f(n + 1) + 1; }\n${main("imprimir(f(0));")}`,
  "allocation.dpp": main('cadena s = "x";\nmientras (verdadero) { s = s + s; }'),
  "array.dpp": main("entero a[2000000000];\nimprimir(a[0]);"),
};

scenario(
  "runaway recursion and allocation end with the command's own error",
  GREEDY,
  async (ide) => {
    for (const path of Object.keys(GREEDY)) {
      let report = "";
      assert.throws(
        () => ide.draco("run", path, "--max-memory", "16", "--locale", "en"),
        ({ status, stderr }) => {
          report = stderr;
          return status === 4;
        },
      );
      await ide.open(path);
      await ide.click("Run");
      await ide.sees(".verdict.error", new RegExp(`^${path}:`));
      await ide.press("Alt+2");
      await ide.sees(".problems tbody tr", new RegExp(/D\d{4}/.exec(report)[0]));
      await keepsAnswering(ide, path);
    }
  },
);

const NESTED = {
  "brackets.dpp": main(`imprimir(${"(".repeat(250)}1${")".repeat(250)});`),
  "blocks.dpp": main(`${"si (verdadero) {\n".repeat(120)}imprimir(1);${"}\n".repeat(120)}`),
  "chain.dpp": main(`imprimir(1${" * 1".repeat(1020)});`),
};

scenario(
  "source at the nesting limits is run and drawn, and past them is an error",
  NESTED,
  async (ide, page) => {
    for (const path of Object.keys(NESTED)) {
      await ide.open(path);
      await ide.click("Run");
      await ide.sees(".verdict", /^Finished/);
      await ide.seesOutput("1\n");
      await ide.show("Syntax tree");
      await ide.sees("#syntax .fill:not(.stale) > .fill > .diagram .node", new RegExp(path));
      await ide.show("Quadruples");
      await ide.sees("#quads .fill:not(.stale) > .paged tbody tr", /print/i);
    }
    const editor = page.getByRole("textbox", { name: "chain.dpp" });
    await ide.retype(editor, main(`imprimir(${"(".repeat(5000)}`));
    await ide.press("Alt+2");
    await ide.sees(".problems tbody tr", /256/);
  },
);

scenario(
  "workers that crash are replaced, and no text is lost",
  { "a.dpp": main("imprimir(leerEntero());") },
  async (ide, page) => {
    await ide.click("Run");
    await page.locator(".input-line input:focus").waitFor();
    const crash = () =>
      void setTimeout(() => {
        throw new Error("a planted crash");
      });
    const workers = page.workers();
    await Promise.all(
      workers.map((it) =>
        Promise.all([it.waitForEvent("close"), it.evaluate(crash).catch(() => {})]),
      ),
    );
    await ide.sees(".verdict.error", /Your files are safe/);
    await keepsAnswering(ide, "a.dpp");
    await ide.click("Run");
    await ide.answer("5");
    await ide.seesOutput("5\n5\n");
    ide.faults = ide.faults.filter((fault) => !fault.includes("a planted crash"));
  },
);
