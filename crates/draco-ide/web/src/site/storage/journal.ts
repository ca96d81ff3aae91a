// Changes on their way to the database. A tab that closes takes its transactions with it, but
// local storage is written at once.

import { keysWhere, recall, remember } from "../../storage";
import type { Change } from "./database";

export function writeJournal(project: string, tab: string, changes: Change[]): void {
  remember(`journal/${project}/${tab}`, changes.length ? changes : undefined);
}

/** Takes over what other tabs left unwritten. */
export function claimJournals(project: string): Change[] {
  return keysWhere((key) => key.startsWith(`journal/${project}/`)).flatMap((key) => {
    const changes = recall<Change[]>(key) ?? [];
    remember(key, undefined);
    return changes;
  });
}
