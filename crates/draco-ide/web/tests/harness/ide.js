// A page of the IDE as a user sees it, whichever back end it has.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export const inTarget = (path) =>
  fileURLToPath(new URL(`../../../../../target/${path}`, import.meta.url));
export const fixture = (path) => fileURLToPath(new URL(`../fixtures/${path}`, import.meta.url));

export const DRACO = process.env.DRACO ?? inTarget("debug/draco");

/** Far longer than anything takes. It only turns a hang into a failure. */
export const PATIENCE_MS = 30_000;

/** Waits until `read` gives `expected`, or text that matches it. */
export async function eventually(read, expected = true) {
  const check = expected instanceof RegExp ? assert.match : assert.deepEqual;
  for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(25)) {
    try {
      return check(await read(), expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** A subclass adds `start`, and `read`, `write` and `remove` for the project's files. */
export class Ide {
  /** It has the files that the test wrote, for the command line to read. */
  folder = mkdtempSync(join(tmpdir(), "draco José Peña año 1-"));
  faults = [];

  constructor(browser, { locale = "en", ...options } = {}) {
    this.browser = browser;
    this.options = { viewport: { width: 1280, height: 720 }, locale, ...options };
  }

  async create(files) {
    for (const [path, contents] of Object.entries(files ?? {})) this.writeToDisk(path, contents);
    await this.forget();
  }

  /** Goes on in a browser that remembers nothing. */
  async forget() {
    await this.context?.close();
    this.context = await this.browser.newContext(this.options);
    this.context.setDefaultTimeout(PATIENCE_MS);
  }

  /** Opens a tab, which becomes `page`. It may fetch only what is under `this.url`. */
  async newTab(address = this.url) {
    const page = await this.context.newPage();
    page.on("pageerror", (error) => this.faults.push(error.stack));
    page.on("console", (message) => {
      const isRefusal = message.text().startsWith("Failed to load resource");
      if (message.type() === "error" && !isRefusal) this.faults.push(message.text());
    });
    const home = this.url;
    page.on("request", (request) => {
      const url = request.url();
      if (!/^(blob|data):/.test(url) && url !== address.split("#")[0] && !url.startsWith(home)) {
        this.faults.push(`fetched ${url}`);
      }
    });
    this.page = page;
    await page.goto(address);
    return page;
  }

  /** Waits until the page has started, and so listens for keys. */
  async ready() {
    await this.page
      .locator(".side .row, .side .remark:not([hidden])")
      .first()
      .waitFor({ state: "attached" });
  }

  async dispose() {
    await this.context?.close();
    rmSync(this.folder, { recursive: true });
  }

  /** Runs the command line in `folder`. */
  draco(...words) {
    return execFileSync(DRACO, words, { cwd: this.folder, encoding: "utf8", stdio: "pipe" });
  }

  writeToDisk(path, contents) {
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(join(this.folder, path), contents);
  }

  readFromDisk(path, encoding = "utf8") {
    return readFileSync(join(this.folder, path), encoding);
  }

  async open(path) {
    if (this.options.isMobile) await this.click("Files");
    await this.page.getByRole("treeitem", { name: path, exact: true }).click();
    await this.page.getByRole("textbox", { name: path, exact: true }).waitFor();
  }

  click(name) {
    const button = this.page.getByRole("button", { name, exact: true }).last();
    return this.options.hasTouch ? button.tap() : button.click();
  }

  /** Brings a panel to the front. */
  show(name) {
    return this.page.getByRole("tab", { name, exact: true }).click();
  }

  /** Chooses an item of a menu. */
  async choose(menu, name) {
    await this.click(menu);
    await this.page.getByRole("menuitem").getByText(name, { exact: true }).click();
  }

  /** The name and the text of the file that `action` downloads. */
  async downloaded(action, encoding = "utf8") {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return [download.suggestedFilename(), readFileSync(await download.path(), encoding)];
  }

  /** Replaces an editor's text. `fill` would select it behind the editor's back, and may lose a race. */
  async retype(editor, text) {
    await editor.press("Control+a");
    await editor.press("Delete");
    await editor.locator(".cm-line").nth(1).waitFor({ state: "detached" });
    await this.page.keyboard.insertText(text);
  }

  /** Answers the program's question. */
  async answer(line) {
    await this.page.locator(".input-line input:focus").fill(line);
    await this.press("Enter");
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Of each visible element. Playwright's own filter needs a method that `safari.js` takes away. */
  texts(selector, property = "textContent") {
    const read = (all, name) => {
      const hasArea = ({ width, height }) => width > 0 && height > 0;
      const isVisible = (it) =>
        hasArea(it.getBoundingClientRect()) && getComputedStyle(it).visibility === "visible";
      return all.filter(isVisible).map((it) => it[name]);
    };
    return this.page.locator(selector).evaluateAll(read, property);
  }

  /** Waits until the elements that `selector` finds have these texts, or together match. */
  sees(selector, expected) {
    const join = (texts) => (Array.isArray(expected) ? texts : texts.join("\n"));
    return eventually(async () => join(await this.texts(selector)), expected);
  }

  seesSource(expected) {
    return this.sees(".sheet.front .cm-line", expected);
  }

  seesOutput(expected) {
    return this.sees(".console .cm-line:not(:has(.cm-placeholder))", expected);
  }
}
