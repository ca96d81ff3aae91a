// Starts the real `draco ide` on a folder of its own, and a browser on its page.
// DRACO names the binary, and CHROMIUM the browser if it is not on the PATH.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { after, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { findChromium } from "./chromium.js";

const DRACO =
  process.env.DRACO ?? fileURLToPath(new URL("../../../../target/debug/draco", import.meta.url));

/** Far longer than anything takes. It only turns a hang into a failure. */
const PATIENCE_MS = 30_000;

const browser = await chromium.launch({
  executablePath: findChromium(),
  args: ["--disable-gpu", "--disable-quic"],
});
after(() => browser.close());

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

/** A test with a project of `files`, the first of which is open. The page must log no error. */
export function scenario(name, files, body, { locale = "en" } = {}) {
  test(name, async () => {
    const ide = new Ide(locale);
    try {
      for (const [path, contents] of Object.entries(files)) ide.write(path, contents);
      await ide.start();
      const [first] = Object.keys(files);
      if (first) await ide.open(first);
      await body(ide, ide.page);
      assert.deepEqual(ide.faults, []);
    } finally {
      await ide.page?.context().close();
      await ide.kill();
      rmSync(ide.folder, { recursive: true });
    }
  });
}

class Ide {
  folder = mkdtempSync(join(tmpdir(), "draco José Peña año 1-"));
  faults = [];

  constructor(locale) {
    this.locale = locale;
  }

  /** A new server on a new port, in a browser that remembers nothing; or `again` the same two. */
  async start({ again = false } = {}) {
    const port = again ? new URL(this.page.url()).port : "0";
    const options = ["--port", port, "--no-open", "--locale", this.locale];
    this.server = spawn(DRACO, ["ide", this.folder, ...options], {
      stdio: ["ignore", "pipe", "ignore"],
    });
    this.exited = once(this.server, "exit");
    const [line] = await Promise.race([
      once(createInterface(this.server.stdout), "line"),
      this.exited,
    ]);
    const url = String(line).match(/http:\S+/)?.[0];
    assert.ok(url, "`draco ide` should print its address");

    if (!again) await this.page?.context().close();
    const viewport = { width: 1280, height: 720 };
    const context = again ? this.page.context() : await browser.newContext({ viewport });
    context.setDefaultTimeout(PATIENCE_MS);
    this.page = await context.newPage();
    this.page.on("pageerror", (error) => this.faults.push(error.stack));
    this.page.on("console", (message) => {
      const isRefusal = message.text().startsWith("Failed to load resource");
      if (message.type() === "error" && !isRefusal) this.faults.push(message.text());
    });
    this.page.on("request", (request) => {
      if (!/^(blob|data):/.test(request.url()) && !request.url().startsWith(url)) {
        this.faults.push(`fetched ${request.url()}`);
      }
    });
    await this.page.goto(url);
    await this.page.locator(".side .row, .side .remark").locator("visible=true").first().waitFor();
  }

  async kill() {
    this.server?.kill("SIGKILL");
    await this.exited;
  }

  /** Runs the command line in the project. */
  draco(...words) {
    return execFileSync(DRACO, words, { cwd: this.folder, encoding: "utf8", stdio: "pipe" });
  }

  write(path, contents) {
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(join(this.folder, path), contents);
  }

  read(path, encoding = "utf8") {
    return readFileSync(join(this.folder, path), encoding);
  }

  remove(path) {
    rmSync(join(this.folder, path));
  }

  has(path) {
    return existsSync(join(this.folder, path));
  }

  async open(path) {
    await this.page.getByRole("treeitem", { name: path, exact: true }).click();
    await this.page.getByRole("textbox", { name: path, exact: true }).waitFor();
  }

  click(name) {
    return this.page.getByRole("button", { name, exact: true }).last().click();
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
  async downloaded(action) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return [download.suggestedFilename(), readFileSync(await download.path(), "utf8")];
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  texts(selector) {
    return this.page.locator(selector).locator("visible=true").allTextContents();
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
