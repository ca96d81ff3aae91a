import assert from "node:assert/strict";
import { eventually, scenario } from "./harness.js";

const COUNTDOWN = {
  "a.td": 'entero n;\nn = leer();\nmientras que (n > 0) {\n    n = n - 1;\n}\nescribir("<b>");\n',
};

function seesValues(ide, expected) {
  const values = async () => (await ide.texts("td.variable-column")).filter(Boolean);
  return eventually(values, expected);
}

async function step(ide, key, expected) {
  await ide.page.locator(".step-bar:not([data-state=moving])").waitFor();
  await ide.press(key);
  await seesValues(ide, expected);
}

scenario("the desk check grows and shrinks with the debugger", COUNTDOWN, async (ide, page) => {
  await ide.show("Desk check");
  await ide.click("Start");
  await step(ide, "F10", ["0"]);
  await step(ide, "F10", ["0"]);
  await page.locator(".input-line input:focus").waitFor();
  await page.keyboard.type("2\n");
  await seesValues(ide, ["0", "2"]);
  await step(ide, "F7", ["0"]);
  await step(ide, "F5", ["0", "2", "1", "0"]);
  await ide.sees("td.output-column", /<b>/);
  await ide.click("By line");
  await seesValues(ide, ["0", "2", "0"]);
});

scenario("practice marks each cell, and keeps what was typed", COUNTDOWN, async (ide, page) => {
  const field = (row) => page.getByRole("textbox", { name: `n, row ${row}`, exact: true });
  const begin = async () => {
    await ide.show("Desk check");
    await ide.click("Practice");
  };
  await begin();
  await ide.sees("#desk .waiting", /reads one more line/);
  await page.locator(".given-input textarea").fill("dos");
  await ide.sees("#desk .failed", /dos/);
  await page.locator(".given-input textarea").fill("2");
  await field(8).waitFor();
  await field(1).click();
  await page.keyboard.type("0\n2\n\n5");
  await ide.click("Compare");
  await ide.sees(".score", /^2 of \d+ right/);
  assert.equal(await field(4).getAttribute("aria-description"), "wrong");
  await ide.sees(".expected", []);
  await ide.click("Answers");
  await ide.sees(".is-wrong .expected", ["1"]);

  await ide.press("F2");
  await page.keyboard.type("b\n");
  await page.getByRole("textbox", { name: "b.td" }).waitFor();
  await page.reload();
  await begin();
  assert.equal(await field(4).inputValue(), "5");
  await field(4).fill("1");
  await ide.click("Compare");
  await ide.sees(".score", /^3 of/);
  const [name, csv] = await ide.downloaded(() => ide.click("Download the table (CSV)"), "utf16le");
  assert.equal(name, "b.csv");
  assert.match(csv, /^\uFEFFStep\t/);
  assert.match(csv, /^4\t4\tn = n - 1\t1\t.*\r\n.*\r\n6\t4\tn = n - 1\t\t/m);

  await ide.click("Whole");
  await seesValues(ide, ["0", "2", "1", "0"]);
});

const SUM = { "a.dasm": "1\n2\nAdd\nSet_global 3\n" };

scenario("DASM has a row for each instruction", SUM, async (ide) => {
  await ide.show("Desk check");
  await ide.click("Start");
  for (const stacks of [["[1]"], ["[1]", "[1, 2]"]]) {
    await ide.page.locator(".step-bar:not([data-state=moving])").waitFor();
    await ide.press("F10");
    await ide.sees("td.operands-column", stacks);
  }
  await ide.click("Whole");
  await ide.sees("td.written-column", ["", "", "", "heap[3] = 3"]);
});
