import assert from "node:assert/strict";
import { cpSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { fixture } from "../harness/ide.js";
import { eventually, scenario } from "../harness.js";

async function prepare(ide) {
  cpSync(fixture("ide-0.1/project"), ide.folder, { recursive: true });
  cpSync(fixture("ide-0.1/drafts"), join(ide.folder, ".draco/drafts"), { recursive: true });
  const stored = JSON.parse(readFileSync(fixture("ide-0.1/local-storage.json")));
  const entries = Object.entries(stored).map(([key, value]) => [
    key.replace("FOLDER", realpathSync(ide.folder)),
    value,
  ]);
  await ide.context.addInitScript((all) => {
    if (location.host) for (const [key, value] of all) localStorage.setItem(key, value);
  }, entries);
}

scenario(
  "the drafts and the browser's storage that release 0.1 wrote are opened",
  null,
  async (ide, page) => {
    await ide.sees(".file-tabs > div", ["saludo.acl", "a.dpp", "b.dpp", "cuenta.td"]);
    await ide.sees(".file-tabs [aria-selected=true]", "cuenta.td");
    assert.equal(await page.locator("html").getAttribute("data-theme"), "dark");
    await ide.show("Prueba de escritorio");
    await ide.click("Práctica");
    await eventually(() => page.locator(".given-input textarea").inputValue(), "2");
    await eventually(
      () => page.getByRole("textbox", { name: "n, fila 2", exact: true }).inputValue(),
      "2",
    );

    // Debugging saves the two drafts, and asks nothing if their files are known to be unchanged.
    await ide.click("Depurar");
    await page.locator(".step-bar[data-state=start]").waitFor();
    assert.equal(ide.read("año 1/a.dpp"), "// sin guardar: ñ\n// guardado\n");
    assert.equal(ide.read("b.dpp"), "// sin servidor // b\n");
    await ide.click("Continuar");
    await ide.answer("1");
    await ide.sees(".situation", "Punto de ruptura");
    await ide.sees(".sheet.front .line-current", /n = n - 1/);
    await ide.click("Detener");

    await ide.open("saludo.acl");
    await ide.click("Ejecutar");
    await ide.seesOutput("Ana Peña");
  },
  { prepare },
);
