// A handle that resizes the element beside it, by pointer or by arrow keys.

import { t } from "../preferences";
import { h } from "./dom";

const KEY_STEP = 24;

/** `edge` is the side of `target` on which the handle lies. */
export function splitter(target: HTMLElement, edge: "left" | "right" | "top"): HTMLElement {
  const upright = edge !== "top";
  const size = () => (upright ? target.offsetWidth : target.offsetHeight);
  const resize = (from: number, moved: number) => {
    target.style.flexBasis = `${Math.max(0, from + (edge === "right" ? moved : -moved))}px`;
    handle.ariaValueNow = String(Math.round((100 * size()) / (upright ? innerWidth : innerHeight)));
  };
  const handle = h("div", "splitter", {
    role: "separator",
    tabindex: 0,
    "aria-label": t("Resize", "Cambiar el tamaño"),
    "aria-orientation": upright ? "vertical" : "horizontal",
    "aria-valuenow": 30,
  });
  handle.addEventListener("pointerdown", (down) => {
    const from = size();
    down.preventDefault();
    handle.setPointerCapture(down.pointerId);
    handle.onpointermove = ({ x, y }) => resize(from, upright ? x - down.x : y - down.y);
  });
  handle.addEventListener("lostpointercapture", () => {
    handle.onpointermove = null;
  });
  handle.addEventListener("keydown", ({ key }) => {
    const sign = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[key];
    if (sign) resize(size(), sign * KEY_STEP);
  });
  return handle;
}
