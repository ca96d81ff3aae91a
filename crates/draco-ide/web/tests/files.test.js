import assert from "node:assert/strict";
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

scenario("folders and files are made, renamed and closed", { "a.dpp": "" }, async (ide, page) => {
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
  await ide.sees("dialog", []);
  await page.getByRole("textbox", { name: "c.dpp" }).pressSequentially("//2");
  await ide.press("Alt+w");
  await ide.sees(".file-tabs > div", ["a.dpp"]);
  await eventually(() => ide.read("c.dpp"), "//2// uno");
});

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
  { skip: process.env.DRACO_TARGET?.includes("windows") && "no name has `<` on Windows" },
);

const LAST_COPY = "vacio principal() { imprimir(1); }";

scenario(
  "a file that has gone is brought back by Run, or on closing",
  { "a.dpp": LAST_COPY },
  async (ide) => {
    const lose = async () => {
      await ide.remove("a.dpp");
      await ide.sees(".saving", "Deleted or moved");
    };
    await lose();
    await ide.click("Run");
    await ide.seesOutput("1\n");
    await lose();
    await ide.press("Alt+w");
    await ide.click("Save it again");
    await ide.sees(".file-tabs > div", []);
    await eventually(() => ide.read("a.dpp"), LAST_COPY);
  },
);
