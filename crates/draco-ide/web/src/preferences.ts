// The language and the theme.

import { effect, signal } from "@preact/signals-core";
import { recall, remember } from "./storage";

const root = document.documentElement;

/** The user's choice; or that of `draco ide`, which it writes in the page; or the browser's. */
const wishes = [recall<string>("locale"), root.lang, ...navigator.languages];
export const locale = wishes.find((it) => /^e[ns]\b/.test(it ?? ""))?.startsWith("es")
  ? "es"
  : "en";
root.lang = locale;

/** The page's own words. Both are required, so that neither language can be forgotten. */
export function t(english: string, spanish: string): string {
  return locale === "es" ? spanish : english;
}

export function switchLocale(): void {
  remember("locale", locale === "es" ? "en" : "es");
  location.reload();
}

const dark = signal(recall<boolean>("dark") ?? matchMedia("(prefers-color-scheme: dark)").matches);
effect(() => {
  root.dataset.theme = dark.value ? "dark" : "light";
});

export function switchTheme(): void {
  dark.value = !dark.value;
  remember("dark", dark.value);
}
