// DASM as WebAssembly must do just what the interpreter does.
//
// The random programs are seeded. DRACO_CASES sets how many are tried, and DRACO_SEED the first.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { main, REPOSITORY, runSource } from "./support.js";

/** The warning that the interpreter was used after all, as it is for a module that is not valid. */
const INTERPRETED = "D0023";

async function agree(source, options = {}) {
  const on = (engine) => runSource(source, { timeout: 120, ...options, engine });
  const [expected, generated] = [await on("interp"), await on("jit")];
  assert.deepEqual(generated, expected, `${options.path}\n${source}`);
  return expected;
}

function* randomPrograms(first, count) {
  // Without `-p`, this is the very build that `cargo test` has made.
  const example = "run -q --locked --example random_programs".split(" ");
  const [program, ...words] = process.env.DRACO_RANDOM?.split(" ") ?? ["cargo", ...example];
  for (let seed = first; seed < first + count; seed += 600) {
    const batch = [seed, Math.min(600, first + count - seed)].map(String);
    const options = { cwd: REPOSITORY, encoding: "utf8", maxBuffer: 1 << 28 };
    const lines = execFileSync(program, [...words, ...batch], options);
    for (const line of lines.trim().split("\n")) yield JSON.parse(line);
  }
}

test("random D++ and DASM programs agree, and every module is valid", async () => {
  const count = Number(process.env.DRACO_CASES ?? 600);
  let finished = 0;
  for (const [path, source] of randomPrograms(Number(process.env.DRACO_SEED ?? 0), count)) {
    const input = "12\n-3\n2.5\ncanción\n";
    const { status } = await agree(source, {
      path,
      input,
      maxMemory: 1,
      size: [16, 16],
      svg: true,
    });
    finished += status === 0;
  }
  // Programs that all fail at once, or that never fail, would prove little.
  assert.ok(count / 10 < finished && finished < count - count / 10, `${finished} finish`);
});

test("the benchmarks print what they should, through collections and a growing heap", async () => {
  const folder = join(REPOSITORY, "bench");
  for (const name of readdirSync(folder).filter((it) => it.endsWith(".dpp"))) {
    if (name.startsWith("ackermann")) continue;
    const read = (name) => readFileSync(join(folder, name), "utf8");
    const { output, report } = await runSource(read(name), { timeout: 120 });
    assert.deepEqual([name, output, report], [name, read(name.replace(".dpp", ".out")), ""]);
  }
});

test("a million nested calls work, and endless ones end as they do on the interpreter", async () => {
  const sum = (
    end,
  ) => `entero f(entero n) { si (n == ${end}) { retornar 0; } retornar 1 + f(n + 1); }
    ${main("imprimir(f(0));")}`;
  assert.equal((await agree(sum(1_000_000))).output, "1000000\n");
  assert.match((await agree(sum(-1), { maxMemory: 16 })).report, /limit of call depth/);
});

test("an error deep in inlined calls has its line and its call stack", async () => {
  const source = `entero c(entero v[], entero i) { retornar v[i]; }
    entero b(entero v[], entero i) { retornar 1 + c(v, i); }
    ${main("entero v[50000]; para (entero i = 0; verdadero; i++) { v[0] = b(v, i) - 1; }")}`;
  assert.match((await agree(source)).report, /c, a.dpp:1.*b, a.dpp:2.*principal/s);
});

test("what only generated frames hold survives collections", async () => {
  const source = `estructura N { entero v; N sig; }
    N lista(entero n) { N x; x.v = n; cadena s = "n" + n; si (n > 0) { x.sig = lista(n - 1); } x.v = x.v + longitud(s); retornar x; }
    ${main("entero t = 0; para (entero i = 0; i < 300; i++) { para (N x = lista(3000); x <> nulo; x = x.sig) { t = (t + x.v) % 9973; } } imprimir(t);")}`;
  assert.equal((await agree(source, { maxMemory: 4 })).status, 0);
});

test("a loop that is entered in its middle is left to the interpreter there", async () => {
  const source = `Function $principal
      $outer  Get_local 1 2 Mod  Br_if $middle
      $top  Get_local 0 3 Add Set_local 0
      $middle  Get_local 0 1 Add Tee_local 0  7 Mod Eqz  Br_if $top
      Get_local 1 1 Add Tee_local 1  5000 Gte  Br_if $outer
      "%d" Get_local 0 Print
    End`;
  assert.equal((await agree(source, { path: "a.dasm" })).status, 0);
});

test("a check that is taken out of a loop may fail where the loop does not", async () => {
  const source = `estructura N { entero v; }
    entero suma(entero v[], N p, entero n) {
      entero s = 0;
      para (entero i = 0; i < n; i++) { si (i == longitud(v) || p == nulo) { detener; } s = s + v[i] + p.v; }
      retornar s;
    }
    ${main(`entero v[3] = {1, 2, 3}; N p; p.v = 10; entero t = 0;
      para (entero i = 0; i < 30000; i++) { t = t + suma(v, p, i % 7) + suma(v, nulo, 2) + suma(nulo, p, 0); }
      imprimir(t);`)}`;
  assert.equal((await agree(source)).output, "762836\n");
});

test("a timeout ends compiled loops, recursion, and loops over long texts", async () => {
  const long = 'cadena s = "a"; para (entero i = 0; i < 20; i++) { s = s + s; } entero n = 0;';
  for (const source of [
    main("mientras (verdadero) { }"),
    main(
      "entero n = 2147483647, s = 0; mientras (n > 0) { para (entero i = 0; i < n; i++) { s = 1 - s; } }",
    ),
    main(
      "entero n = 9, s = 0; mientras (n > 0) { n = 90000; para (entero i = 0; i < n; i++) { s = 1 - s; } }",
    ),
    main(`${long} mientras (verdadero) { si (s == "b") { n++; } }`),
    `vacio f(entero n) { si (n > 0) { f(n - 1); f(n - 1); } } ${main("f(90);")}`,
  ]) {
    const { status, diagnostics } = await runSource(source, { engine: "jit", timeout: 0.3 });
    assert.deepEqual([status, diagnostics.at(-1).code], [4, "D0701"], source);
  }
});

test("only jit warns of a program that must be interpreted", async () => {
  const flat = "0 Get_local $calc Set_local 1 $a Get_local 1 1 Add Tee_local 1 9000 Gte Br_if $a";
  const codes = async (engine) =>
    (await runSource(flat, { path: "a.dasm", engine })).diagnostics.map(({ code }) => code);
  assert.deepEqual([await codes("jit"), await codes("auto")], [[INTERPRETED], []]);
});
