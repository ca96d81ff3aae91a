// What the teaching views have in common: a bar, a reason for what is missing, and saving.

import { effect, type ReadonlySignal } from "@preact/signals-core";
import type { Page } from "../backend/types";
import { fileName, withExtension } from "../paths";
import { t } from "../preferences";
import { type Answer, leadTo, type Obstacle, viewed } from "../running/viewed";
import { type Child, div, download, h, live, prose, shownWhen } from "../ui/dom";
import { type IconName, icon } from "../ui/icons";
import { menu } from "../ui/menu";
import { attempt, notify } from "../ui/notices";
import { iconButton, placeholder } from "../ui/widgets";
import { project } from "../workspace/project";

function askToOpen(trait: "compiled" | "traceable"): string {
  const any = new Intl.ListFormat(t("en-GB", "es"), { type: "disjunction" }).format(
    project.languages.filter((it) => it[trait]).map((it) => it.title),
  );
  return t(`Open a program in ${any} to see this.`, `Abre un programa en ${any} para ver esto.`);
}

export const FOR_COMPILED = askToOpen("compiled");
export const FOR_TRACEABLE = askToOpen("traceable");

export function viewBar(...controls: Child[]): HTMLElement {
  return div("view-bar", ...controls);
}

/** `body` while there is something to show, dimmed if it is out of date; and else why not. */
export function framed(
  answer: ReadonlySignal<Answer<unknown>>,
  [name, invitation]: [IconName, string],
  ...body: Child[]
): HTMLElement {
  const hasView = () => answer.value.view !== undefined;
  const banner = live(div("obstacle"), () => {
    const { obstacle } = answer.value;
    const lead = t("Out of date: ", "Sin actualizar: ");
    return obstacle ? [icon("warning"), prose(lead + obstacle.message), placeButton(obstacle)] : [];
  });
  const absence = live(div("fill"), () => {
    const { obstacle, path } = answer.value;
    if (!obstacle) return path === viewed.value && placeholder(name, invitation);
    const details = obstacle.details.map((detail) => div("detail", prose(detail)));
    return placeholder("warning", obstacle.message, ...details, placeButton(obstacle));
  });
  const shown = div("fill", ...body, banner);
  effect(() => {
    const { obstacle, path } = answer.value;
    shown.classList.toggle("stale", obstacle !== undefined || path !== viewed.value);
  });
  return div(
    "fill",
    shownWhen(hasView, shown),
    shownWhen(() => !hasView(), absence),
  );
}

function placeButton({ place }: Obstacle): Child {
  const label = place && `${fileName(place.path)}:${place.start[0]}`;
  return label && h("button", "", { onclick: () => leadTo(place) }, label);
}

export function omission({ items, total }: Page<unknown>): Child {
  const rest = total - items.length;
  return rest > 0 && div("remark", t(`and ${rest} more`, `y ${rest} más`));
}

export interface Saving {
  title: string;
  extension: string;
  contents(path: string): Promise<string | null> | string | undefined;
}

/** One format is saved at once; several make a menu. */
export function saveButton(first: Saving, ...others: Saving[]): HTMLElement {
  if (!others.length) return iconButton("download", first.title, () => save(first));
  const items = [first, ...others].map((it) => ({ title: it.title, run: () => save(it) }));
  return menu(iconButton("download", t("Download", "Descargar")), () => items);
}

function save({ extension, contents }: Saving): Promise<void> {
  return attempt(async () => {
    const path = viewed.peek();
    const text = await contents(path);
    const encode = extension === "csv" ? utf16 : String;
    if (text) download(withExtension(fileName(path), extension), new Blob([encode(text)]));
    else notify("info", t("There is nothing to download.", "No hay nada que descargar."));
  });
}

/** The one encoding in which Excel finds both the accents and the columns, in any region. */
function utf16(text: string): Uint16Array<ArrayBuffer> {
  return Uint16Array.from({ length: text.length }, (_, at) => text.charCodeAt(at));
}
