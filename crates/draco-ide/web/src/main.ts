// Starts the page.
//
// Each folder uses only those after it: shell, panels, editor, running, workspace, ui, server.

import { effect } from "@preact/signals-core";
import { watchListing } from "./running/listing";
import { DEBUGGER, HISTORY, MENUS } from "./shell/commands";
import { HELP } from "./shell/help";
import { INSERT } from "./shell/insert";
import { layout } from "./shell/layout";
import { listenForKeys } from "./shell/shortcuts";
import { watchDisk } from "./workspace/disk";
import { active } from "./workspace/documents";
import { watchProblems } from "./workspace/problems";
import { fileName, project } from "./workspace/project";
import { restore } from "./workspace/restore";

document.body.append(...layout());
effect(() => {
  document.title = `${fileName(active.value?.path ?? project.name)} · Draco`;
});

await restore();
const inMenus = MENUS.flatMap(([, commands]) => commands).filter((it) => !HISTORY.includes(it));
listenForKeys([...inMenus, ...DEBUGGER, HELP, INSERT]);
watchDisk();
watchProblems();
watchListing();
