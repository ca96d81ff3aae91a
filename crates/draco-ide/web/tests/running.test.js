import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { eventually, main, scenario } from "./harness.js";

const ENDLESS = main('imprimir("voy");\nmientras (verdadero) {}');

scenario(
  "a program reads what is typed",
  { "a.dpp": main('imprimir("Hola, " + leerCadena());\nimprimir(2 * leerEntero());') },
  async (ide, page) => {
    await ide.click("Run");
    await page.locator(".input-line input:focus").waitFor();
    await page.keyboard.type("Íñigo\n21\n");
    await ide.seesOutput("Íñigo\nHola, Íñigo\n21\n42\n");
    await ide.sees(".typed", ["Íñigo", "21"]);
  },
);

scenario(
  "a run-time error names its line",
  { "a.dpp": main("entero a[2], i = 2;\nimprimir(a[i]);") },
  async (ide) => {
    await ide.click("Run");
    await ide.sees(".verdict", /^a\.dpp:3 /);
    await ide.press("Alt+2");
    await ide.sees(".problems tbody tr", /^Run time/);
  },
);

const DRAWING = {
  "a.djs": `Point(100, 100, "#F44000", 80);\nRunMultDasm('b.dasm');`,
  "b.dpp": main('cadena(300, 560, "#000", leerCadena());'),
};

scenario(
  "the picture fills in during the run, and ends as the command line's",
  DRAWING,
  async (ide, page) => {
    const image = page.locator(".stage img");
    const height = () => image.evaluate((it) => it.naturalHeight);
    await ide.click("Run");
    await eventually(height, 500);
    await page.getByRole("textbox", { name: "Input" }).fill("año");
    await ide.press("Enter");
    await eventually(height, 600);

    await ide.click("Actual size");
    await image.hover({ position: { x: 120, y: 45 } });
    await ide.sees(".coordinates", /^x (119|120), y 4[45]$/);

    const [download] = await Promise.all([
      page.waitForEvent("download"),
      ide.click("Download the picture"),
    ]);
    ide.writeToDisk("b.dpp", DRAWING["b.dpp"].replace("leerCadena()", '"año"'));
    ide.draco("run", "a.djs", "--png", "expected.png");
    assert.equal(download.suggestedFilename(), "a.png");
    assert.deepEqual(readFileSync(await download.path()), ide.readFromDisk("expected.png", null));
  },
);

scenario(
  "a picture that is white on white says so",
  { "a.dpp": main('punto(9, 9, "#FFF", 5);') },
  async (ide) => {
    await ide.click("Run");
    await ide.sees(".browser .remark", /is white, like the canvas/);
  },
);

scenario("an endless loop is stopped", { "a.dpp": ENDLESS }, async (ide) => {
  await ide.click("Run");
  await ide.seesOutput("voy\n");
  await ide.click("Stop");
  await ide.sees(".verdict", "Stopped.");
});

scenario(
  "endless printing leaves the page usable",
  { "a.dpp": main("para (decimal i = 0; verdadero; i++) { imprimir(i); }") },
  async (ide, page) => {
    await ide.click("Run");
    await ide.sees(".console .remark", /not kept/);
    await page.getByRole("textbox", { name: "a.dpp" }).pressSequentially("// sigo aquí");
    await ide.seesSource(/sigo aquí/);
    await ide.click("Stop");
    await ide.sees(".verdict", "Stopped.");
    await ide.seesOutput(/\d{4}\.0\n?$/);
  },
);

scenario(
  "a long run's last lines all arrive",
  { "a.dpp": main("para (entero i = 1; i <= 300000; i++) { imprimir(i); }") },
  async (ide) => {
    await ide.click("Run");
    await ide.sees(".verdict", /^Finished/);
    await ide.seesOutput(/299999\n300000\n$/);
  },
);

scenario(
  "a program that lacks an argument offers to be given it",
  { "a.acl": "publica clase A { publica principal[cadena s, entero n] { mostrar[s, n + 1]; } }" },
  async (ide, page) => {
    await ide.click("Run");
    await ide.click("Arguments…");
    await page.getByRole("textbox", { name: "Arguments" }).fill("Ana Peña\n6");
    await ide.click("OK");
    await ide.sees(".status-bar", /Arguments: Ana Peña · 6/);
    await ide.click("Run");
    await ide.seesOutput("Ana Peña7");
  },
);
