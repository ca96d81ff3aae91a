import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { eventually, scenario } from "./harness.js";

scenario("an empty folder offers the examples", {}, async (ide) => {
  await ide.click("Add the examples");
  await ide.seesSource(/Hola, mundo/);
  await ide.click("Run");
  await ide.seesOutput(/^¡Hola, mundo!/);
  await ide.open("inventario.qz");
  await ide.click("Run");
  await ide.seesOutput(/café/);
});

scenario(
  "folders and files are made, renamed and closed, and Exit saves",
  { "a.dpp": "" },
  async (ide, page) => {
    await ide.click("New folder");
    await page.keyboard.type("año 1\n");
    await page.getByRole("treeitem", { name: "año 1", selected: true }).waitFor();
    await ide.click("New file");
    await page.keyboard.type("b\n");
    await page.getByRole("textbox", { name: "año 1/b.dpp" }).waitFor();
    await page.keyboard.type("// uno");

    await ide.press("F2");
    await page.getByRole("textbox", { name: "Name" }).fill("a.dpp");
    await ide.press("Enter");
    await ide.sees("dialog .complaint", /that name is taken/);
    await page.getByRole("textbox", { name: "Name" }).fill("c.dpp");
    await ide.press("Enter");
    await ide.sees(".file-tabs > div", ["a.dpp", "c.dpp"]);
    await page.getByRole("textbox", { name: "c.dpp" }).pressSequentially("//2");
    await ide.press("Alt+w");
    await ide.sees(".file-tabs > div", ["a.dpp"]);
    assert.equal(ide.read("c.dpp"), "//2// uno");

    await page.keyboard.type("// fin");
    await ide.click("File");
    await page.getByRole("menuitem", { name: "Exit" }).click();
    assert.deepEqual(await ide.exited, [0, null]);
    assert.equal(ide.read("a.dpp"), "// fin");
    assert.deepEqual(readdirSync(ide.folder).sort(), ["a.dpp", "año 1", "c.dpp"]);
  },
);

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

const MARKUP = "<img src=x class=planted>";

scenario(
  "names and output are text, never markup",
  {
    [`${MARKUP}.dpp`]: `vacio principal() { imprimir("${MARKUP}"); punto(1, 1, "#" + "${MARKUP}", 1); }`,
  },
  async (ide, page) => {
    await ide.click("Run");
    await ide.seesOutput(`${MARKUP}\n`);
    await ide.sees(".verdict", /<img src=x class=planted>\.dpp:1/);
    await ide.sees(".file-tabs > div", [`${MARKUP}.dpp`]);
    assert.equal(await page.locator(".planted").count(), 0);
  },
);

const LAST_COPY = "vacio principal() { imprimir(1); }";

scenario(
  "a file gone from the disk is brought back by Run, or on closing",
  { "a.dpp": LAST_COPY },
  async (ide) => {
    const lose = () => {
      ide.remove("a.dpp");
      return ide.sees(".saving", "No longer on the disk");
    };
    await lose();
    await ide.click("Run");
    await ide.seesOutput("1\n");
    await lose();
    await ide.press("Alt+w");
    await ide.click("Save it again");
    await ide.sees(".file-tabs > div", []);
    assert.equal(ide.read("a.dpp"), LAST_COPY);
  },
);
