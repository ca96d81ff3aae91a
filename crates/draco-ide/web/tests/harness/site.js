// The static site, with a project put straight into the browser's storage in its documented form.

import { Host, PREFIX } from "./host.js";
import { eventually, Ide } from "./ide.js";
import { removeFeatures, UNKNOWN_TO_SAFARI } from "./safari.js";

const PROJECT = { id: "test", name: "tareas", open: "", modified: 0, revision: 1 };

export class SiteIde extends Ide {
  #writes = 0;

  async create(files) {
    this.host = await new Host().start();
    this.url = this.host.origin + PREFIX;
    await super.create(files);
    if (files) await this.seedProject(files);
  }

  async seedProject(files) {
    const records = Object.entries(files).map(([path, text]) => this.#record(path, text));
    await this.seed({ projects: [PROJECT], files: records });
  }

  async forget() {
    await super.forget();
    await this.context.addInitScript(removeFeatures, UNKNOWN_TO_SAFARI);
  }

  async start(address) {
    await this.newTab(address);
    await this.ready();
  }

  async dispose() {
    await super.dispose();
    this.host?.stop();
  }

  /** Fills the storage before the site's first visit. */
  async seed(contents) {
    const blank = await this.context.newPage();
    await blank.goto(`${this.url}LICENSES.txt`);
    await blank.evaluate(useDatabase, contents);
    await blank.close();
    this.host.sent.length = this.host.missing.length = 0;
  }

  /** As in an iframe whose browser blocks other sites' data. */
  refuseStorage() {
    return this.context.addInitScript(() => {
      const get = () => {
        throw new DOMException("denied", "SecurityError");
      };
      Object.defineProperties(window, { indexedDB: { get }, localStorage: { get } });
      Object.defineProperty(navigator, "serviceWorker", { get });
    });
  }

  /** The records of `projects` and of `files`. */
  stored() {
    return this.page.evaluate(useDatabase, {});
  }

  /** By path, the texts of the stored project of that name. */
  async project(name = PROJECT.name) {
    const { projects, files } = await this.stored();
    const { id } = projects.find((it) => it.name === name) ?? {};
    const own = files.filter(({ project }) => project === id);
    return Object.fromEntries(own.map(({ path, text }) => [path, text]));
  }

  async read(path) {
    return (await this.project())[path];
  }

  write(path, text) {
    this.writeToDisk(path, text);
    return this.page.evaluate(useDatabase, {
      files: [this.#record(path, text)],
      revised: PROJECT.id,
    });
  }

  remove(path) {
    return this.page.evaluate(useDatabase, { removed: [[PROJECT.id, path]], revised: PROJECT.id });
  }

  /** Chooses files, or a folder, in the dialog that an item of the File menu opens. */
  async pick(item, files) {
    const [chooser] = await Promise.all([
      this.page.waitForEvent("filechooser"),
      this.choose("File", item),
    ]);
    await chooser.setFiles(files);
  }

  seesProject(name) {
    return this.sees("#files h2", name);
  }

  /** Waits until the service worker has every file, and serves the page. */
  installed() {
    return eventually(
      () => this.page.evaluate(() => navigator.serviceWorker.controller?.state),
      "activated",
    );
  }

  #record(path, text) {
    return { project: PROJECT.id, path, text, version: ["test", ++this.#writes] };
  }
}

/** In the page: makes the changes given, and gives all that the database then holds. */
async function useDatabase({ projects = [], files = [], removed = [], revised, local = {} }) {
  const result = (request) =>
    new Promise((resolve, reject) => {
      request.onsuccess = () => resolve(request.result);
      request.onerror = () => reject(request.error);
    });
  const opening = indexedDB.open("draco", 1);
  opening.onupgradeneeded = () => {
    opening.result.createObjectStore("projects", { keyPath: "id" });
    opening.result.createObjectStore("files", { keyPath: ["project", "path"] });
  };
  const database = await result(opening);
  const transaction = database.transaction(["projects", "files"], "readwrite");
  const done = new Promise((resolve) => transaction.addEventListener("complete", resolve));
  const stores = [transaction.objectStore("projects"), transaction.objectStore("files")];
  for (const record of projects) stores[0].put(record);
  for (const record of files) stores[1].put(record);
  for (const key of removed) stores[1].delete(key);
  if (revised) {
    const record = await result(stores[0].get(revised));
    stores[0].put({ ...record, revision: record.revision + 1 });
  }
  const all = await Promise.all(stores.map((store) => result(store.getAll())));
  await done;
  database.close();
  Object.assign(localStorage, local);
  return { projects: all[0], files: all[1] };
}
