// Leaving, on purpose or not.

import { ask, online } from "../backend/api";
import { fileName } from "../paths";
import { t } from "../preferences";
import { session } from "../running/state";
import type { Command } from "../shell/shortcuts";
import { download, h, shownWhen } from "../ui/dom";
import { banner, placeholder } from "../ui/widgets";
import { documents } from "../workspace/documents";
import { flushDrafts } from "../workspace/drafts";
import { saveAll } from "../workspace/saving";

export const EXIT: Command = { title: t("Exit", "Salir"), run: exit };

async function exit(): Promise<void> {
  if (!(await saveAll())) return;
  await flushDrafts();
  session.peek()?.close();
  await ask("exit", null);
  const farewell = t(
    "Everything is saved, and Draco has closed. You can close this tab.",
    "Todo está guardado y Draco se cerró. Ya puedes cerrar esta pestaña.",
  );
  document.body.replaceChildren(placeholder("success", farewell));
}

export function offlineBanner(): HTMLElement {
  const unsaved = () => documents.value.filter((document) => document.dirty.value);
  const rescue = () => {
    for (const { path, text } of unsaved())
      download(fileName(path), new Blob([text.peek().toString()]));
  };
  const message = t(
    "Draco has stopped. Run `draco ide` again to get back what you had typed; what you type now stays only in this browser.",
    "Draco se detuvo. Ejecuta de nuevo `draco ide` para recuperar lo que llevabas; lo que escribas ahora solo queda en este navegador.",
  );
  const button = h(
    "button",
    "",
    { onclick: rescue },
    t("Download unsaved files", "Descargar lo no guardado"),
  );
  const offer = shownWhen(() => unsaved().length > 0, button);
  return shownWhen(() => !online.value, banner("warning", message, offer));
}
