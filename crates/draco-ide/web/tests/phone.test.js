import assert from "node:assert/strict";
import { eventually, main, PHONE, scenario } from "./harness.js";

/** What is left of the screen above a keyboard. */
const ABOVE_KEYBOARD = { width: 360, height: 340 };

/** Waits until all of an element is on the screen, with nothing over its middle. */
function isInSight(locator) {
  const check = (element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const front = document.elementFromPoint((left + right) / 2, (top + bottom) / 2);
    const { width, height } = visualViewport;
    return left >= 0 && top >= 0 && right <= width && bottom <= height && element.contains(front);
  };
  return eventually(() => locator.evaluate(check));
}

async function showsOnly(ide, region) {
  await eventually(() => ide.texts(".side, .editor-area, .bottom, .right", "className"), [region]);
  const widths = () => [
    innerWidth,
    document.documentElement.scrollWidth,
    document.body.scrollWidth,
  ];
  assert.deepEqual(await ide.page.evaluate(widths), [360, 360, 360]);
}

scenario(
  "on a phone a program is written with the row of keys, run, answered and seen to draw",
  { "a.dpp": "\n".repeat(40) },
  async (ide, page) => {
    await showsOnly(ide, "editor-area");
    await page.locator(".sheet.front .cm-line").nth(15).tap();
    await page.setViewportSize(ABOVE_KEYBOARD);
    await isInSight(page.locator(".sheet.front .cm-activeLine"));
    for (const sign of '{}()[];"=')
      await isInSight(page.getByRole("button", { name: sign, exact: true }));
    const source =
      'vacio principal() {entero n[1]; n[0] = leerEntero(); punto(9, 9, "#F00", n[0]);}';
    for (const piece of source.split(/([{}()[\];"=])/).filter(Boolean)) {
      await (/^[{}()[\];"=]$/.test(piece) ? ide.click(piece) : page.keyboard.insertText(piece));
    }
    await ide.sees(".sheet.front .cm-activeLine", source);

    await ide.click("Run");
    await isInSight(page.locator(".input-line input:focus"));
    await showsOnly(ide, "bottom");
    await ide.answer("30");
    await page.setViewportSize(PHONE.viewport);
    await isInSight(page.locator(".stage img"));
    await showsOnly(ide, "right");
    await page.locator(".stage img").tap();
    await ide.sees(".coordinates", /^x \d+, y \d+$/);
    await ide.click("Console");
    await ide.sees(".verdict", /^Finished/);
  },
  PHONE,
);

scenario(
  "on a phone a breakpoint is set, and the program is stepped and looked into",
  { "a.dpp": main("entero edad = leerEntero();\nedad = edad + 1;\nimprimir(edad);") },
  async (ide, page) => {
    const at = (text) => ide.sees(".sheet.front .line-current", text);
    const step = async (name) => {
      await page.locator(".step-bar:not([data-state=moving])").waitFor();
      await isInSight(page.getByRole("button", { name, exact: true }));
      await ide.click(name);
    };
    await page.locator(".sheet.front .cm-lineNumbers").getByText("3").tap();
    await ide.click("Debug");
    await page.locator(".step-bar[data-state=start]").waitFor();
    await step("Continue");
    await ide.answer("20");
    await at("edad = edad + 1;");
    await ide.sees(".situation", "Breakpoint");
    await step("Next line");
    await at("imprimir(edad);");

    await page.locator(".step-bar:not([data-state=moving])").waitFor();
    await page
      .locator(".sheet.front .cm-line", { hasText: "+ 1" })
      .tap({ position: { x: 20, y: 10 } });
    await ide.sees(".hover .value", "= 21");
    await step("Back");
    await ide.sees(".hover", []);
    await ide.click("Variables");
    await showsOnly(ide, "side");
    await ide.sees("#inspector .row .value", "20");
  },
  PHONE,
);

scenario(
  "on a phone an error is read and fixed by touch, and every panel, menu and dialog fits",
  { "a.dpp": main("entero edad = 1;\nimprimir(edda);") },
  async (ide, page) => {
    await page.locator(".cm-lintRange-error").tap();
    await isInSight(page.locator(".cm-diagnostic-error"));
    await page.locator(".cm-diagnosticAction").tap();
    await ide.seesSource(/imprimir\(edad\)/);

    await ide.click("Views");
    for (const tab of await page.locator(".rail button").locator("visible=true").all()) {
      await isInSight(tab);
      await tab.tap();
      await showsOnly(ide, "right");
    }
    await ide.choose("Insert", "While");
    await showsOnly(ide, "editor-area");
    await ide.click("Undo");
    await ide.click("Menu");
    await isInSight(page.getByRole("menu"));
    await page.getByRole("menuitem", { name: "New file" }).tap();
    await page.setViewportSize(ABOVE_KEYBOARD);
    await isInSight(page.getByRole("dialog"));
    await isInSight(page.getByRole("button", { name: "OK" }));
  },
  PHONE,
);

scenario(
  "a keyboard that covers the page without resizing it, as on iOS, hides nothing",
  { "a.dpp": "" },
  async (_, page) => {
    await page.locator(".sheet.front .cm-line").tap();
    await page.evaluate(() => {
      Object.defineProperties(visualViewport, {
        height: { value: 340 },
        offsetTop: { value: 100 },
      });
      visualViewport.dispatchEvent(new Event("resize"));
    });
    const [toolbar, keys] = await Promise.all(
      [".toolbar", ".sign-keys"].map((it) =>
        page.locator(it).locator("visible=true").boundingBox(),
      ),
    );
    assert.deepEqual([toolbar.y, keys.y + keys.height], [100, 440]);
  },
  PHONE,
);
