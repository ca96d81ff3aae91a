// The folder that is open, and the languages that the back end knows.

import { ask } from "../backend/api";
import type { Language } from "../backend/types";

export const project = await ask("project", null);

export function languageOf(path: string): Language | undefined {
  const name = path.toLowerCase();
  return project.languages.find(({ extensions }) =>
    extensions.some((it) => name.endsWith(`.${it}`)),
  );
}
