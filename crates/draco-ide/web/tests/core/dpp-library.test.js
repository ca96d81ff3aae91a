// The library of D++ in `draco.js`.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { main, REPOSITORY, runSource } from "./support.js";

const DRAWS = main('imprimir(aleatorio(1, 1000000) + " " + aleatorio(1, 6));');

test("a seed gives the command's numbers, on either engine", async () => {
  for (const engine of ["interp", "jit"]) {
    assert.equal((await runSource(DRAWS, { seed: 7, engine })).output, "374488 1\n");
  }
  const seed = Number.MAX_SAFE_INTEGER;
  assert.equal((await runSource(DRAWS, { seed })).output, "550368 3\n");
});

test("a seed is a safe integer that is not negative", async () => {
  for (const seed of [-1, 1.5, 2 ** 53, "7"]) {
    await assert.rejects(runSource(DRAWS, { seed }), TypeError);
  }
});

test("without one, each run differs", async () => {
  const draw = async () => (await runSource(main("imprimir(aleatorio());"))).output;
  assert.notEqual(await draw(), await draw());
});

test("generated WebAssembly gives what the interpreter does", async () => {
  const read = (name) => readFileSync(join(REPOSITORY, "testdata/dpp", name), "utf8");
  const input = read("library_console.in");
  for (const group of ["strings", "numbers", "console"]) {
    const on = (engine) => runSource(read(`library_${group}.dpp`), { input, engine });
    const expected = await on("interp");
    assert.notEqual(expected.output, "");
    assert.deepEqual(await on("jit"), expected);
  }
});
