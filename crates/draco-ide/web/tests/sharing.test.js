import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { contentsOf } from "./harness/links.js";
import { eventually, scenario } from "./harness.js";

async function openDialog(ide) {
  await ide.click("Share…");
  await ide.page.getByRole("dialog").waitFor();
  // Only `draco ide` has to ask.
  for (const field of await ide.page.locator("dialog input").all())
    await field.fill("example.edu/draco");
}

const carried = (ide) => async () =>
  contentsOf(await ide.page.locator("dialog .link").inputValue());

scenario(
  "a link carries the project as it stands, or one file; and so does the HTML for a course page",
  { 'a"<ñ>.dpp': "// uno", "lib/b.dpp": "// dos" },
  async (ide, page) => {
    await page.keyboard.type("// 🐉 ");
    await openDialog(ide);
    const own = ['a"<ñ>.dpp', "// 🐉 // uno"];
    await eventually(async () => (await carried(ide)()).files, [own, ["lib/b.dpp", "// dos"]]);
    await ide.click("This file");
    await eventually(carried(ide), { name: own[0], open: own[0], files: [own] });

    await ide.click("For a course page");
    const html = await page.getByRole("textbox", { name: "HTML" }).inputValue();
    assert.match(
      html,
      /^<iframe title="a&#34;&#60;ñ&#62;\.dpp" [^<>]* src="http[^"]+\/#embed=1\.[\w-]+"><\/iframe>$/,
    );
    await ide.click("Copy");
    await ide.sees("dialog .primary", "Copied");
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), html);
  },
  { permissions: ["clipboard-read", "clipboard-write"] },
);

scenario(
  "a project too large for a link says so",
  { "a.dpp": "", "ruido.txt": randomBytes(400_000).toString("hex") },
  async (ide, page) => {
    await openDialog(ide);
    await ide.sees("dialog .complaint", /too much for a link.*MAX_LINK_CHARS/);
    assert.ok(await page.getByRole("button", { name: "Copy" }).isDisabled());
    await ide.click("This file");
    await eventually(async () => (await carried(ide)()).files, [["a.dpp", ""]]);
  },
);
