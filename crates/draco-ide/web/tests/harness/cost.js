// What a visit to the site has cost so far.

import { gzipSync } from "node:zlib";

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** The bytes that the host has sent, as they are and gzipped. */
export function bytesFetched({ host }) {
  return {
    bytes: sum(host.sent.map(({ body }) => body.length)),
    gzipped: sum(host.sent.map(({ body }) => Math.min(body.length, gzipSync(body).length))),
  };
}

/** The WebAssembly memory of each worker, while the first example waits after its last line. */
export async function memoryInUse(ide) {
  await ide.page.getByRole("textbox", { name: "hello.dpp" }).focus();
  await ide.press("Control+End", "ArrowUp");
  await ide.page.keyboard.insertText("leerCadena();");
  await ide.click("Run");
  await ide.page.locator(".input-line input:focus").waitFor();
  const sizeOf = (worker) => worker.evaluate(() => globalThis.memory.buffer.byteLength);
  const sizes = await Promise.all(ide.page.workers().map(sizeOf));
  return { memory: sum(sizes), workers: sizes.length };
}
