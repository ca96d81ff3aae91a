import assert from "node:assert/strict";
import { eventually, scenario } from "./harness.js";

const SUM = 'entero a = 2;\nescribir(a + 3 * 4);\nescribir("<b>&</b>");\n';

const node = (page, name) => page.locator("#syntax").getByRole("treeitem", { name });
const seesCursor = (ide, line, column) => ide.sees(".position", `Line ${line}, column ${column}`);
const seesChosen = (ide, text) => ide.sees(".node[aria-selected] > text:last-of-type", [text]);

scenario("the tree selects, folds, zooms and follows edits", { "a.td": SUM }, async (ide, page) => {
  await ide.show("Syntax tree");
  const product = node(page, /operator \*/);
  await product.locator(".box").click();
  await seesCursor(ide, 2, 14);
  await ide.sees(".node > text", /"<b>&<\/b>"/);

  await product.locator(".knob").click();
  await node(page, /number 4/).waitFor({ state: "detached" });
  await ide.press("Space", "ArrowUp");
  await seesChosen(ide, "+");
  await node(page, /number 4/).waitFor();
  await ide.press("ArrowDown", "ArrowRight");
  await seesChosen(ide, "*");

  const box = () => product.locator(".box").boundingBox();
  const before = await box();
  await ide.press("+");
  const near = await box();
  assert.ok(near.width > 1.2 * before.width);
  await page.mouse.move(near.x + 9, near.y + 9);
  await page.mouse.down();
  await page.mouse.move(near.x - 51, near.y + 9, { steps: 3 });
  await page.mouse.up();
  assert.equal(Math.round((await box()).x - near.x), -60);
  await ide.press("0");
  assert.ok((await box()).width < near.width);

  // What the node selected is what typing replaces.
  await ide.press("Alt+0");
  await page.keyboard.type("77");
  await ide.seesSource(/a \+ 77\)/);
  await seesChosen(ide, "77");

  ide.writeToDisk("b.td", SUM.replace("3 * 4", "77"));
  const saved = await ide.downloaded(() => ide.choose("Download", "The tree as text"));
  assert.deepEqual(saved, [
    "a.txt",
    ide.draco("ast", "b.td", "--locale", "en").replace("b.td", "a.td"),
  ]);
  await ide.click("Postfix");
  await ide.sees(".postfix td:last-child", /^a 77 \+/);
});

const LONG = `entero a;\n${Array.from({ length: 2000 }, (_, n) => `a = a + ${n};\n`).join("")}`;

scenario("a long file's views lead to its last line", { "a.td": LONG }, async (ide, page) => {
  await ide.press("Control+End", "ArrowUp", "End", "ArrowLeft");
  await ide.show("Syntax tree");
  await ide.sees("#syntax .remark", /1801 branches do not fit/);
  await ide.click("Find the cursor's node");
  await seesChosen(ide, "1999");
  await page.locator(".node[aria-selected] .box").click();
  await seesCursor(ide, 2001, 9);

  // The text arrives while its editor is hidden, which must not make it lay out all of it.
  await page.evaluate(() => {
    const lines = document.querySelector("#c .cm-content");
    const count = () => {
      window.mostLines = Math.max(window.mostLines ?? 0, lines.childElementCount);
    };
    new MutationObserver(count).observe(lines, { childList: true });
  });
  await ide.show("Three-address C");
  await ide.sees("#c .line-linked", /1999/);
  assert.ok((await page.evaluate(() => window.mostLines)) < 1000);

  await ide.show("Quadruples");
  await ide.sees(".quads .linked", /a1999/);

  // There are more constants than addresses, and the refusal must leave a way back.
  await ide.click("Addresses");
  await ide.sees("#quads .obstacle", /MAX_RANGE_SIZE/);
  await ide.click("Addresses");
  await ide.sees("#quads .obstacle", []);
});

const LOOP = {
  "a.dpp":
    'importar("b.dpp");\nvacio principal() {\n    para (entero i = 0; i < 3; i++) {\n        imprimir(triple(i));\n    }\n}\n',
  "b.dpp": "entero triple(entero n) {\n    retornar n * 333;\n}\n",
};

