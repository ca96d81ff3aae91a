// The projects in IndexedDB.
//
// Every later release must read what this one writes. `docs/site.md` gives the format.

import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from "idb";
import { freeName } from "../../paths";

const NAME = "draco";
const FORMAT = 1;

export interface ProjectRecord {
  id: string;
  name: string;
  /** The file to show first. */
  open: string;
  /** In milliseconds since 1970. */
  modified: number;
  /** Grows with each write of its files, and is 1 after the first. */
  revision: number;
  /** Tells which shared link it is a copy of. */
  link?: string;
}

/** The tab that wrote something, and a number that grows with each of that tab's writes. */
export type Version = [writer: string, count: number];

export interface Entry {
  /** `null` for a folder. */
  text: string | null;
  version: Version;
}

export interface Change {
  path: string;
  /** Absent for a removal. */
  text?: string | null;
  version: Version;
  /** The stored version that it means to replace. */
  base?: Version | undefined;
}

interface Schema extends DBSchema {
  projects: { key: string; value: ProjectRecord };
  files: { key: [string, string]; value: Entry & { project: string; path: string } };
}
type Transaction = IDBPTransaction<Schema, ["projects", "files"], "readwrite">;

export interface Committed {
  record: ProjectRecord;
  /** All the project, if it holds more than the changes that were given. */
  entries?: Map<string, Entry>;
  /** Where another tab's text was put, because a change took its place. */
  copies: string[];
}

let connection: Promise<IDBPDatabase<Schema>> | undefined;

function connect(): Promise<IDBPDatabase<Schema>> {
  return openDB<Schema>(NAME, FORMAT, {
    upgrade(database) {
      database.createObjectStore("projects", { keyPath: "id" });
      database.createObjectStore("files", { keyPath: ["project", "path"] });
    },
    // A newer release, in another tab, is waiting to change the format.
    blocking: disconnect,
  });
}

function disconnect(): void {
  connection?.then((database) => database.close()).catch(() => {});
  connection = undefined;
}

/** All of `work` is done, or none. */
async function transact<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
  try {
    connection ??= connect();
    const transaction: Transaction = (await connection).transaction(
      ["projects", "files"],
      "readwrite",
    );
    const [result] = await Promise.all([work(transaction), transaction.done]);
    return result;
  } catch (error) {
    // Browsers drop the connections of idle tabs. The next try makes a new one.
    disconnect();
    throw error;
  }
}

/** An array sorts after every string. */
const filesOf = (id: string) => IDBKeyRange.bound([id], [id, []]);

/** The last modified comes first. */
export async function listProjects(): Promise<ProjectRecord[]> {
  const all = await transact((it) => it.objectStore("projects").getAll());
  return all.sort((a, b) => b.modified - a.modified);
}

export function readEntries(id: string): Promise<Map<string, Entry>> {
  return transact((transaction) => entriesIn(transaction, id));
}

async function entriesIn(transaction: Transaction, id: string): Promise<Map<string, Entry>> {
  const records = await transaction.objectStore("files").getAll(filesOf(id));
  return new Map(records.map(({ path, text, version }) => [path, { text, version }]));
}

export function renameProject(id: string, name: string): Promise<void> {
  return transact(async (transaction) => {
    const record = await transaction.objectStore("projects").get(id);
    if (record) await transaction.objectStore("projects").put({ ...record, name });
  });
}

export function deleteProject(id: string): Promise<void> {
  return transact(async (transaction) => {
    await transaction.objectStore("files").delete(filesOf(id));
    await transaction.objectStore("projects").delete(id);
  });
}

/**
 * Writes `changes`, and reads whatever else has changed since `known`. A project at revision 0 is
 * created; for any other that is no longer there, nothing is written and nothing given.
 */
export function commit(known: ProjectRecord, changes: Change[]): Promise<Committed | undefined> {
  return transact(async (transaction) => {
    const projects = transaction.objectStore("projects");
    let record = (await projects.get(known.id)) ?? (known.revision ? undefined : known);
    if (!record) return undefined;
    let isBehind = record.revision !== known.revision;
    const copies: string[] = [];
    for (const change of changes) {
      if (!(await apply(transaction, known.id, change, copies))) isBehind = true;
    }
    if (changes.length || !record.revision) {
      record = { ...record, revision: record.revision + 1, modified: Date.now() };
      await projects.put(record);
    }
    return { record, copies, ...(isBehind && { entries: await entriesIn(transaction, known.id) }) };
  });
}

/** Never destroys a text that the change's tab had not seen. Tells whether it found none. */
async function apply(
  transaction: Transaction,
  project: string,
  { path, text, version, base }: Change,
  copies: string[],
): Promise<boolean> {
  const files = transaction.objectStore("files");
  const stored = await files.get([project, path]);
  const isOwn = stored?.version[0] === version[0];
  // A journal may outlive the writing of its changes, and of later ones.
  if (stored && isOwn && stored.version[1] > version[1]) return false;
  const isUnseen =
    !!stored?.text && stored.text !== text && !isOwn && `${stored.version}` !== `${base}`;
  if (text === undefined) {
    if (!isUnseen) await files.delete([project, path]);
    return !isUnseen;
  }
  if (isUnseen) {
    const taken = new Set((await files.getAllKeys(filesOf(project))).map((key) => key[1]));
    const copy = freeName(path, (it) => taken.has(it));
    await files.put({ ...stored, path: copy });
    copies.push(copy);
  }
  await files.put({ project, path, text, version });
  return !isUnseen;
}
