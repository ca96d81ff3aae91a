// Starts the whole IDE, on whichever back end is connected.
//
// Each folder uses only those after it: local or site, shell, panels, editor, running, workspace,
// sharing, ui, backend.

import { effect } from "@preact/signals-core";
import { fileName } from "../paths";
import { watchListing } from "../running/listing";
import { fitAboveKeyboard } from "../ui/screen";
import { watchDisk } from "../workspace/disk";
import { active } from "../workspace/documents";
import { watchProblems } from "../workspace/problems";
import { project } from "../workspace/project";
import { restore } from "../workspace/restore";
import { DEBUGGER, FILE, FILE_MENU, HISTORY, MENUS } from "./commands";
import { HELP } from "./help";
import { INSERT } from "./insert";
import { layout } from "./layout";
import { type Command, listenForKeys } from "./shortcuts";

/** What only one of the two pages has. */
export interface Additions {
  /** They end the File menu. */
  commands: Command[];
  banners: HTMLElement[];
  /** Under the list of files. */
  filesFooter?: HTMLElement;
  /** The file to open in a project that has not been seen before. */
  firstFile?: string | undefined;
}

export async function startIde(additions: Additions): Promise<void> {
  FILE_MENU.push(...additions.commands);
  document.body.replaceChildren(...layout(additions.banners, additions.filesFooter));
  fitAboveKeyboard();
  effect(() => {
    document.title = `${fileName(active.value?.path ?? project.name)} · Draco`;
  });

  await restore(additions.firstFile);
  const inMenus = MENUS.flatMap(([, commands]) => commands).filter((it) => !HISTORY.includes(it));
  // Where saving has no place in the menu, Ctrl+S is still a habit, and must not save the page.
  listenForKeys([...inMenus, FILE.save, ...DEBUGGER, HELP, INSERT]);
  watchDisk();
  watchProblems();
  watchListing();
}
