// What a visit to the site has cost so far.

import { gzipSync } from "node:zlib";

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** The bytes that the host has sent, as they are and gzipped; and the memory of the live workers. */
export async function visitCost({ host, page }) {
  const sizeOf = (worker) => worker.evaluate(() => globalThis.memory?.buffer.byteLength ?? 0);
  const memories = await Promise.all(page.workers().map(sizeOf));
  return {
    bytes: sum(host.sent.map(({ body }) => body.length)),
    gzipped: sum(host.sent.map(({ body }) => Math.min(body.length, gzipSync(body).length))),
    memory: sum(memories),
    workers: memories.filter(Boolean).length,
  };
}
