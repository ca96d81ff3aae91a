// Zips for the tests to bring, and to look into. The library is not the one that the page uses.

import {
  TextWriter,
  Uint8ArrayReader,
  Uint8ArrayWriter,
  ZipReader,
  ZipWriter,
} from "@zip.js/zip.js";

export async function zip(files, options = {}) {
  const writer = new ZipWriter(new Uint8ArrayWriter(), options);
  for (const [path, contents] of Object.entries(files)) {
    await writer.add(path, new Uint8ArrayReader(new Uint8Array(Buffer.from(contents))));
  }
  return Buffer.from(await writer.close());
}

/** By path, each file's text; and `null` for a folder. */
export async function unzip(bytes) {
  const entries = await new ZipReader(new Uint8ArrayReader(new Uint8Array(bytes))).getEntries();
  const read = async (it) => [
    it.filename,
    it.directory ? null : await it.getData(new TextWriter()),
  ];
  return Object.fromEntries(await Promise.all(entries.map(read)));
}
