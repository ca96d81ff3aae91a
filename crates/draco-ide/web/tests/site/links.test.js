import assert from "node:assert/strict";
import { contentsOf, fragmentFor, payloadOf } from "../harness/links.js";
import { eventually, main, scenario } from "../harness.js";

const THEIRS = { "a.dpp": main('imprimir("suyo");') };

scenario(
  "a link opens a copy, runs nothing, and later leads back to that copy",
  { "a.dpp": "// mío" },
  async (ide, page) => {
    const link =
      ide.url +
      fragmentFor("share", "tareas", { "a.dpp": THEIRS["a.dpp"].replaceAll("\n", "\r\n") });
    await page.goto(`${link}).`);
    await ide.seesProject("tareas (2)");
    await ide.seesSource(THEIRS["a.dpp"]);
    assert.equal(page.url(), ide.url);
    assert.deepEqual(await ide.texts(".verdict, .console .cm-line:not(:has(.cm-placeholder))"), []);
    await page.goBack();
    await ide.seesSource("// mío");

    await ide.start(link);
    await ide.seesSource(THEIRS["a.dpp"]);
    await ide.page.keyboard.type("// nota\n");
    await eventually(async () => (await ide.project("tareas (2)"))["a.dpp"], /^\/\/ nota\n/);
    await ide.newTab(link);
    await ide.click("Go on with mine");
    await ide.seesSource(/^\/\/ nota/);
    await ide.newTab(link);
    await ide.click("Open a new copy");
    await ide.seesProject("tareas (3)");
    await ide.seesSource(THEIRS["a.dpp"]);
    assert.deepEqual(await ide.project(), { "a.dpp": "// mío" });
  },
);

scenario("the link that the site makes opens in another browser", THEIRS, async (ide, page) => {
  await ide.click("Share…");
  await eventually(() => page.locator(".link").inputValue(), /#share=/);
  const link = await page.locator(".link").inputValue();
  await ide.forget();
  await ide.start(link);
  await ide.seesSource(THEIRS["a.dpp"]);
  await ide.click("Run");
  await ide.seesOutput("suyo\n");
});

scenario(
  "a bad link is explained, and leads on to one's own project",
  { "a.dpp": "// mío" },
  async (ide, page) => {
    const sound = fragmentFor("share", "x", THEIRS);
    const holding = (files) => `#share=${payloadOf({ name: "x", open: "", files })}`;
    const bad = [
      [sound.slice(0, -3), /cut short/],
      [sound.slice(0, 40) + sound.slice(44), /cut short/],
      ["#share=", /cut short/],
      [holding([["../a.dpp", ""]]), /damaged/],
      [
        holding([
          ["a", ""],
          ["a/b", ""],
        ]),
        /damaged/,
      ],
      [holding([["a.dpp", 7]]), /damaged/],
      [sound.replace("=1.", "=2."), /newer Draco/],
      [holding([["a.dpp", " ".repeat(9 << 20)]]), /MAX_LINK_BYTES/],
      [`#share=1.${"A".repeat(500_000)}`, /MAX_LINK_CHARS/],
    ];
    for (const [fragment, message] of bad) {
      await page.goto("about:blank");
      await page.goto(ide.url + fragment);
      await ide.sees("dialog p", message);
    }
    await ide.click("OK");
    await ide.seesSource("// mío");
    assert.equal((await ide.stored()).projects.length, 1);
  },
);

scenario(
  "in a course page it shows the program, its console and its canvas, with no storage",
  null,
  async (ide, page) => {
    const files = { "a.dpp": main('punto(9, 9, "#F00", leerEntero());'), "b.dpp": "" };
    const frame = (fragment) =>
      `<iframe width="700" height="480" src="${ide.url}${fragment}"></iframe>`;
    const frames = [fragmentFor("embed", "x", files), "#embed=1.H4sI"].map(frame).join("");
    ide.writeToDisk("curso.html", `<div style="height: 2000px"></div>${frames}`);
    ide.host.folders.set("/aula/", ide.folder);
    await ide.newTab(`${ide.host.origin.replace("127.0.0.1", "localhost")}/aula/curso.html`);
    await page.close();
    const [inner, broken] = [0, 1].map((n) => ide.page.locator("iframe").nth(n).contentFrame());
    await inner.getByRole("textbox", { name: "a.dpp" }).waitFor();
    await broken.getByText("cut short").waitFor();
    assert.equal(await ide.page.evaluate(() => scrollY), 0);
    assert.equal(await inner.locator(".verdict, .banner, .side, .rail").count(), 0);

    await inner.getByRole("button", { name: "Run" }).click();
    await inner.getByRole("textbox", { name: "Input" }).fill("40");
    await ide.press("Enter");
    await inner.locator(".stage img").waitFor();
    await ide.retype(inner.getByRole("textbox", { name: "a.dpp" }), "// otro");
    const onward = () => inner.getByRole("link", { name: "Open in Draco" }).getAttribute("href");
    await eventually(
      async () => contentsOf(await onward()).files,
      [
        ["a.dpp", "// otro"],
        ["b.dpp", ""],
      ],
    );
  },
  { prepare: (ide) => ide.refuseStorage() },
);
