import assert from "node:assert/strict";
import { contentsOf } from "../harness/links.js";
import { eventually, scenario } from "../harness.js";

scenario(
  "the site's address is asked for and remembered, and what is not text is left out",
  {
    "a.dpp": "// uno",
    "foto.png": Buffer.from([0x89, 0x50, 0, 0, 1, 0, 0, 0, 0xff]),
    ".secreto": "x",
  },
  async (ide, page) => {
    const link = () => page.getByRole("textbox", { name: "Link" }).inputValue();
    const address = page.getByRole("textbox", { name: /address/ });
    await ide.choose("File", "Share…");
    await ide.sees("dialog .hint", /cannot carry foto\.png/);
    assert.equal(await link(), "");
    await address.fill("javascript://x");
    assert.equal(await link(), "");
    await address.fill("http://lab:8000/draco/index.html?x#share=old");
    await eventually(link, /^http:\/\/lab:8000\/draco\/index\.html#share=1\./);
    await address.fill("example.edu/año");

    await page.reload();
    await ide.seesSource("// uno");
    await ide.choose("File", "Share…");
    await eventually(link, /^https:\/\/example\.edu\/a%C3%B1o\/#share=1\./);
    assert.deepEqual(contentsOf(await link()).files, [["a.dpp", "// uno"]]);
  },
);
