// Every program in testdata/ does the same in WebAssembly as it does for the command.

import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { after, test } from "node:test";
import { command, REPOSITORY, run } from "./support.js";

const TESTDATA = join(REPOSITORY, "testdata");
const scratch = mkdtempSync(join(tmpdir(), "draco-"));
after(() => rmSync(scratch, { recursive: true }));

function filesOf(folder) {
  const paths = readdirSync(join(TESTDATA, folder), { recursive: true })
    .map((path) => `${folder}/${path.replaceAll(sep, "/")}`)
    .filter((path) => statSync(join(TESTDATA, path)).isFile());
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(TESTDATA, path))]));
}

const folders = readdirSync(TESTDATA).filter((it) => statSync(join(TESTDATA, it)).isDirectory());

for (const folder of folders.filter((it) => it !== "endless")) {
  test(`testdata/${folder} gives the command's status, output, errors and PNG`, async () => {
    const files = filesOf(folder);
    const programs = Object.keys(files).filter((path) => `${path}.snap` in files);
    assert.ok(programs.length > 0);
    const png = join(scratch, "picture.png");
    for (const path of programs) {
      const input = String(files[path.replace(/\.\w+$/, ".in")] ?? "");
      const expected = command(["run", path, "--png", png, "--max-memory", "256"], {
        cwd: TESTDATA,
        input,
      });
      const { status, output, diagnostics, picture } = await run({
        files,
        path,
        input,
        locale: "en",
      });
      assert.deepEqual([path, status, output], [path, expected.status, expected.stdout]);
      const shown = expected.stderr.match(/^error\[.*/gm) ?? [];
      const errors = diagnostics.filter(({ severity }) => severity === "error");
      const headline = ({ code, message }) => `error[${code}]: ${message}`;
      assert.deepEqual(errors.map(headline), shown, path);
      const draws = String(files[`${path}.snap`]).includes("===== picture");
      assert.equal(picture !== null, draws, path);
      if (picture) assert.ok(readFileSync(png).equals(picture.png), path);
    }
  });
}

test("the endless programs run out of time", async () => {
  const files = filesOf("endless");
  for (const path of Object.keys(files).filter((it) => !it.includes("/lib/"))) {
    const { status, diagnostics } = await run({ files, path, timeout: 0.1 });
    assert.deepEqual([path, status, diagnostics.at(-1).code], [path, 4, "D0701"]);
  }
});
