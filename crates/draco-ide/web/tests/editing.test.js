import assert from "node:assert/strict";
import { eventually, scenario } from "./harness.js";

const DOUBLE = `entero doble(entero n) {
    retornar n * 2;
}
vacio principal() {
    imprimir(doble(21) + "!"); // fin
}
`;

scenario("a program is written, compiled and run by keyboard alone", {}, async (ide, page) => {
  await ide.press("Alt+n");
  await page.keyboard.type("suma\n");
  await page.getByRole("textbox", { name: "suma.dpp" }).waitFor();
  await page.keyboard.type("vacio principal() {\nsi (1 < 2) {\nimprimir(20 + 22);");
  const source = "vacio principal() {\n    si (1 < 2) {\n        imprimir(20 + 22);\n    }\n}";
  await ide.seesSource(source);
  await ide.sees(".status-bar .position", "Line 3, column 27");

  await ide.press("Control+b");
  await ide.sees(".verdict", "Success: compiled to suma.dasm.");
  await eventually(() => ide.read("suma.dpp"), source);
  ide.writeToDisk("suma.dpp", source);
  await eventually(() => ide.read("suma.dasm"), ide.draco("compile", "suma.dpp", "-o", "-"));
  await ide.press("Control+Enter");
  await ide.seesOutput("42\n");
  await ide.sees(".verdict", /^Finished/);
});

scenario(
  "indentation ignores brackets in strings, and knows DASM's words",
  { "a.dpp": 'imprimir("{");', "b.dasm": "" },
  async (ide, page) => {
    await ide.sees(".sheet.front .token-text", '"{"');
    await ide.press("End", "Enter", "x");
    await ide.seesSource('imprimir("{");\nx');
    await ide.open("b.dasm");
    await page.keyboard.type("Function $f \n1\nEnd");
    await ide.seesSource("Function $f \n    1\nEnd");
  },
);

scenario(
  "code has the specification's colours in both themes",
  { "a.dpp": DOUBLE },
  async (ide, page) => {
    const colourOf = (text) =>
      page
        .locator(".sheet.front")
        .getByText(text, { exact: true })
        .evaluate((token) => {
          const [red, green, blue] = getComputedStyle(token).color.match(/\d+/g).map(Number);
          if (Math.max(red, green, blue) - Math.min(red, green, blue) < 16) return "grey";
          return red > green && green > blue
            ? "orange"
            : red > green
              ? "purple"
              : blue > green
                ? "blue"
                : "green";
        });
    for (const theme of ["light", "dark"]) {
      assert.equal(await page.locator("html").getAttribute("data-theme"), theme);
      const colours = await Promise.all(["retornar", '"!"', "21", "// fin"].map(colourOf));
      assert.deepEqual(colours, ["blue", "orange", "purple", "grey"]);
      await ide.click("Light or dark");
    }
  },
);

scenario(
  "an error is found while typing, jumped to and fixed",
  { "a.dpp": DOUBLE.replace("2;", "2") },
  async (ide, page) => {
    await ide.press("Control+Enter");
    await ide.sees(".problems tbody tr", /^Syntax.*a\.dpp:2:\d+$/);
    await page.locator(".problems tbody tr").click();
    await ide.sees(".status-bar .position", /^Line 2,/);
    await page.locator(".cm-lintRange, .cm-lintPoint").waitFor({ state: "attached" });
    await eventually(async () => {
      await ide.press("Alt+Enter");
      return (await ide.texts(".sheet.front .cm-line")).join("\n");
    }, DOUBLE);
    await ide.sees("#problems", "No errors.");
    await page.keyboard.type("nadie = 1;");
    await ide.sees(".problems tbody tr", /^Semantic.*nadie/m);
  },
);