scenario("the C leads to its source, and tells why it stops", LOOP, async (ide, page) => {
  await ide.show("Three-address C");
  await page.locator("#c .folded").waitFor();
  const [name, text] = await ide.downloaded(() => ide.click("Download the C"));
  ide.draco("compile", "a.dpp", "--emit", "c", "--locale", "en");
  assert.deepEqual([name, text], ["a.c", ide.readFromDisk("a.c")]);

  await page
    .locator("#c .cm-line", { hasText: /\* 333;$/ })
    .last()
    .click();
  await ide.sees(".status-bar", /^b\.dpp.*Line 2,/);
  await ide.sees("#c .line-linked", /333/);
  await ide.sees("#c .view-bar .name", "a.c");

  await ide.open("a.dpp");
  await ide.press("Control+End", "ArrowUp");
  await page.keyboard.insertText('punto(1, 1, "#000", 1);');
  await ide.sees("#c .obstacle", /draw.*a\.dpp:6$/);
});

scenario("quadruples jump, and show their tables by address", LOOP, async (ide, page) => {
  await ide.show("Quadruples");
  await page.locator(".quads tr", { hasText: "333" }).click();
  await ide.sees(".status-bar", /^b\.dpp.*Line 2,/);
  const jump = page.locator(".quads .jump").last();
  const target = await jump.textContent();
  await jump.click();
  await ide.sees(".quads tr:focus td:first-child", target);

  await ide.click("Addresses");
  await ide.click("Constants");
  const constant = page.locator(".constants tr", { hasText: /^333/ }).locator("td").last();
  await eventually(() => constant.textContent(), /^\d+$/);
  const address = await constant.textContent();
  await ide.click("Functions");
  await ide.sees(".directory tbody tr", /tripleentero.*\nnenteroparameter\d+/);
  await ide.click("Code");
  await ide.sees(".quads tbody tr", new RegExp(`\\*\\d+${address}`));
});

scenario(
  "the grammar is that of the file in front",
  { "a.td": SUM, "b.acl": "" },
  async (ide, page) => {
    await ide.show("Gramática");
    await ide.sees("#grammar .cm-line", /"repetir"/);
    await page.getByRole("textbox", { name: "Gramática" }).focus();
    await ide.press("End", ...Array(7).fill("ArrowLeft"), "Enter");
    await ide.sees("#grammar .line-linked", /^statement +=/);
    await ide.open("b.acl");
    await ide.sees("#grammar .cm-line", /"clase"/);

    // Spanish has the longer words.
    for (const tab of await page.locator(".rail button").all()) {
      assert.ok(await tab.evaluate((it) => it.scrollWidth <= it.clientWidth));
    }
    assert.equal((await page.locator(".toolbar:visible").boundingBox()).height, 44);
  },
  { locale: "es" },
);

scenario(
  "a skeleton is indented, Tab goes through its blanks, and Undo takes it out",
  { "a.dpp": "vacio principal() {}\n" },
  async (ide, page) => {
    await ide.press("End", "ArrowLeft");
    await ide.choose("Insert", "While");
    await page.keyboard.type("1 < 2");
    await ide.press("Tab", "Alt+I");
    await page.getByRole("menuitem", { name: "Print", exact: true }).focus();
    await ide.press("Enter");
    await page.keyboard.type("5");
    const lines = [
      "vacio principal() {",
      "    mientras (1 < 2) {",
      "        imprimir(5);",
      "    }",
      "}",
      "",
    ];
    await ide.seesSource(lines);

    await ide.choose("Insert", "While");
    await ide.seesSource(/imprimir\(5\);\n {8}mientras \(.*\n {12}\n {8}\}/);
    await ide.press("Control+Z");
    await ide.seesSource(lines);
  },
);

scenario(
  "a skeleton goes inside a block whose brace has its own line",
  { "a.td": "si (falso)\n{\n}" },
  async (ide) => {
    await ide.press("End");
    await ide.choose("Insert", "Print");
    await ide.seesSource(/^si \(falso\)\n\{\n {4}escribir.*\n\}$/);
  },
);

scenario("the WebAssembly stands beside the DASM, tied to the source", LOOP, async (ide, page) => {
  await ide.show("WebAssembly");
  await page.locator("#wasm .cm-line", { hasText: "(module" }).waitFor();
  const [name, text] = await ide.downloaded(() => ide.click("Download the WebAssembly text"));
  assert.equal(name, "a.wat");
  assert.match(text, /\(func \$triple#\d .*i64\.const 333\s+i64\.mul/s);

  await page.locator(".sheet.front .cm-line", { hasText: "imprimir" }).click();
  await ide.sees("#wasm .line-linked", /Call \$triple.*call \$triple#/s);
  await page.locator("#wasm .cm-line", { hasText: "call $triple#" }).first().click();
  await ide.sees(".status-bar", /^a\.dpp.*Line 4,/);
});
