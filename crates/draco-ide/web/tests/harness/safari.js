// What Safari 16.4 lacks, by MDN's data. The site's tests run in a Chromium that has had it taken away.

import { createRequire } from "node:module";

export const compat = createRequire(import.meta.url)("@mdn/browser-compat-data");

export function safariHas(feature) {
  const hasCome = (version) => Number.parseFloat(String(version).replace("≤", "")) <= 16.4;
  const since = ({ version_added, version_removed, prefix, alternative_name, flags }) =>
    hasCome(version_added) && !hasCome(version_removed) && !(prefix || alternative_name || flags);
  const { safari, safari_ios } = feature.__compat.support;
  // The data for iOS leaves out what needs a mouse, and that for the Mac what needs a finger.
  return [safari, safari_ios].flat().some(since);
}

function missingFrom(group) {
  return Object.entries(group).flatMap(([name, { __compat, ...members }]) => {
    if (__compat && !safariHas({ __compat })) return [[name]];
    const missing = Object.entries(members).filter(([, it]) => it.__compat && !safariHas(it));
    return missing.map(([member]) => [name, member.replace(/_static$/, "")]);
  });
}

/** Each is a global's name, and perhaps one of its members'. */
export const UNKNOWN_TO_SAFARI = [
  ...missingFrom(compat.javascript.builtins),
  ...missingFrom(compat.api),
];

/** In the page. */
export function removeFeatures(features) {
  const owners = { TypedArray: Object.getPrototypeOf(Uint8Array), Window: globalThis };
  for (const [name, member] of features) {
    const owner = owners[name] ?? globalThis[name];
    if (!member) Reflect.deleteProperty(globalThis, name);
    else for (const it of [owner, owner?.prototype]) if (it) Reflect.deleteProperty(it, member);
  }
}
