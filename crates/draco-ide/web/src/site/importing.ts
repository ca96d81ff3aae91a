// Takes in what the user brings. A folder or a zip becomes a project, and loose files join this one.

import { decodeFile } from "../core/client";
import { foldersAbove, freeName, within } from "../paths";
import { locale, t } from "../preferences";
import { isValidPath, MAX_PROJECT_FILES } from "../sharing/bundle";
import { choose, inform } from "../ui/dialog";
import { someOf } from "../ui/dom";
import { look } from "../workspace/disk";
import { goTo } from "../workspace/documents";
import { languageOf } from "../workspace/project";
import { badName, checkRoom, tooManyFiles } from "./files";
import { isHidden, type Source } from "./picking";
import { startProject } from "./projects";
import type { Store } from "./storage/store";
import type { Incoming } from "./zip";

/** Of all that is opened at once, unpacked. */
const MAX_IMPORT_BYTES = 64 << 20;
const MAX_REASONS_SHOWN = 5;

export async function importInto(store: Store, sources: Source[]): Promise<void> {
  const container = sources.length === 1 ? sources[0]?.container : undefined;
  // A new project would take this one's place, and one or the other could not be stored.
  const name = store.trouble.peek() ? undefined : container;
  const { files, reasons } = await decodeAll(await gather(sources, name === undefined));
  if (reasons.length) await reportLeftOut(reasons);
  const paths = [...files.keys()].sort((a, b) => foldersAbove(a).length - foldersAbove(b).length);
  const open = paths.find(languageOf) ?? paths[0];
  if (open !== undefined) {
    await (name === undefined ? addFiles(store, files, open) : startProject({ name, open, files }));
  } else if (!reasons.length) {
    throw new Error(t("There are no files in it.", "No contiene ningún archivo."));
  }
}

/** Lists the files, and refuses too many or too much before any is read. */
async function gather(sources: Source[], keepsContainers: boolean): Promise<Incoming[]> {
  const all: Incoming[] = [];
  let bytes = 0;
  for (const { container = "", files } of sources) {
    const own: Incoming[] = [];
    for await (const file of files) {
      if (container && file.path.split("/").some(isHidden)) continue;
      bytes += file.size;
      if (all.length + own.push(file) > MAX_PROJECT_FILES) throw tooManyFiles();
      if (bytes > MAX_IMPORT_BYTES) throw tooManyBytes();
    }
    const skipped = wrapperOf(own).length;
    for (const file of own) {
      const path = within(keepsContainers ? container : "", file.path.slice(skipped));
      // macOS spells `ñ` as two characters, which no program would type.
      all.push({ ...file, path: path.normalize() });
    }
  }
  return all;
}

/** The folder, with its `/`, that holds everything; as when a folder is zipped. */
function wrapperOf(files: Incoming[]): string {
  const [folder = ""] = /^[^/]+\//.exec(files[0]?.path ?? "") ?? [];
  return files.every(({ path }) => path.startsWith(folder)) ? folder : "";
}

async function decodeAll(all: Incoming[]) {
  const [files, reasons] = [new Map<string, string>(), [] as string[]];
  const folders = new Set(all.flatMap(({ path }) => (isValidPath(path) ? foldersAbove(path) : [])));
  for (const { path, read } of all) {
    const decoded = isValidPath(path)
      ? await decodeFile(path, new Uint8Array(await read()), locale)
      : { refusal: badName(path) };
    if ("refusal" in decoded) reasons.push(decoded.refusal.message);
    else
      files.set(
        freeName(path, (it) => files.has(it) || folders.has(it)),
        decoded.text,
      );
  }
  return { files, reasons };
}

function reportLeftOut(reasons: string[]): Promise<void> {
  const rest = reasons.length - MAX_REASONS_SHOWN;
  return inform(t("Some files are left out", "Algunos archivos quedan fuera"), [
    ...reasons.slice(0, MAX_REASONS_SHOWN),
    ...(rest > 0 ? [t(`And ${rest} more.`, `Y ${rest} más.`)] : []),
  ]);
}

async function addFiles(store: Store, files: Map<string, string>, open: string): Promise<void> {
  const own = store.texts;
  const clashes = [...files.keys()].filter((it) => own.has(it) && own.get(it) !== files.get(it));
  const choice = clashes.length ? await askAboutClashes(clashes) : "replace";
  if (!choice) return;
  let front = open;
  for (const path of choice === "both" ? clashes : []) {
    const copy = freeName(path, (it) => store.entries.has(it) || files.has(it));
    files.set(copy, files.get(path) ?? "").delete(path);
    if (path === open) front = copy;
  }
  checkRoom(
    store,
    [...files.keys()].filter((path) => !own.has(path)),
  );
  store.write(files);
  await look();
  await goTo(front);
}

function askAboutClashes(paths: string[]): Promise<"replace" | "both" | ""> {
  const names = someOf(paths);
  return choose(
    t("Replace your files?", "¿Reemplazar tus archivos?"),
    t(
      `The project already has ${names}, with other text.`,
      `El proyecto ya tiene ${names}, con otro texto.`,
    ),
    { replace: t("Replace", "Reemplazar"), both: t("Keep both", "Conservar ambos") },
  );
}

function tooManyBytes(): Error {
  const megabytes = MAX_IMPORT_BYTES >> 20;
  return new Error(
    t(
      `That is over ${megabytes} MB, the most that can be opened at once (MAX_IMPORT_BYTES).`,
      `Eso pasa de ${megabytes} MB, lo máximo que se puede abrir de una vez (MAX_IMPORT_BYTES).`,
    ),
  );
}
