// Saving and closing, with the questions that they may raise.

import { effect } from "@preact/signals-core";
import { ask, Refusal } from "../backend/api";
import { t } from "../preferences";
import { choose } from "../ui/dialog";
import { notify } from "../ui/notices";
import type { Document } from "./document";
import { active, documents, followEdits, goTo, remove } from "./documents";

const DISCARD = t("Close without saving", "Cerrar sin guardar");

/** Saves go one after another, so that each knows the version that the last one wrote. */
let queue: Promise<unknown> = Promise.resolve();

/** Whether the editor and the disk now agree. If not, the user has been told or has chosen so. */
export function save(document: Document): Promise<boolean> {
  const saved = queue
    .then(() => write(document, { overwrite: false, recode: false }))
    .catch((error: Error) => {
      notify("error", error.message);
      return false;
    });
  queue = saved;
  return saved;
}

export async function saveAll(): Promise<boolean> {
  for (const document of documents.peek()) {
    if (document.dirty.peek() && !(await save(document))) return false;
  }
  return true;
}

/** For a back end that keeps no drafts: saves each edit before the next event can come. */
export function saveAsTyped(): void {
  effect(() => {
    followEdits();
    for (const document of documents.value) if (document.dirty.value) void save(document);
  });
}

/** Closing a tab saves it, and the others too. */
export async function close(document: Document): Promise<void> {
  if (document.missing.peek() && !document.dirty.peek() && !(await mayLeaveMissing(document)))
    return;
  // More may be typed while a save is on its way.
  let isSaved = true;
  while (isSaved && document.dirty.peek()) isSaved = await save(document);
  if (!isSaved) {
    const { path } = document;
    const choice = await choose(
      t("Not saved", "Sin guardar"),
      t(
        `If you close \`${path}\`, its changes are lost.`,
        `Si cierras \`${path}\`, se pierden sus cambios.`,
      ),
      { discard: DISCARD },
    );
    if (!choice) return;
  }
  remove(document);
  const next = active.peek();
  if (next) await goTo(next.path);
  await saveAll();
}

/** The tab of a file that has gone from the disk may be the last copy. */
async function mayLeaveMissing(document: Document): Promise<boolean> {
  const { path } = document;
  const choice = await choose(
    t("Not saved", "Sin guardar"),
    t(`\`${path}\` has been deleted or moved.`, `\`${path}\` fue eliminado o movido.`),
    { discard: DISCARD, save: t("Save it again", "Volver a guardarlo") },
  );
  return choice === "save" ? save(document) : choice === "discard";
}

async function write(
  document: Document,
  consent: { overwrite: boolean; recode: boolean },
): Promise<boolean> {
  if (!document.dirty.peek() && !document.missing.peek()) return true;
  const [{ path, base }, text] = [document, document.text.peek()];
  try {
    document.markSaved(text, await ask("save", { path, base, text: text.toString(), ...consent }));
    return true;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error.kind === "encoding") {
      const recode = t("Save as UTF-8", "Guardar en UTF-8");
      const choice = await choose(t("Encoding", "Codificación"), error.message, { recode });
      return choice !== "" && write(document, { ...consent, recode: true });
    }
    if (error.kind !== "conflict") throw error;
    const choice = await choose(t("The file has changed", "El archivo cambió"), error.message, {
      theirs: t("Load the disk's version", "Cargar la versión del disco"),
      mine: t("Overwrite with mine", "Sobrescribir con la mía"),
    });
    if (choice === "mine") return write(document, { ...consent, overwrite: true });
    if (choice === "theirs") document.load(await ask("read", { path }));
    return choice !== "";
  }
}
