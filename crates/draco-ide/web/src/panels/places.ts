// Tables whose rows lead to a place in the source.

import type { Place } from "../server/types";
import { h } from "../ui/dom";
import { attempt } from "../ui/notices";
import { cell } from "../ui/widgets";
import { goTo } from "../workspace/documents";
import { fileName } from "../workspace/project";

/** A row whose last cell names its place. */
export function placedRow(key: number, place: Place | null, ...cells: HTMLElement[]): HTMLElement {
  const onclick = () => place && attempt(() => goTo(place.path, place));
  const where = cell("place", place && `${fileName(place.path)}:${place.start.join(":")}`);
  where.title = place?.path ?? "";
  return h("tr", "", { "data-key": key, onclick }, ...cells, where);
}
