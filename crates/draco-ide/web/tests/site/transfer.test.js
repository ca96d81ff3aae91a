import assert from "node:assert/strict";
import { join } from "node:path";
import { unzip, zip } from "../harness/zip.js";
import { eventually, scenario } from "../harness.js";

const OPEN = "Open files or a zip…";
const TEXT = "// año\n";
const file = (name, contents) => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(contents),
});

/** Drops what is at these paths on the editor, as the system's file manager would. */
async function drop(ide, ...paths) {
  const cdp = await ide.context.newCDPSession(ide.page);
  const data = { items: [], files: paths.map((it) => join(ide.folder, it)), dragOperationsMask: 1 };
  const drag = (type) => cdp.send("Input.dispatchDragEvent", { type, x: 400, y: 90, data });
  await drag("dragEnter");
  await drag("dragOver");
  await ide.sees(".drop-cover", /Drop files/);
  await drag("drop");
}

scenario(
  "files are opened in every encoding, and what is not text is named",
  { "a.dpp": "" },
  async (ide) => {
    const marked = "\uFEFF// año\r\n";
    await ide.pick(OPEN, [
      file("utf8.dpp", marked),
      file("ansi.dpp", Buffer.from("// año\r\n", "latin1")),
      file("le.dpp", Buffer.from(marked, "utf16le")),
      file("be.dpp", Buffer.from(marked, "utf16le").swap16()),
      file("foto.png", [0x89, 0x50, 0, 0, 1, 0, 0, 0, 0xff]),
    ]);
    await ide.sees("dialog p", /foto\.png/);
    await ide.click("OK");
    await ide.seesSource(TEXT);
    const opened = Object.fromEntries(
      ["utf8", "ansi", "le", "be"].map((it) => [`${it}.dpp`, TEXT]),
    );
    await eventually(() => ide.project(), { "a.dpp": "", ...opened });
    assert.deepEqual(await ide.downloaded(() => ide.choose("File", "Download the file")), [
      "utf8.dpp",
      TEXT,
    ]);
  },
);

scenario(
  "a dropped file replaces one's own only on request",
  { "a.dpp": "// mío" },
  async (ide) => {
    ide.writeToDisk("a.dpp", "// otro");
    await drop(ide, "a.dpp");
    await ide.click("Keep both");
    await eventually(() => ide.project(), { "a.dpp": "// mío", "a (2).dpp": "// otro" });
    await ide.seesSource("// otro");
    await drop(ide, "a.dpp");
    await ide.click("Replace");
    await eventually(() => ide.read("a.dpp"), "// otro");
  },
);

scenario("a folder, chosen or dropped, becomes a project", { "a.dpp": "" }, async (ide) => {
  const files = { "b.dpp": TEXT, "lib/c.dpp": "// c" };
  for (const [path, text] of Object.entries({ ...files, ".git/HEAD": "x" }))
    ide.writeToDisk(`tarea/${path}`, text);
  await ide.pick("Open a folder…", join(ide.folder, "tarea"));
  await ide.seesProject("tarea");
  await ide.seesSource(TEXT);
  await drop(ide, "tarea");
  await ide.seesProject("tarea (2)");
  assert.deepEqual([await ide.project("tarea"), await ide.project("tarea (2)")], [files, files]);
  assert.deepEqual(await ide.project(), { "a.dpp": "" });
});

scenario(
  "a project goes out as a zip, and comes back",
  { "a.dpp": TEXT, "año/b.dpp": "" },
  async (ide, page) => {
    await ide.click("New folder");
    await page.keyboard.type("vacía\n");
    await ide.sees("dialog", []);
    const [name, bytes] = await ide.downloaded(() => ide.click("Download the project"), null);
    assert.deepEqual(await unzip(bytes), { "a.dpp": TEXT, "año/b.dpp": "", "vacía/": null });
    await ide.pick(OPEN, file(name, bytes));
    await ide.seesProject("tareas (2)");
    assert.deepEqual(await ide.project("tareas (2)"), { "a.dpp": TEXT, "año/b.dpp": "" });
  },
);

scenario(
  "zips from Windows and macOS keep their names, and no entry leads outside",
  { "a.dpp": "" },
  async (ide) => {
    const names = {
      windows: Buffer.from("tarea\\\xb5rbol a\xa4o.dpp", "latin1"),
      mac: Buffer.from("tarea/niño.dpp".normalize("NFD")),
    };
    const encodeText = (name) => new Uint8Array(names[name] ?? Buffer.from(name));
    const files = {
      windows: "// 1",
      mac: "// 2",
      "__MACOSX/tarea/._x": "\0",
      "tarea/../../x.dpp": "",
    };
    await ide.pick(
      OPEN,
      file("t.zip", await zip(files, { encodeText, useUnicodeFileNames: false })),
    );
    await ide.sees("dialog p", /^\.\.\/\.\.\/x\.dpp will not do as a name/);
    await ide.click("OK");
    await ide.seesProject("t");
    assert.deepEqual(await ide.project("t"), { "Árbol año.dpp": "// 1", "niño.dpp": "// 2" });
  },
);

scenario(
  "a zip that is damaged, locked or too large changes nothing",
  { "a.dpp": "" },
  async (ide) => {
    const refuses = async (name, bytes, message) => {
      await ide.pick(OPEN, file(name, bytes));
      await ide.sees(".notice", message);
    };
    const sound = await zip({ "a.dpp": "/".repeat(100_000) }, { dataDescriptor: false });
    /** The same zip, stating another size for its entry. */
    const stating = (size) => {
      const bytes = Buffer.from(sound);
      bytes.writeUInt32LE(size, 22);
      bytes.writeUInt32LE(size, bytes.indexOf("PK\x01\x02") + 24);
      return bytes;
    };
    await refuses("cut.zip", sound.subarray(0, 60), /cut\.zip is damaged/);
    await refuses("liar.zip", stating(10), /liar\.zip is damaged/);
    await refuses("huge.zip", stating(65 << 20), /MAX_IMPORT_BYTES/);
    await refuses("locked.zip", await zip({ "a.dpp": TEXT }, { password: "x" }), /has a password/);
    const many = Object.fromEntries(Array.from({ length: 2001 }, (_, n) => [`${n}.dpp`, ""]));
    await refuses("many.zip", await zip(many, { level: 0 }), /MAX_PROJECT_FILES/);
    assert.equal((await ide.stored()).files.length, 1);
  },
);
