// Telling the user when the browser is not keeping their work, and asking it to.

import { effect } from "@preact/signals-core";
import { t } from "../preferences";
import { div, h, live } from "../ui/dom";
import { attempt, notify } from "../ui/notices";
import { banner } from "../ui/widgets";
import type { Store, Trouble } from "./storage/store";
import { downloadProject } from "./zip";

export const TROUBLES: Record<Trouble, string> = {
  full: t(
    "The browser's storage is full. Delete a project, or free some space.",
    "El almacenamiento del navegador está lleno. Elimina algún proyecto o libera espacio.",
  ),
  refused: t(
    "This browser does not let the site store anything.",
    "Este navegador no deja que el sitio guarde nada.",
  ),
  outdated: t(
    "A newer Draco has taken over this browser's projects, and this one cannot store them.",
    "Un Draco más nuevo se hizo cargo de los proyectos de este navegador, y este no puede guardarlos.",
  ),
  deleted: t(
    "This project has been deleted from the browser. Editing it stores it again.",
    "Este proyecto se eliminó del navegador. Si lo editas, se guarda de nuevo.",
  ),
};

export function storageBanner(store: Store): HTMLElement {
  const risk = t(
    "Your work is only in this tab: download it before you leave.",
    "Tu trabajo solo está en esta pestaña: descárgalo antes de salir.",
  );
  const onclick = () => attempt(() => downloadProject(store));
  const rescuer = h("button", "", { onclick }, t("Download", "Descargar"));
  return live(div(""), () => {
    const trouble = store.trouble.value;
    return trouble && banner("warning", `${TROUBLES[trouble]} ${risk}`, rescuer);
  });
}

export function guardStorage(store: Store): void {
  addEventListener("beforeunload", (event) => {
    const trouble = store.trouble.peek();
    if (trouble && trouble !== "deleted" && store.isEdited.peek()) event.preventDefault();
  });
  // Firefox puts the question to the user, so it waits until there is something to lose.
  effect(() => void (store.isEdited.value && navigator.storage?.persist().catch(() => {})));
  effect(() => {
    const copy = store.lastCopy.value;
    if (!copy) return;
    notify(
      "warning",
      t(
        `Another tab changed the same file. Its text is kept in \`${copy}\`.`,
        `Otra pestaña cambió el mismo archivo. Su texto se conserva en \`${copy}\`.`,
      ),
    );
  });
}
