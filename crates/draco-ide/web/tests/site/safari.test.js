// Safari itself is not tested. The scripts are held to it by `tsconfig.json` and by the features
// that every test of the site does without; the styles are held to it here.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { SITE } from "../harness/host.js";
import { compat, safariHas, UNKNOWN_TO_SAFARI } from "../harness/safari.js";

/** Safari does without these, or is given its own spelling beside them. */
const DISPENSABLE = ["scrollbar-color", "scrollbar-width", "user-select"];

function lackedIn(css) {
  const { properties, selectors, types } = compat.css;
  const found = [];
  const check = (name, feature) => feature?.__compat && !safariHas(feature) && found.push(name);
  for (const [, property, value] of css.matchAll(/[{;]([a-z][a-z-]*):([^{};]+)(?=[;}])/g)) {
    check(property, properties[property]);
    for (const [word] of value.matchAll(/[a-z-]+/g))
      check(`${property}: ${word}`, properties[property]?.[word]);
    for (const [, name] of value.matchAll(/([a-z-]+)\(/g))
      check(`${name}()`, types[name] ?? types.color[name]);
  }
  for (const [, name] of css.matchAll(/:([a-z][a-z-]*)(?=[^{};]*\{)/g))
    check(`:${name}`, selectors[name]);
  for (const [, name] of css.matchAll(/@([a-z-]+)/g))
    check(`@${name}`, compat.css["at-rules"][name]);
  return [...new Set(found)].sort();
}

test("the styles need nothing that Safari 16.4 lacks", () => {
  const sample = "@scope{a:popover-open{field-sizing:content;color:light-dark(red,blue)}}";
  assert.deepEqual(lackedIn(sample).slice(0, 3), [":popover-open", "@scope", "field-sizing"]);
  const name = readdirSync(SITE).find((it) => it.endsWith(".css"));
  const lacked = lackedIn(readFileSync(join(SITE, name), "utf8"));
  assert.deepEqual(
    lacked.filter((it) => !DISPENSABLE.includes(it.split(":")[0])),
    [],
  );
});

test("the features taken from the tests' browser are those that came after Safari 16.4", () => {
  const names = UNKNOWN_TO_SAFARI.map((it) => it.join("."));
  const sample = [
    "Promise.withResolvers",
    "Element.checkVisibility",
    "Array.toSorted",
    "CompressionStream",
  ];
  assert.deepEqual(
    sample.map((it) => names.includes(it)),
    [true, true, false, false],
  );
});
