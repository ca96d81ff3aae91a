// Shared links, made and read as `docs/site.md` says and without the page's own code.

import { gunzipSync, gzipSync } from "node:zlib";

export function payloadOf(json) {
  return `1.${gzipSync(JSON.stringify(json)).toString("base64url")}`;
}

export function fragmentFor(kind, name, files) {
  const entries = Object.entries(files);
  return `#${kind}=${payloadOf({ name, open: entries[0][0], files: entries })}`;
}

export function contentsOf(link) {
  const [, data] = /#\w+=1\.([\w-]+)/.exec(link);
  return JSON.parse(gunzipSync(Buffer.from(data, "base64url")));
}
