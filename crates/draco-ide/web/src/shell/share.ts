// The dialog that makes a link to the project, or the HTML that puts it in a course page.

import { effect, signal } from "@preact/signals-core";
import { backend } from "../backend/backend";
import { fileName } from "../paths";
import { t } from "../preferences";
import { type LinkKind, linkTo, MAX_LINK_BYTES, pack } from "../sharing/link";
import { recall, remember } from "../storage";
import { dialog, dismissButton } from "../ui/dialog";
import { type Child, div, fill, h, prose, someOf, span, VERBATIM } from "../ui/dom";
import { segments } from "../ui/widgets";
import { type Contents, readProject } from "../workspace/contents";
import { active } from "../workspace/documents";
import { project } from "../workspace/project";

/** Past this, mail and chat programs begin to cut links. */
const LONG_LINK_CHARS = 4000;

type Packed = Contents & { payload: string };

export async function share(): Promise<void> {
  const open = active.peek()?.path ?? "";
  const [kind, extent] = [signal<LinkKind>("share"), signal<"project" | "file">("project")];
  const address = signal(backend.siteAddress ?? recall<string>("site") ?? "");
  const packed = signal<Packed | Error | undefined>(undefined);

  const field = h("textarea", "mono link", {
    rows: 3,
    readonly: "",
    onfocus: () => field.select(),
  });
  const remarks = h("div", "", { role: "status" });
  const copier = h("button", "primary", { onclick: () => copy(field, copier) });
  const stopPacking = effect(() => {
    const wanted = extent.value;
    packed.value = undefined;
    void packFiles(wanted, open).then((result) => {
      if (extent.peek() === wanted) packed.value = result;
    });
  });
  const stopShowing = effect(() => {
    const [site, result] = [siteAt(address.value), packed.value];
    const payload = result instanceof Error ? undefined : result?.payload;
    const link = site && payload ? linkTo(site, { kind: kind.value, payload }) : "";
    field.value = link && kind.value === "embed" ? iframeFor(link, fileName(open)) : link;
    field.ariaLabel = kind.value === "embed" ? "HTML" : t("Link", "Enlace");
    field.placeholder = site
      ? ""
      : t("First give the site's address.", "Escribe antes la dirección del sitio.");
    copier.disabled = !link;
    fill(copier, t("Copy", "Copiar"));
    fill(remarks, ...describe(result, kind.value));
  });

  const choices = div(
    "choices",
    segments(kind, t("Form", "Forma"), {
      share: t("A link", "Un enlace"),
      embed: t("For a course page", "Para la página del curso"),
    }),
    segments(extent, t("Files", "Archivos"), {
      project: t("All files", "Todos los archivos"),
      file: t("This file", "Este archivo"),
    }),
  );
  await dialog(
    t("Share", "Compartir"),
    [!backend.siteAddress && addressField(address), choices, field, remarks],
    [dismissButton(t("Close", "Cerrar")), copier],
  );
  stopPacking();
  stopShowing();
}

async function packFiles(extent: "project" | "file", open: string): Promise<Packed | Error> {
  try {
    const alone = { files: new Map([[open, `${active.peek()?.text.peek()}`]]), leftOut: [] };
    const contents = extent === "file" ? alone : await readProject(MAX_LINK_BYTES);
    const name = extent === "file" ? fileName(open) : project.name;
    return { ...contents, payload: await pack({ name, open, files: contents.files }) };
  } catch (error) {
    return error as Error;
  }
}

function addressField(address: { value: string }): HTMLElement {
  const oninput = () => {
    address.value = input.value;
    remember("site", siteAt(input.value));
  };
  const placeholder = "https://example.edu/draco/";
  const input = h("input", "", {
    ...VERBATIM,
    type: "url",
    value: address.value,
    placeholder,
    oninput,
  });
  const label = t(
    "The address of the Draco site that will open it",
    "La dirección del sitio de Draco que lo abrirá",
  );
  return h("label", "labelled", {}, span("note", label), input);
}

/** A site's address as links start with it, from what a person would type or paste. */
function siteAt(typed: string): string | undefined {
  try {
    const url = new URL(typed.includes("://") ? typed : `https://${typed.trim()}`);
    const path = url.pathname.replace(/(?<!\/|\.html)$/, "/");
    return /^https?:$/.test(url.protocol) ? url.origin + path : undefined;
  } catch {
    return undefined;
  }
}

function iframeFor(src: string, title: string): string {
  const escaped = (text: string) => text.replace(/[&<>"]/g, (it) => `&#${it.charCodeAt(0)};`);
  const attributes = `title="${escaped(title)}" width="100%" height="480" loading="lazy"`;
  return `<iframe ${attributes} src="${escaped(src)}"></iframe>`;
}

function describe(result: Packed | Error | undefined, kind: LinkKind): Child[] {
  if (!result) return [];
  if (result instanceof Error) return [h("p", "complaint", {}, result.message)];
  const [held, lost] = [someOf([...result.files.keys()]), someOf(result.leftOut)];
  const { length } = result.payload;
  const sentences = [
    kind === "share"
      ? t(
          `Whoever opens it gets their own copy of ${held}. The files travel inside the link: no server sees them, and later edits are not in it.`,
          `Quien lo abra tendrá su propia copia de ${held}. Los archivos viajan dentro del enlace: ningún servidor los ve, y no incluye lo que cambies después.`,
        )
      : t(
          `Paste it into the page's HTML. It shows the program in front, its console and its canvas, and carries ${held}.`,
          `Pégalo en el HTML de la página. Muestra el programa abierto, su consola y su lienzo, y lleva ${held}.`,
        ),
    lost && t(`It cannot carry ${lost}.`, `No puede llevar ${lost}.`),
    kind === "share" &&
      length > LONG_LINK_CHARS &&
      t(
        `It has over ${length} characters, and some apps cut a link that long.`,
        `Tiene más de ${length} caracteres, y algunas aplicaciones cortan un enlace tan largo.`,
      ),
  ];
  return sentences.map((sentence) => sentence && h("p", "hint", {}, prose(sentence)));
}

async function copy(field: HTMLTextAreaElement, button: HTMLElement): Promise<void> {
  field.select();
  let isCopied = true;
  try {
    await navigator.clipboard.writeText(field.value);
  } catch {
    // Over plain HTTP there is only the older way.
    isCopied = document.execCommand("copy");
  }
  fill(button, isCopied ? t("Copied", "Copiado") : t("Copy it by hand", "Cópialo a mano"));
}
