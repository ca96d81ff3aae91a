// The real `draco ide`, on a folder of its own.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { DRACO, Ide } from "./ide.js";

export class LocalIde extends Ide {
  read = this.readFromDisk;
  write = this.writeToDisk;

  /** A new server on a new port; or `again` on the same one. */
  async start({ again = false } = {}) {
    const port = again ? new URL(this.url).port : "0";
    const options = ["--port", port, "--no-open", "--locale", this.options.locale];
    this.server = spawn(DRACO, ["ide", this.folder, ...options], {
      stdio: ["ignore", "pipe", "ignore"],
    });
    this.exited = once(this.server, "exit");
    const [line] = await Promise.race([
      once(createInterface(this.server.stdout), "line"),
      this.exited,
    ]);
    this.url = String(line).match(/http:\S+/)?.[0];
    assert.ok(this.url, "`draco ide` should print its address");
    await this.newTab();
    await this.ready();
  }

  async kill() {
    this.server?.kill("SIGKILL");
    await this.exited;
  }

  async dispose() {
    await this.context?.close();
    await this.kill();
    await super.dispose();
  }

  remove(path) {
    rmSync(join(this.folder, path));
  }

  has(path) {
    return existsSync(join(this.folder, path));
  }
}
