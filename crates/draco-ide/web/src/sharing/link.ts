// A project inside the fragment of a link, which a browser sends to no server.
//
// Every later release must open what this one makes. `docs/site.md` gives the format.

import { t } from "../preferences";
import { type Bundle, isValidBundle, MAX_PROJECT_FILES } from "./bundle";
import { readAtMost } from "./streams";

const FORMAT = "1";

/** Half of the longest address that Firefox takes. */
export const MAX_LINK_CHARS = 500_000;
/** Of the JSON that a link unpacks to. */
export const MAX_LINK_BYTES = 8 << 20;

/** The whole IDE, or the program alone. */
export type LinkKind = "share" | "embed";

export interface Link {
  kind: LinkKind;
  /** The format's number, a dot, and the data. */
  payload: string;
}

export function linkTo(site: string, { kind, payload }: Link): string {
  return `${site}#${kind}=${payload}`;
}

/** What may follow the data, such as the full stop of a sentence, is no part of it. */
export function linkIn(fragment: string): Link | undefined {
  const [, kind, payload = ""] = /^#(share|embed)(?:=|%3D|$)(\d*\.?[\w-]*)/.exec(fragment) ?? [];
  return kind ? { kind: kind as LinkKind, payload } : undefined;
}

export async function pack({ name, open, files }: Bundle): Promise<string> {
  const json = new Blob([JSON.stringify({ name, open, files: [...files] })]);
  if (json.size > MAX_LINK_BYTES || files.size > MAX_PROJECT_FILES) throw tooLarge();
  const gzip = await new Response(json.stream().pipeThrough(new CompressionStream("gzip"))).blob();
  const binary = Array.from(new Uint8Array(await gzip.arrayBuffer()), (it) =>
    String.fromCharCode(it),
  );
  const data = btoa(binary.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const payload = `${FORMAT}.${data}`;
  if (payload.length > MAX_LINK_CHARS) throw tooLarge();
  return payload;
}

export async function unpack(payload: string): Promise<Bundle> {
  const [format, data = ""] = payload.split(".");
  if (data && format && format !== FORMAT) throw tooNew();
  if (payload.length > MAX_LINK_CHARS) throw tooLarge();
  const json = await gunzip(data).catch(() => Promise.reject(damaged()));
  if (!json) throw tooLarge();
  try {
    const { name, open, files } = JSON.parse(await json.text());
    const bundle = { name, open, files: new Map<string, string>(files) };
    if (Array.isArray(files) && isValidBundle(bundle)) return withPlainLineEnds(bundle);
  } catch {
    // It is JSON of another shape, or no JSON.
  }
  throw damaged();
}

/** A link made by another program may have others, where the editor and the core would disagree. */
function withPlainLineEnds(bundle: Bundle): Bundle {
  for (const [path, text] of bundle.files) bundle.files.set(path, text.replace(/\r\n?/g, "\n"));
  return bundle;
}

/** The checksum and the length that end a gzip stream tell a link that was cut or changed. */
async function gunzip(data: string): Promise<Blob | undefined> {
  const binary = atob(data.replaceAll("-", "+").replaceAll("_", "/"));
  const gzip = new Blob([Uint8Array.from(binary, (it) => it.charCodeAt(0))]);
  return readAtMost(gzip.stream().pipeThrough(new DecompressionStream("gzip")), MAX_LINK_BYTES);
}

function damaged(): Error {
  return new Error(
    t(
      "This link is cut short or damaged. Ask for it again, and copy all of it: some apps cut long links.",
      "Este enlace está cortado o dañado. Pídelo de nuevo y cópialo entero: algunas aplicaciones cortan los enlaces largos.",
    ),
  );
}

function tooNew(): Error {
  return new Error(
    t(
      "This link was made by a newer Draco than this site's. Reload the page, or ask for the site to be updated.",
      "Este enlace se hizo con un Draco más nuevo que el de este sitio. Recarga la página o pide que actualicen el sitio.",
    ),
  );
}

function tooLarge(): Error {
  const [chars, megabytes] = [MAX_LINK_CHARS, MAX_LINK_BYTES >> 20];
  return new Error(
    t(
      `This is too much for a link, which holds up to ${chars} characters (MAX_LINK_CHARS), ${megabytes} MB of text (MAX_LINK_BYTES) and ${MAX_PROJECT_FILES} files. It can be passed on as a zip.`,
      `Es demasiado para un enlace, que admite hasta ${chars} caracteres (MAX_LINK_CHARS), ${megabytes} MB de texto (MAX_LINK_BYTES) y ${MAX_PROJECT_FILES} archivos. Se puede enviar como zip.`,
    ),
  );
}