scenario(
  "names are completed, described and followed into imports",
  {
    "a.dpp": 'importar("b.dpp");\nvacio principal() {\n    /*🐉*/ ',
    "b.dpp": "\nentero triple(entero n) { retornar 3 * n; }",
  },
  async (ide, page) => {
    await ide.press("Control+End");
    await page.keyboard.type("trip");
    await page.getByRole("option", { name: /triple/ }).click();
    await page.keyboard.type("(1);}");
    await ide.seesSource(/🐉\*\/ triple\(1\);\}$/u);
    const name = page.locator(".sheet.front .token-function", { hasText: "triple" });
    await name.hover();
    await ide.sees(".hover pre", "entero triple(entero n)");
    await name.click();
    await ide.press("F12");
    await ide.sees(".status-bar span", ["b.dpp", "Saved", "Line 2, column 8", "D++"]);
    await ide.press("Alt+Shift+F");
    await ide.seesSource(/{\n {4}retornar 3 \* n;\n}/);
  },
);

scenario(
  "Enter after a whole word starts a line, though the word is being suggested",
  { "a.dpp": "vacio principal() {}" },
  async (ide, page) => {
    await ide.press("End", "ArrowLeft");
    await page.keyboard.type("retornar", { delay: 30 });
    await page.getByRole("option", { name: "retornar" }).waitFor();
    await page.waitForTimeout(200); // Suggestions ignore keys just after they open.
    await ide.press("Enter");
    await ide.seesSource(/retornar\n/);
  },
);

scenario(
  "a call shows the parameter that is being typed",
  { "a.dpp": "vacio principal() {}" },
  async (ide, page) => {
    await ide.press("End", "ArrowLeft");
    await page.keyboard.type("punto(1, 2,");
    await ide.sees(".hover b", "cadena color");
    await page.keyboard.type('"#000", 5);');
    await ide.sees(".hover", []);
  },
);

scenario("search marks every match, and replaces them", { "a.dpp": DOUBLE }, async (ide, page) => {
  await ide.press("Control+f");
  await page.keyboard.type("doble");
  await ide.sees(".cm-searchMatch", ["doble", "doble"]);
  await page.getByRole("textbox", { name: "Replace" }).pressSequentially("dos");
  await ide.click("replace all");
  await ide.seesSource(DOUBLE.replaceAll("doble", "dos"));
});

scenario(
  "the symbol table and the DASM lead to the source, and back",
  { "a.dpp": DOUBLE },
  async (ide, page) => {
    await ide.press("Alt+3");
    await ide.sees(".symbols td:first-child", ["doble", "n", "principal"]);
    await page.locator(".symbols tbody tr").last().click();
    await ide.sees(".status-bar .position", "Line 4, column 7");

    await ide.press("ArrowUp", "ArrowUp");
    await ide.sees("#dasm .line-linked", /retornar n \* 2;.*Mult/s);
    await ide.press("Control+End");
    await page.locator("#dasm .cm-line", { hasText: "Mult" }).click();
    await ide.sees(".sheet.front .line-linked", "    retornar n * 2;");
  },
);

scenario(
  "the page and the back end speak Spanish, or English on request",
  { "a.dpp": "vacio principal() { x = 1; }" },
  async (ide) => {
    await ide.click("Ejecutar");
    await ide.sees(".problems tbody tr", /^Semántico.*no existe la variable x/);
    await ide.click("English");
    await ide.click("Run");
    await ide.sees(".problems tbody tr", /^Semantic.*there is no variable x/);
  },
  { locale: "es" },
);

scenario(
  "keys typed with AltGr, or with Alt and the keypad, are left to the text",
  { "a.dpp": DOUBLE },
  async (_, page) => {
    const taken = await page.locator(".sheet.front .cm-content").evaluate((content) =>
      [..."[]{}\\|@#gnwacf12", "ArrowUp", "ArrowDown"].filter((key) => {
        const held = { ctrlKey: true, altKey: true, bubbles: true, cancelable: true };
        return !content.dispatchEvent(new KeyboardEvent("keydown", { key, ...held }));
      }),
    );
    assert.deepEqual(taken, []);
    const keypad = { key: "1", code: "Numpad1", altKey: true, bubbles: true, cancelable: true };
    assert.ok(
      await page.evaluate(
        (init) => document.body.dispatchEvent(new KeyboardEvent("keydown", init)),
        keypad,
      ),
    );
  },
);
