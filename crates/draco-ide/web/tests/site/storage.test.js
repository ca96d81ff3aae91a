import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { unzip } from "../harness/zip.js";
import { eventually, main, scenario } from "../harness.js";

const editor = (page, path = "a.dpp") => page.getByRole("textbox", { name: path, exact: true });

/** From now on, nothing that the page asks of the database is done. */
function stallDatabase(page) {
  return page.evaluate(() => {
    IDBDatabase.prototype.transaction = () => ({
      objectStore: () => ({ get: () => new Promise(() => {}) }),
    });
  });
}

scenario(
  "text is stored as it is typed, and the browser is asked to keep it",
  { "a.dpp": "" },
  async (ide, page) => {
    await page.evaluate(() => {
      navigator.storage.persist = async () => (window.hasAsked = true);
    });
    await page.keyboard.type("// uno");
    await eventually(() => ide.read("a.dpp"), "// uno");
    await ide.sees(".saving", "Saved");
    assert.ok(await page.evaluate(() => window.hasAsked));
    await ide.click("File");
    await ide.sees("[role=menuitem]", /^(?!.*(Exit|Save)).*Download the project/s);
  },
);

scenario(
  "a tab killed before the database has heard loses nothing",
  { "a.dpp": "" },
  async (ide, page) => {
    await page.keyboard.type("// uno");
    await eventually(() => ide.read("a.dpp"), "// uno");
    await stallDatabase(page);
    await page.keyboard.type(" dos");
    const witness = await ide.context.newPage();
    await witness.goto(`${ide.url}LICENSES.txt`);
    await eventually(() => witness.evaluate(() => Object.values(localStorage).join()), /uno dos/);
    const crashed = page.waitForEvent("crash");
    (await ide.context.newCDPSession(page)).send("Page.crash").catch(() => {});
    await crashed;

    await ide.start();
    await ide.seesSource("// uno dos");
    await eventually(() => ide.project(), { "a.dpp": "// uno dos" });
  },
);

scenario("two tabs follow each other", { "a.dpp": "", "b.dpp": "" }, async (ide, first) => {
  await ide.start();
  const second = ide.page;
  await editor(second).pressSequentially("// dos");
  await eventually(() => editor(first).textContent(), "// dos");
  await ide.open("b.dpp");
  await editor(second, "b.dpp").pressSequentially("// b");
  await editor(first).press("End");
  await editor(first).pressSequentially(" uno");
  await eventually(() => ide.project(), { "a.dpp": "// dos uno", "b.dpp": "// b" });
});

scenario(
  "when two tabs change one file at once, both texts are kept",
  { "a.dpp": "" },
  async (ide, page) => {
    // A transaction that stays open holds back the other tab's write, and then this one's.
    await page.evaluate(async () => {
      const opening = indexedDB.open("draco");
      await new Promise((resolve) => opening.addEventListener("success", resolve));
      const transaction = opening.result.transaction(["projects", "files"], "readwrite");
      const files = transaction.objectStore("files");
      files.put({ project: "test", path: "a.dpp", text: "// suyo", version: ["other", 1] });
      const wait = () => {
        if (!window.isReleased) files.count().onsuccess = wait;
      };
      wait();
    });
    await page.keyboard.type("// mío");
    await page.evaluate(() => Object.assign(window, { isReleased: true }).isReleased);
    await ide.sees(".notice", "Another tab changed the same file. Its text is kept in a (2).dpp.");
    await eventually(() => ide.project(), { "a.dpp": "// mío", "a (2).dpp": "// suyo" });
    await ide.sees("#files .row", ["a (2).dpp", "a.dpp"]);
  },
);

scenario(
  "full storage is told of, stops nothing, and is tried again",
  null,
  async (ide, page) => {
    await ide.open("a.dpp");
    const { cdp, origin } = ide.quota;
    const noise = `// ${randomBytes(200_000).toString("hex")}\n`;
    await page.keyboard.insertText(noise);
    await ide.sees(".banner", /storage is full.*only in this tab/);
    await ide.sees(".saving", "Only in this tab");
    await ide.click("Run");
    await ide.seesOutput("sigo\n");
    const [name, zip] = await ide.downloaded(() => ide.click("Download"), null);
    assert.deepEqual(
      [name, await unzip(zip)],
      ["tareas.zip", { "a.dpp": noise + main('imprimir("sigo");') }],
    );

    await cdp.send("Storage.overrideQuotaForOrigin", { origin });
    await ide.sees(".banner", []);
    assert.ok((await ide.read("a.dpp")).startsWith(noise));
  },
  {
    async prepare(ide) {
      const cdp = await ide.context.newCDPSession(await ide.context.newPage());
      ide.quota = { cdp, origin: ide.host.origin };
      await cdp.send("Storage.overrideQuotaForOrigin", {
        origin: ide.host.origin,
        quotaSize: 100_000,
      });
      // Not before, because Chromium remembers for a while how much room there was.
      await ide.seedProject({ "a.dpp": main('imprimir("sigo");') });
    },
  },
);

