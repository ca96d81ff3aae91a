// Writing a project as a zip, and reading the files in one.

import {
  BlobReader,
  BlobWriter,
  configure,
  type FileEntry,
  TextReader,
  ZipReader,
  ZipWriter,
} from "@zip.js/zip.js/lib/zip-core-custom.js";
import { t } from "../preferences";
import { download } from "../ui/dom";
import type { Store } from "./storage/store";

// The browser's own streams do the compressing.
configure({ useWebWorkers: false });

/** A file that the user has brought, and that has yet to be read. */
export interface Incoming {
  path: string;
  size: number;
  read(): Promise<ArrayBuffer>;
}

export async function downloadProject({ record, entries }: Store): Promise<void> {
  const zip = new ZipWriter(new BlobWriter("application/zip"));
  for (const [path, { text }] of [...entries]) {
    await (text === null
      ? zip.add(path, undefined, { directory: true })
      : zip.add(path, new TextReader(text)));
  }
  download(`${record.name}.zip`, await zip.close());
}

/** An entry that unpacks to more than the size that it states fails as soon as it does. */
export async function* filesInZip(zip: File): AsyncGenerator<Incoming> {
  const { name } = zip;
  const damaged = () =>
    new Error(
      t(`\`${name}\` is damaged, or is not a zip.`, `\`${name}\` está dañado o no es un zip.`),
    );
  const locked = () =>
    new Error(
      t(
        `\`${name}\` has a password. Unpack it first, and open its folder.`,
        `\`${name}\` tiene contraseña. Descomprímelo antes y abre su carpeta.`,
      ),
    );
  const incoming = (entry: FileEntry): Incoming => ({
    path: pathOf(entry),
    size: entry.uncompressedSize,
    read: () =>
      entry.arrayBuffer().catch(() => Promise.reject(entry.encrypted ? locked() : damaged())),
  });
  // Names are checked by whoever takes the files, which can then leave out only the bad ones.
  const options = { checkCrc32: true, filenameValidation: "tolerant", decodeText } as const;
  try {
    for await (const entry of new ZipReader(new BlobReader(zip), options).getEntriesGenerator()) {
      if (!entry.directory) yield incoming(entry);
    }
  } catch {
    throw damaged();
  }
}

/** Where code page 850, which Windows zips with in Spanish, differs from a zip's usual 437. */
const CAPITALS_IN_850: Record<string, string> = { "╡": "Á", "╓": "Í", α: "Ó", Θ: "Ú" };

function pathOf({ filename, filenameUTF8 }: FileEntry): string {
  const letters = [...filename].map((it) => (filenameUTF8 ? it : (CAPITALS_IN_850[it] ?? it)));
  return letters.join("").replaceAll("\\", "/");
}

/** macOS writes names in UTF-8 without saying so. */
function decodeText(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
