// `draco.js`, from Node.js.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { SITE } from "../harness/host.js";
import { command, main, REPOSITORY, run, runSource } from "./support.js";

test("it runs a program with input", async () => {
  const result = await runSource(main("imprimir(2 * leerEntero());"), { input: "21\r\n" });
  const quiet = { diagnostics: [], report: "", picture: null };
  assert.deepEqual(result, { status: 0, output: "42\n", ...quiet });
});

test("its diagnostics are those of check --json, in either language", async () => {
  const [cwd, path] = [join(REPOSITORY, "testdata"), "dpp/three_kinds_of_error.dpp"];
  const files = { [path]: readFileSync(join(cwd, path)) };
  for (const locale of ["en", "es"]) {
    const checked = command(["check", "--json", path, "--locale", locale], { cwd });
    const { status, diagnostics } = await run({ files, path, locale });
    assert.deepEqual([status, diagnostics], [1, JSON.parse(checked.stdout).diagnostics]);
  }
});

test("a file may be bytes in any encoding that the command reads", async () => {
  const source = main('imprimir("año");');
  for (const bytes of [Buffer.from(source, "latin1"), Buffer.from(`\uFEFF${source}`, "utf16le")]) {
    assert.equal((await runSource(bytes)).output, "año\n");
  }
});

test("each way to end has the command's status", async () => {
  const endless = (body) => main(`cadena s = "ab"; mientras (verdadero) { ${body} }`);
  const ending = async (...given) => {
    const { status, diagnostics } = await runSource(...given);
    return [status, diagnostics.at(-1).code];
  };
  assert.equal((await run({ files: {}, path: "a.dpp" })).status, 2);
  assert.equal((await runSource(main("entero a = 0; imprimir(1 / a);"))).status, 3);
  assert.deepEqual(await ending(endless(""), { timeout: 0.05 }), [4, "D0701"]);
  assert.deepEqual(await ending(endless("s = s + s;"), { maxMemory: 16 }), [4, "D0702"]);
  assert.deepEqual(await ending(endless("s = s + s;")), [4, "D0702"]);
  assert.equal((await runSource(endless("imprimir(s);"), { maxOutput: 4 })).output, "ab\na");
  assert.equal((await runSource("vacio principal() { principal(); }")).status, 4);
});

test("output is heard as it comes, and a signal stops the run", async () => {
  const controller = new AbortController();
  const onOutput = () => setTimeout(() => controller.abort());
  const source = main('imprimir("a"); punto(1, 1, "#F00", 9); mientras (verdadero) { }');
  const options = { onOutput, signal: controller.signal, timeout: 60 };
  const { status, output, picture } = await runSource(source, options);
  assert.deepEqual([status, output, picture.whole], [130, "a\n", true]);
});

test("runs at the same time share nothing", async () => {
  const counting = (step) =>
    runSource(
      main(`entero n = 0; para (entero i = 0; i < 3000000; i++) { n += ${step}; } imprimir(n);`),
    );
  const results = await Promise.all([1, 2].map(counting));
  assert.deepEqual(
    results.map((it) => it.output),
    ["3000000\n", "6000000\n"],
  );
});

test("the options do what those of draco run do", async () => {
  const printing = main("imprimir(7 % 4);");
  assert.equal((await runSource(printing, { noNewline: true })).output, "3");
  assert.equal((await runSource(printing, { strict: true })).status, 1);
  assert.equal((await runSource(printing, { path: "a.txt", language: "dpp" })).output, "3\n");
  const dasm = '"%d" Get_global 0 Print "%d" 1 1 Pot Not Print';
  const foreign = { path: "a.dasm", heapStart: 6, not: "logical" };
  assert.equal((await runSource(dasm, foreign)).output, "60");
  assert.equal((await runSource(dasm, { ...foreign, noBuiltins: true })).status, 1);
  const armus = "publica clase A { publica principal[entero n] { mostrar[n + 1]; } }";
  assert.equal((await runSource(armus, { path: "a.acl", arguments: ["6"] })).output, "7");
  const files = { "p/a.dpp": `importar("../b.dpp"); ${printing}`, "b.dpp": "entero b;" };
  assert.equal((await run({ files, path: "p/a.dpp" })).status, 0);
  assert.equal((await run({ files, path: "p/a.dpp", root: "p" })).status, 1);
  const canvas = { size: [30, 20], background: "#012", svg: true };
  const { picture } = await runSource(main('punto(1, 1, "#F00", 9);'), canvas);
  assert.deepEqual([picture.width, picture.height], [30, 20]);
  assert.match(picture.svg, /#001122/);
});

test("a wrong option is refused by name", async () => {
  for (const wrong of [{ timeOut: 1 }, { engine: "fast" }, { timeout: -1 }, { size: [0, 1] }]) {
    const message = new RegExp(Object.keys(wrong)[0]);
    await assert.rejects(runSource(main(""), wrong), { name: "TypeError", message });
  }
  await assert.rejects(run({ path: "a.dpp", locale: "es" }), /necesita `files`/);
});

test("the guide's example prints what the guide says", () => {
  const guide = readFileSync(join(REPOSITORY, "docs/embedding.md"), "utf8");
  const [, code, printed] = guide.match(/```js\n(.*?)```.*?```text\n(.*?)```/s);
  const script = code.replace("./draco.js", pathToFileURL(join(SITE, "draco.js")));
  assert.equal(
    execFileSync(process.execPath, ["--input-type=module"], { input: script, encoding: "utf8" }),
    printed,
  );
});
