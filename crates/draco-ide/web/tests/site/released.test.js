import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { fixture } from "../harness/ide.js";
import { eventually, scenario } from "../harness.js";

const frozen = (name) => JSON.parse(readFileSync(fixture(`site-1/${name}.json`)));

async function greets(ide) {
  await ide.seesSource(/^importar/);
  await ide.click("Run");
  await ide.seesOutput("¡Hola, Íñigo! 🐉\n");
}

scenario("links of format 1 are opened", null, async (ide) => {
  for (const fragment of Object.values(frozen("links"))) {
    await ide.newTab(ide.url + fragment);
    await greets(ide);
  }
  assert.ok("año 1/saludo.dpp" in (await ide.project("Práctica 1")));
});

scenario(
  "storage of format 1 is opened, with the journal that a killed tab left",
  null,
  async (ide) => {
    await greets(ide);
    await ide.sees(".file-tabs > div", ["hello.dpp", "saludo.dpp", "principal.dpp"]);
    await ide.sees("#files .row", ["año 1", "vacía", "hello.dpp", "principal.dpp"]);
    await eventually(async () => (await ide.project("Práctica 1"))["principal.dpp"], /diario$/);
    await ide.click("Projects…");
    await ide.sees(".projects .name", ["Práctica 1", "My project"]);
  },
  { prepare: (ide) => ide.seed(frozen("storage")) },
);
