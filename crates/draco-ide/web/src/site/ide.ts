// The whole IDE on the site: the page, and what it needs for having no disk.

import { fileName } from "../paths";
import { t } from "../preferences";
import { commandButton } from "../shell/controls";
import type { Command } from "../shell/shortcuts";
import { startIde } from "../shell/start";
import { div, download } from "../ui/dom";
import { active } from "../workspace/documents";
import { importInto } from "./importing";
import { updateBanner, workOffline } from "./offline";
import { acceptDrops, pickFiles, pickFolder, type Receiver } from "./picking";
import { showProjects } from "./projects";
import type { Store } from "./storage/store";
import { guardStorage, storageBanner } from "./warnings";
import { downloadProject } from "./zip";

export async function startSite(store: Store): Promise<void> {
  const receive: Receiver = (sources) => importInto(store, sources);
  const commands = {
    files: {
      title: t("Open files or a zip…", "Abrir archivos o un zip…"),
      key: "Ctrl+O",
      icon: "upload",
      run: () => pickFiles(receive),
    },
    folder: { title: t("Open a folder…", "Abrir una carpeta…"), run: () => pickFolder(receive) },
    file: {
      title: t("Download the file", "Descargar el archivo"),
      enabled: () => active.value !== undefined,
      run: downloadFile,
    },
    zip: {
      title: t("Download the project", "Descargar el proyecto"),
      icon: "download",
      run: () => downloadProject(store),
    },
    projects: {
      title: t("Projects…", "Proyectos…"),
      icon: "projects",
      run: () => showProjects(store),
    },
  } satisfies Record<string, Command>;
  const buttons = [commands.files, commands.zip, commands.projects];
  await startIde({
    commands: Object.values(commands),
    banners: [storageBanner(store), updateBanner()],
    filesFooter: div("files-footer", ...buttons.map((it) => commandButton(it, "quiet"))),
    firstFile: store.record.open,
  });
  guardStorage(store);
  acceptDrops(receive);
  await workOffline();
}

function downloadFile(): void {
  const front = active.peek();
  if (front) download(fileName(front.path), new Blob([front.text.peek().toString()]));
}
