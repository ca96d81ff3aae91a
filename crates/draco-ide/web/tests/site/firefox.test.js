// The main path in Firefox, which Playwright cannot drive unless it is its own build.
// FIREFOX names the browser if it is not on the PATH.

import assert from "node:assert/strict";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { findBrowser } from "../chromium.js";
import { Host, PREFIX } from "../harness/host.js";
import { eventually, PATIENCE_MS } from "../harness/ide.js";
import { fragmentFor } from "../harness/links.js";

test("in Firefox a program is edited, answered, drawn, debugged and found after a reload", async (t) => {
  const host = await new Host().start();
  t.after(() => host.stop());
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findBrowser("FIREFOX", ["firefox-esr", "firefox"]),
    defaultViewport: { width: 1280, height: 720 },
    extraPrefsFirefox: { "intl.accept_languages": "en" },
    timeout: 4 * PATIENCE_MS,
  });
  t.after(() => browser.close());
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  const sees = (selector, expected) =>
    eventually(
      () => page.$$eval(selector, (all) => all.map((it) => it.textContent).join("\n")),
      expected,
    );
  const click = (name) => page.locator(`button[aria-label="${name}"][aria-disabled=false]`).click();
  const answer = async (line) => {
    await page.waitForSelector(".input-line input:focus");
    await page.keyboard.type(`${line}\n`);
  };

  await page.goto(host.origin + PREFIX + fragmentFor("share", "tareas", { "a.dpp": "" }));
  await page.locator(".sheet.front .cm-content").click();
  await page.keyboard.type(
    'vacio principal() {\nentero n = leerEntero();\nimprimir(2 * n);\npunto(9, 9, "#F00", n);',
  );
  await sees(".sheet.front .token-keyword", /entero/);
  await click("Run");
  await answer("21");
  await sees(".console .cm-line", "21\n42\n");
  await eventually(() => page.$eval(".stage img", (it) => it.naturalWidth), 500);

  await page.locator(".sheet.front .cm-lineNumbers .cm-gutterElement:nth-child(5)").click();
  await click("Debug");
  await click("Continue");
  await answer("4");
  await sees(".sheet.front .line-current", /punto/);
  await sees("#inspector .row .value", "4");
  await click("Back");
  await sees(".sheet.front .line-current", /imprimir/);
  await click("Stop");

  await eventually(
    () => page.evaluate(() => navigator.serviceWorker.controller?.state),
    "activated",
  );
  host.stop();
  await page.reload();
  await sees(".sheet.front .cm-line", /imprimir\(2 \* n\)/);
  await click("Run");
  await answer("5");
  await sees(".console .cm-line", "5\n10\n");
  assert.deepEqual(faults, []);
});
