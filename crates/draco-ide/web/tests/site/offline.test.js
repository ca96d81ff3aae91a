import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PREFIX, SITE } from "../harness/host.js";
import { eventually, main, scenario } from "../harness.js";

const PROGRAM = { "a.dpp": main("imprimir(6 * 7);") };
const HASH = /(?<=-)[0-9A-Za-z]{8,16}(?=\.)/;

/** Writes a later version of the site, in which every hashed file has another name. */
function nextVersion(ide) {
  const folder = join(ide.folder, "next");
  const names = readdirSync(SITE, { withFileTypes: true })
    .filter((it) => it.isFile())
    .map((it) => it.name);
  const hashes = new RegExp(names.flatMap((name) => HASH.exec(name) ?? []).join("|"), "g");
  const renamed = (text) => text.replace(hashes, "next$&");
  mkdirSync(folder);
  for (const name of names) {
    const [bytes, path] = [readFileSync(join(SITE, name)), join(folder, renamed(name))];
    writeFileSync(path, /\.(js|html|webmanifest)$/.test(name) ? renamed(String(bytes)) : bytes);
    utimesSync(path, 1, 1);
  }
  return folder;
}

const versionOf = (page) =>
  page.evaluate(() => (/next/.test(document.scripts[0].src) ? "next" : "first"));

function cachedIn(page) {
  return page.evaluate(async () => {
    const all = await Promise.all(
      (await caches.keys()).map(async (it) => (await caches.open(it)).keys()),
    );
    return all.flat().map(({ url }) => url);
  });
}

/** Gives the state in which a new service worker ends up. */
function lookForUpdate(page) {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    const found = new Promise((resolve) => registration.addEventListener("updatefound", resolve));
    await Promise.all([registration.update(), found]);
    const worker = registration.installing ?? registration.waiting ?? registration.active;
    while (!["activated", "redundant"].includes(worker.state)) {
      await new Promise((resolve) => worker.addEventListener("statechange", resolve));
    }
    return worker.state;
  });
}

async function runs(ide) {
  await ide.seesSource(/6 \* 7/);
  await ide.click("Run");
  await ide.seesOutput("42\n");
}

async function cutNetwork(ide) {
  ide.host.stop();
  const cdp = await ide.context.newCDPSession(ide.page);
  await cdp.send("Network.clearBrowserCache");
  return cdp;
}

scenario("after one visit it works with no network, and can be installed", PROGRAM, async (ide) => {
  await ide.installed();
  const cdp = await cutNetwork(ide);
  const { installabilityErrors } = await cdp.send("Page.getInstallabilityErrors");
  // A test's browser is private, and only that may stand in the way.
  assert.deepEqual(
    installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito"),
    [],
  );
  await runs(ide);
  await ide.start(`${ide.url}index.html?from=moodle`);
  await runs(ide);
  await ide.choose("File", "Add the examples");
  await ide.seesSource(/Hola, mundo/);
});

scenario(
  "a new version is taken up whole, while an open tab keeps the old one",
  PROGRAM,
  async (ide, page) => {
    await ide.installed();
    await page.keyboard.type("// mío\n");
    ide.host.folders.set(PREFIX, nextVersion(ide));
    assert.equal(await lookForUpdate(page), "activated");
    await ide.sees(".banner", /new version/);
    await cutNetwork(ide);

    await ide.start();
    assert.equal(await versionOf(ide.page), "next");
    await runs(ide);
    await ide.page.close();
    ide.page = page;
    await runs(ide);
    assert.equal(await versionOf(page), "first");

    await Promise.all([page.waitForEvent("load"), ide.click("Reload")]);
    await ide.seesSource(/^\/\/ mío/);
    assert.equal(await versionOf(page), "next");
    await eventually(
      async () => (await cachedIn(page)).filter((url) => !/next|webmanifest/.test(url)),
      [],
    );
    await ide.sees(".banner", []);
  },
);

scenario("a version that is half uploaded is not taken up", PROGRAM, async (ide, page) => {
  await ide.installed();
  const next = nextVersion(ide);
  rmSync(
    join(
      next,
      readdirSync(next).find((name) => name.endsWith(".css")),
    ),
  );
  ide.host.folders.set(PREFIX, next);
  assert.equal(await lookForUpdate(page), "redundant");
  await page.reload();
  assert.equal(await versionOf(page), "first");
  await runs(ide);
});

scenario(
  "two copies on one origin share the projects, and keep their own files",
  PROGRAM,
  async (ide) => {
    await ide.installed();
    const [first, inner] = [ide.url, `${ide.url}beta/`];
    ide.host.folders.set(`${PREFIX}beta/`, nextVersion(ide));
    await ide.page.close();
    await ide.start(inner);
    const controller = () => navigator.serviceWorker.controller?.scriptURL;
    await eventually(() => ide.page.evaluate(controller), `${inner}service-worker.js`);
    await cutNetwork(ide);
    for (const [url, version] of [
      [inner, "next"],
      [first, "first"],
      [inner, "next"],
    ]) {
      await ide.page.goto(url);
      assert.equal(await versionOf(ide.page), version);
      await runs(ide);
    }
  },
);
