// A static host as plain as `python3 -m http.server`: no compression, and no special headers.

import { once } from "node:events";
import { readFile, stat } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { inTarget } from "./ide.js";

export const SITE = process.env.SITE ?? inTarget("site");
export const PREFIX = "/curso/a%C3%B1o%201/draco/";

const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
};

export class Host {
  /** By the prefix that it is served under, each folder. */
  folders = new Map([[PREFIX, SITE]]);
  /** Each file that was sent: its `path` and its `body`. */
  sent = [];
  /** What was asked for and not found. */
  missing = [];
  #server = createServer((request, response) =>
    this.#answer(request, response).catch(() => {
      this.missing.push(request.url);
      response.writeHead(404).end();
    }),
  );

  async start() {
    await once(this.#server.listen(0, "127.0.0.1"), "listening");
    this.origin = `http://127.0.0.1:${this.#server.address().port}`;
    return this;
  }

  stop() {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  async #answer({ url, headers }, response) {
    const path = new URL(url, this.origin).pathname;
    const [prefix, folder] = [...this.folders].findLast(([it]) => path.startsWith(it));
    const file = join(folder, path.slice(prefix.length) || "index.html");
    const modified = (await stat(file)).mtime.toUTCString();
    if (headers["if-modified-since"] === modified) return response.writeHead(304).end();
    const body = await readFile(file);
    this.sent.push({ path, body });
    const type = TYPES[extname(file)] ?? "application/octet-stream";
    response
      .writeHead(200, {
        "Content-Type": type,
        "Content-Length": body.length,
        "Last-Modified": modified,
      })
      .end(body);
  }
}
