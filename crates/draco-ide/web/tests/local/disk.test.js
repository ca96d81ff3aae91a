// What only `draco ide` has: a disk, and a server that can stop.

import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { eventually, main, scenario } from "../harness.js";

scenario("Exit saves, and leaves nothing of its own", { "a.dpp": "" }, async (ide, page) => {
  await page.keyboard.type("// fin");
  await ide.choose("File", "Exit");
  assert.deepEqual(await ide.exited, [0, null]);
  assert.equal(ide.read("a.dpp"), "// fin");
  assert.deepEqual(readdirSync(ide.folder), ["a.dpp"]);
});

scenario(
  "unsaved text survives a reload, and a server killed and started on another port",
  { "a.dpp": "// viejo" },
  async (ide, page) => {
    await page.keyboard.type("// uno ");
    await page.reload();
    await ide.seesSource("// uno // viejo");
    await page.keyboard.type("// dos ");
    const draft = () =>
      ide.read(`.draco/drafts/${readdirSync(join(ide.folder, ".draco/drafts")).at(-1)}`);
    await eventually(draft, /dos \/\/ uno/);

    await ide.kill();
    await ide.sees(".banner", /Draco has stopped/);
    await ide.forget();
    await ide.start();
    await ide.seesSource("// dos // uno // viejo");
    assert.equal(ide.read("a.dpp"), "// viejo");
    await ide.press("Control+s");
    await eventually(() => ide.read("a.dpp"), "// dos // uno // viejo");
    await eventually(() => ide.has(".draco"), false);
  },
);

scenario(
  "what is typed while the server is down is recovered on the same port",
  { "a.dpp": "" },
  async (ide, page) => {
    await ide.kill();
    await page.keyboard.type("// sin servidor");
    await ide.sees(".banner button", "Download unsaved files");
    await ide.start({ again: true });
    await ide.seesSource("// sin servidor");
    await ide.sees(".notice", "Unsaved text was recovered: a.dpp.");
  },
);

scenario(
  "a change on disk is followed, and never silently overwritten",
  { "a.dpp": "// uno" },
  async (ide, page) => {
    ide.write("a.dpp", "// dos.");
    await ide.seesSource("// dos.");
    await page.keyboard.type("// mío ");
    ide.write("a.dpp", "// tres..");
    await page.reload();
    await ide.seesSource(/mío/);

    await ide.click("Run");
    await ide.sees("dialog h2", "The file has changed");
    await ide.press("Enter");
    await ide.sees("dialog", []);
    assert.equal(ide.read("a.dpp"), "// tres..");

    await ide.press("Control+s");
    await ide.click("Load the disk's version");
    await ide.seesSource("// tres..");
    await page.getByRole("textbox", { name: "a.dpp" }).press("Control+z");
    ide.write("a.dpp", "// cuatro");
    await ide.press("Control+s");
    await ide.click("Overwrite with mine");
    await eventually(() => ide.read("a.dpp"), /mío/);
  },
);

scenario(
  "a file keeps its encoding until the user agrees to another",
  { "a.dpp": Buffer.from("// ñ\r\n", "latin1") },
  async (ide, page) => {
    await page.keyboard.type("// á\n");
    await ide.press("Control+s");
    await eventually(() => ide.read("a.dpp", "latin1"), "// á\r\n// ñ\r\n");
    await page.keyboard.type("// π");
    await ide.press("Control+s");
    await ide.click("Save as UTF-8");
    await eventually(() => ide.read("a.dpp"), "// á\r\n// π// ñ\r\n");
  },
);

// Only Linux tells the processor time of another process in so few lines.
if (existsSync("/proc/self/stat")) {
  scenario(
    "closing the page ends its run",
    { "a.dpp": main('imprimir("voy");\nmientras (verdadero) {}') },
    async (ide, page) => {
      const ticks = () =>
        Number(readFileSync(`/proc/${ide.server.pid}/stat`, "utf8").split(" ")[13]);
      const isBusy = async () => {
        const before = ticks();
        await sleep(500);
        return ticks() > before;
      };
      await ide.click("Run");
      await ide.seesOutput("voy\n");
      assert.ok(await isBusy());
      await page.close();
      await eventually(isBusy, false);
    },
  );
}
