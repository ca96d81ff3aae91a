// The ways in for files: a button, or a drop anywhere on the page.

import { t } from "../preferences";
import { div, h } from "../ui/dom";
import { icon } from "../ui/icons";
import { attempt } from "../ui/notices";
import { filesInZip, type Incoming } from "./zip";

/** One thing that was chosen or dropped. */
export interface Source {
  /** The name of the folder or the zip that the paths start from; none for a loose file. */
  container?: string;
  files: Iterable<Incoming> | AsyncIterable<Incoming>;
}

export type Receiver = (sources: Source[]) => Promise<void>;

export const isHidden = (name: string) => /^\.(?!\.?$)|^__MACOSX$/.test(name);

export function pickFiles(receive: Receiver): void {
  pick({ multiple: "" }, (files) => receive(files.map(sourceOf)));
}

export function pickFolder(receive: Receiver): void {
  pick({ webkitdirectory: "" }, (all) => {
    const container = all[0]?.webkitRelativePath.split("/")[0] ?? "";
    const files = all.map((it) => incoming(it.webkitRelativePath.slice(container.length + 1), it));
    return receive([{ container, files }]);
  });
}

function pick(attributes: object, take: (files: File[]) => Promise<void>): void {
  const onchange = () => attempt(() => take([...(input.files ?? [])]));
  const input = h("input", "picker", { ...attributes, type: "file", hidden: "", onchange });
  // Safari forgets an input that is not in the page.
  document.querySelector(".picker")?.remove();
  document.body.append(input);
  input.click();
}

export function acceptDrops(receive: Receiver): void {
  const invitation = t("Drop files, a folder or a zip", "Suelta archivos, una carpeta o un zip");
  const leave = () => cover.remove();
  // A drag may be called off before it has reached the cover. The pointer then tells.
  const listeners = { ondragleave: leave, onpointermove: leave };
  const cover = h("div", "drop-cover", listeners, div("", icon("upload"), invitation));
  const onFiles = (type: "dragenter" | "dragover" | "drop", act: (data: DataTransfer) => void) => {
    const listen = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      // Or the editor would take the file's text, and the browser would leave the page for it.
      event.preventDefault();
      event.stopPropagation();
      act(event.dataTransfer);
    };
    addEventListener(type, listen, { capture: true });
  };
  for (const type of ["dragenter", "dragover"] as const) {
    onFiles(type, () => cover.isConnected || document.body.append(cover));
  }
  onFiles("drop", ({ items }) => {
    cover.remove();
    const sources = [...items].flatMap((item): Source[] => {
      const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
      if (entry?.isDirectory) return [{ container: entry.name, files: walk(entry, "") }];
      return file ? [sourceOf(file)] : [];
    });
    void attempt(() => receive(sources));
  });
}

function sourceOf(file: File): Source {
  const container = /^(.*)\.zip$/i.exec(file.name)?.[1];
  if (container === undefined) return { files: [incoming(file.name, file)] };
  return { container, files: filesInZip(file) };
}

function incoming(path: string, file: File): Incoming {
  return { path, size: file.size, read: () => file.arrayBuffer() };
}

async function* walk(folder: FileSystemEntry, prefix: string): AsyncGenerator<Incoming> {
  const reader = (folder as FileSystemDirectoryEntry).createReader();
  // It gives a hundred or so at a time.
  const more = () => new Promise<FileSystemEntry[]>((ok, fail) => reader.readEntries(ok, fail));
  for (let batch = await more(); batch.length; batch = await more()) {
    for (const entry of batch.filter(({ name }) => !isHidden(name))) {
      const path = prefix + entry.name;
      if (entry.isDirectory) yield* walk(entry, `${path}/`);
      else yield incoming(path, await fileOf(entry as FileSystemFileEntry));
    }
  }
}

function fileOf(entry: FileSystemFileEntry): Promise<File> {
  return new Promise((resolve, reject) => entry.file(resolve, reject));
}