scenario(
  "refused storage is told of, and leaving with edits is questioned",
  null,
  async (ide, page) => {
    await ide.sees(".banner", /does not let the site store anything/);
    await editor(page, "hello.dpp").click();
    await page.keyboard.type("// mío");
    await ide.click("Run");
    await ide.seesOutput(/^Hello/);
    const [, zip] = await ide.downloaded(() => ide.click("Download"), null);
    assert.match((await unzip(zip))["hello.dpp"], /mío/);
    const [question] = await Promise.all([
      page.waitForEvent("dialog"),
      page.close({ runBeforeUnload: true }),
    ]);
    assert.equal(question.type(), "beforeunload");
    await question.accept();
  },
  { prepare: (ide) => ide.refuseStorage() },
);

scenario(
  "a database that a later release has changed is left alone",
  { "a.dpp": "" },
  async (ide, page) => {
    await page.evaluate(
      () =>
        new Promise((resolve) => indexedDB.open("draco", 2).addEventListener("success", resolve)),
    );
    await ide.sees(".banner", /A newer Draco/);
  },
);

scenario(
  "files and folders are renamed and deleted",
  { "a.dpp": "// a", "lib/b.dpp": "// b" },
  async (ide, page) => {
    const rename = async (name) => {
      await page.getByRole("textbox", { name: "Name" }).fill(name);
      await ide.press("Enter");
    };
    await page.getByRole("treeitem", { name: "lib" }).click();
    await ide.click("Rename");
    await rename("lib/dentro");
    await ide.sees(".complaint", /cannot go inside itself/);
    await rename("../fuera");
    await ide.sees(".complaint", /will not do as a name/);
    await rename("a.dpp/lib");
    await ide.sees(".complaint", /a\.dpp: that name is taken/);
    await rename("otra/lib");
    await eventually(() => ide.project(), { "a.dpp": "// a", "otra/lib/b.dpp": "// b" });

    await ide.sees("dialog", []);
    await ide.click("Delete");
    await ide.sees("dialog p", "otra/lib and all that is in it will be gone for good.");
    await ide.click("Delete");
    await eventually(() => ide.project(), { "a.dpp": "// a", otra: null });
    await ide.open("a.dpp");
    await ide.choose("File", "Delete");
    await ide.sees("dialog p", /^a\.dpp/);
    await ide.click("Delete");
    await ide.sees(".file-tabs > div", []);
    await eventually(() => ide.project(), { otra: null });
  },
);

scenario(
  "projects are made, renamed, turned to and deleted",
  { "a.dpp": "// a" },
  async (ide, first) => {
    const names = async () => (await ide.stored()).projects.map(({ name }) => name).sort();
    await ide.start();
    await ide.click("Projects…");
    await ide.click("New project");
    await ide.page.keyboard.type("Práctica 2\n");
    await ide.seesProject("Práctica 2");
    await ide.seesSource(/Hello/);
    await first.reload();
    await editor(first).waitFor();

    await ide.click("Projects…");
    await ide.click("Rename Práctica 2");
    await ide.page.keyboard.type("Otra\n");
    await ide.seesProject("Otra");
    await ide.click("Projects…");
    await ide.click("Delete tareas");
    await ide.click("Delete");
    await ide.sees(".projects .name", ["Otra"]);
    assert.deepEqual(await names(), ["Otra"]);

    // The tab that still has it says so, and an edit there brings all of it back.
    await first.locator(".banner", { hasText: "has been deleted" }).waitFor();
    await editor(first).pressSequentially("//");
    await eventually(() => ide.project(), { "a.dpp": "//// a" });
    await ide.press("Escape");
    await ide.click("Projects…");
    await ide.click("tareas");
    await ide.seesProject("tareas");
    await ide.open("a.dpp");
    await ide.seesSource("//// a");
  },
);
