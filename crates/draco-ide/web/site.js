// Builds the static site into OUT, around the WebAssembly core in CORE: node site.js OUT CORE

import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join, resolve, sep } from "node:path";
import { build } from "esbuild";
import { bundleCore } from "./bundle-core.js";
import { HOME, licencesIn, OPTIONS } from "./bundling.js";

const REPOSITORY = join(HOME, "../../..");
const MANIFEST = "manifest.webmanifest";

/** The editor makes a style sheet as it starts, and a file cannot have a secret nonce for it. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' blob: data:",
  "connect-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

if (process.argv.length !== 4) {
  console.error("usage: node site.js OUT CORE");
  process.exit(2);
}
const [out, core] = process.argv.slice(2).map((path) => resolve(path));
const read = (path) => readFileSync(join(HOME, path));

mkdirSync(out, { recursive: true });

/** By its plain name, the name that each file is given. */
const names = new Map();

function writeHashed(name, contents) {
  const hash = createHash("sha256").update(contents).digest("hex").slice(0, 12);
  names.set(name, name.replace(/(?=\.\w+$)/, `-${hash}`));
  writeFileSync(join(out, names.get(name)), contents);
}

function examples() {
  const folder = join(REPOSITORY, "examples");
  const files = readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => [path.replaceAll(sep, "/"), readFileSync(join(folder, path), "utf8")])
    .filter(([path, text]) => !/(^|\/)\./.test(path) && !text.includes("\uFFFD"))
    .map(([path, text]) => [path, text.replaceAll("\r\n", "\n")]);
  return Object.fromEntries(files.sort());
}

function manifest() {
  const icon = (size) => ({
    src: names.get(`icon-${size}.png`),
    sizes: `${size}x${size}`,
    type: "image/png",
    purpose: "any maskable",
  });
  return {
    name: "Draco",
    short_name: "Draco",
    start_url: ".",
    scope: ".",
    display: "standalone",
    theme_color: "#0b7a69",
    background_color: "#f3f5f6",
    icons: [icon(192), icon(512)],
  };
}

const { files: coreFiles, define } = await bundleCore(core, out);
const { outputFiles, metafile } = await build({
  ...OPTIONS,
  entryPoints: [
    { in: "src/site/main.ts", out: "main" },
    { in: "src/styles/site.css", out: "main" },
  ],
  outdir: out,
  write: false,
  define: { ...define, EXAMPLES: JSON.stringify(examples()) },
});
const output = (name) => outputFiles.find(({ path }) => basename(path) === name).text;
writeHashed("main.css", output("main.css"));
writeHashed("icon.svg", read("src/icon.svg"));
for (const name of ["icon-192.png", "icon-512.png"]) writeHashed(name, read(`src/site/${name}`));
// With the other names in it, the script's own name tells one version of the site from another.
writeHashed("main.js", `${output("main.js")}// ${[...names.values()].join(" ")} LICENSES.txt\n`);

const page = String(read("src/site/index.html")).replace(/%([\w.-]+)%/g, (_, name) =>
  name === "POLICY" ? POLICY : names.get(name),
);
writeFileSync(join(out, "index.html"), page);
writeFileSync(join(out, MANIFEST), JSON.stringify(manifest()));
writeFileSync(join(out, "LICENSES.txt"), `${read("../../../LICENSE")}\n${licencesIn(metafile)}`);

// Other pages import `draco.js` by that name, and must be given the latest.
const hashed = [...names.values(), ...coreFiles.filter((name) => !name.startsWith("draco."))];
const constants = Object.entries({ PAGE: page, HASHED: hashed, MANIFEST });
await build({
  ...OPTIONS,
  entryPoints: ["service-worker/service-worker.ts"],
  outdir: out,
  format: "iife",
  define: Object.fromEntries(constants.map(([name, value]) => [name, JSON.stringify(value)])),
});
