// What the browser remembers. `docs/ide.md` and `docs/site.md` list the keys; each starts with the
// format's version.

const PREFIX = "draco/1/";

export function recall<T>(key: string): T | undefined {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

/** `undefined` forgets. */
export function remember(key: string, value: unknown): void {
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify(value));
  } catch {
    // Storage may be full or forbidden. Nothing is kept here alone for longer than it must be.
  }
}

export function keysWhere(matches: (key: string) => boolean): string[] {
  try {
    const own = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return own.map((key) => key.slice(PREFIX.length)).filter(matches);
  } catch {
    return [];
  }
}
