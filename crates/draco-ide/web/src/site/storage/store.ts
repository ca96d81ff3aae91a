// The project that is open. It lives in memory, where reading and writing can neither fail nor
// wait, and the database follows it.

import { signal } from "@preact/signals-core";
import { freeName } from "../../paths";
import type { Bundle } from "../../sharing/bundle";
import { type Change, commit, type Entry, type ProjectRecord, readEntries } from "./database";
import { claimJournals, writeJournal } from "./journal";

/** Why the database does not have the project as it stands. */
export type Trouble = "full" | "refused" | "outdated" | "deleted";

function randomId(): string {
  // `randomUUID` is missing over plain HTTP.
  const words = crypto.getRandomValues(new Uint32Array(2));
  return Array.from(words, (it) => it.toString(16).padStart(8, "0")).join("");
}

const TAB = randomId();
let writes = 0;

export class Store {
  readonly trouble = signal<Trouble | undefined>(undefined);
  /** Whether anything has been changed in this tab. */
  readonly isEdited = signal(false);
  /** The last file that was made to hold another tab's text. */
  readonly lastCopy = signal("");
  #record: ProjectRecord;
  #entries: Map<string, Entry>;
  /** By path, what the database has yet to be given. */
  readonly #pending = new Map<string, Change>();
  #syncing = Promise.resolve();
  #isTemporary = false;

  private constructor(record: ProjectRecord, entries = new Map<string, Entry>()) {
    this.#record = record;
    this.#entries = entries;
  }

  /** A new project, which the first `sync` stores. */
  static create({ name, open, files }: Bundle, link?: string): Store {
    const record = { id: randomId(), name, open, modified: Date.now(), revision: 0 };
    const store = new Store({ ...record, ...(link && { link }) });
    for (const [path, text] of files) store.#change(path, text);
    return store;
  }

  /** A project that is never stored. */
  static temporary(bundle: Bundle): Store {
    const store = Store.create(bundle);
    store.#record.id = "temporary";
    store.#isTemporary = true;
    return store;
  }

  static async open(record: ProjectRecord): Promise<Store> {
    const store = new Store(record, await readEntries(record.id));
    for (const change of claimJournals(record.id)) {
      if (store.#pending.has(change.path)) store.keepCopy(change.path);
      store.#pending.set(change.path, change);
      store.#layOver(change);
    }
    store.#journal();
    return store;
  }

  get record(): Readonly<ProjectRecord> {
    return this.#record;
  }

  get entries(): ReadonlyMap<string, Entry> {
    return this.#entries;
  }

  /** The files, without the folders. */
  get texts(): Map<string, string> {
    const files = [...this.#entries].flatMap(([path, { text }]) =>
      text === null ? [] : [[path, text] as const],
    );
    return new Map(files);
  }

  /** They are stored together or not at all. `null` makes a folder, and `undefined` removes. */
  write(changes: Iterable<readonly [path: string, text: string | null | undefined]>): void {
    for (const [path, text] of changes) this.#change(path, text);
    this.isEdited.value = true;
    this.#journal();
    void this.sync();
  }

  /** Saves a file's text under another name, before another text takes its place. */
  keepCopy(path: string): void {
    const text = this.#entries.get(path)?.text;
    if (!text) return;
    const copy = freeName(path, (it) => this.#entries.has(it));
    this.#change(copy, text);
    this.lastCopy.value = copy;
  }

  /** Gives the database this tab's changes, and takes those of the others. It never rejects. */
  sync(): Promise<void> {
    if (this.#isTemporary) return this.#syncing;
    this.#syncing = this.#syncing
      .then(() => this.#exchange())
      .catch((error: unknown) => {
        this.trouble.value = troubleOf(error);
      });
    return this.#syncing;
  }

  async #exchange(): Promise<void> {
    const sent = [...this.#pending.values()];
    const committed = await commit(this.#record, sent);
    if (!committed) return sent.length ? this.#storeAgain() : this.#noteDeleted();
    for (const change of sent) {
      const latest = this.#pending.get(change.path);
      if (latest === change) this.#pending.delete(change.path);
    }
    this.#record = committed.record;
    if (committed.entries) {
      this.#entries = committed.entries;
      for (const change of this.#pending.values()) this.#layOver(change);
    }
    if (sent.length) this.#journal();
    this.trouble.value = undefined;
    for (const copy of committed.copies) this.lastCopy.value = copy;
  }

  #noteDeleted(): void {
    this.trouble.value = "deleted";
  }

  /** Whoever goes on editing a project that was deleted elsewhere wants all of it. */
  #storeAgain(): Promise<void> {
    this.#record = { ...this.#record, revision: 0 };
    for (const [path, entry] of this.#entries) this.#pending.set(path, { path, ...entry });
    return this.#exchange();
  }

  #change(path: string, text: string | null | undefined): void {
    const earlier = this.#pending.get(path);
    const base = earlier ? earlier.base : this.#entries.get(path)?.version;
    const change: Change = {
      path,
      base,
      version: [TAB, ++writes],
      ...(text !== undefined && { text }),
    };
    this.#pending.set(path, change);
    this.#layOver(change);
  }

  #layOver({ path, text, version }: Change): void {
    if (text === undefined) this.#entries.delete(path);
    else this.#entries.set(path, { text, version });
  }

  /** Nobody would look for the journal of a project that was never stored. */
  #journal(): void {
    if (this.#record.revision) writeJournal(this.#record.id, TAB, [...this.#pending.values()]);
  }
}

function troubleOf(error: unknown): Trouble {
  const name = (error as Error | null)?.name;
  return name === "QuotaExceededError" ? "full" : name === "VersionError" ? "outdated" : "refused";
}
