// Writing a project as a zip, and reading the files in one.

import { downloadZip } from "client-zip";
import { unzipRaw } from "unzipit";
import { t } from "../preferences";
import { download } from "../ui/dom";
import type { Store } from "./storage/store";

/** A file that the user has brought, and that has yet to be read. */
export interface Incoming {
  path: string;
  size: number;
  read(): Promise<ArrayBuffer>;
}

/** Code page 850 from byte 128 on. Windows writes names in it, or in 437, which shares its `ñ`. */
const CODE_PAGE_850 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐" +
  "└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00AD±‗¾¶§÷¸°¨·¹³²■\u00A0";

export async function downloadProject({ record, entries }: Store): Promise<void> {
  const files = [...entries].map(([name, { text }]) =>
    text === null ? { name } : { name, input: new Blob([text]) },
  );
  download(`${record.name}.zip`, await downloadZip(files).blob());
}

/** An entry that unpacks to more than the size that it states fails as soon as it does. */
export async function* filesInZip(zip: File): AsyncGenerator<Incoming> {
  const { name } = zip;
  const damaged = () => {
    throw new Error(
      t(`\`${name}\` is damaged, or is not a zip.`, `\`${name}\` está dañado o no es un zip.`),
    );
  };
  const { entries } = await unzipRaw(zip).catch(damaged);
  if (entries.some(({ encrypted }) => encrypted)) {
    throw new Error(
      t(
        `\`${name}\` has a password. Unpack it first, and open its folder.`,
        `\`${name}\` tiene contraseña. Descomprímelo antes y abre su carpeta.`,
      ),
    );
  }
  for (const entry of entries) {
    const path = decodeName(entry.nameBytes).replaceAll("\\", "/");
    if (!path.endsWith("/"))
      yield { path, size: entry.size, read: () => entry.arrayBuffer().catch(damaged) };
  }
}

/** The flag that says UTF-8 is no guide: macOS leaves it off. */
function decodeName(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (it) => CODE_PAGE_850[it - 128] ?? String.fromCharCode(it)).join("");
  }
}
