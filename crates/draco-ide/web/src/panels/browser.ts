// The micro-browser. The back end paints the picture, so it is the very PNG that `draco run` writes.

import { effect, signal } from "@preact/signals-core";
import { fileName, withExtension } from "../paths";
import { t } from "../preferences";
import { isPainting, isPictureInvisible, picture, program } from "../running/state";
import { type Child, div, download, h, live, shownWhen, span } from "../ui/dom";
import { iconButton, placeholder } from "../ui/widgets";

export function browserPanel(): HTMLElement {
  const image = h("img", "", { alt: t("What the program drew", "Lo que dibujó el programa") });
  const [size, pointer] = [signal(""), signal("")];
  const stage = h("div", "stage fitted", { tabindex: 0 }, image);

  effect(() => {
    if (!picture.value) {
      pointer.value = "";
      return undefined;
    }
    const url = URL.createObjectURL(picture.value);
    image.src = url;
    // Revoked at once, it could fail a load that is still under way.
    return () => setTimeout(() => URL.revokeObjectURL(url), 1000);
  });
  image.addEventListener("load", () => {
    size.value = `${image.naturalWidth} × ${image.naturalHeight}`;
  });
  const locate = ({ clientX, clientY }: PointerEvent) => {
    const { left, top, width } = image.getBoundingClientRect();
    const pixel = (distance: number) =>
      Math.max(0, Math.floor((distance * image.naturalWidth) / width));
    pointer.value = `x ${pixel(clientX - left)}, y ${pixel(clientY - top)}`;
  };
  image.addEventListener("pointerdown", locate);
  image.addEventListener("pointermove", locate);
  image.addEventListener("pointerleave", ({ pointerType }) => {
    // A finger hides the place that it touches, and leaves as soon as it is lifted.
    if (pointerType !== "touch") pointer.value = "";
  });

  const fit = iconButton("fit", t("Actual size", "Tamaño real"), () => {
    fit.ariaPressed = String(!stage.classList.toggle("fitted"));
  });
  fit.ariaPressed = "false";
  const save = () =>
    picture.value && download(withExtension(fileName(program.value), "png"), picture.value);
  const saver = iconButton("download", t("Download the picture", "Descargar la imagen"), save);
  effect(() => {
    saver.disabled = isPainting();
  });
  const blank = shownWhen(
    () => isPictureInvisible.value,
    div(
      "remark",
      t(
        "Everything drawn is white, like the canvas. Draw a coloured rectangle first.",
        "Todo lo dibujado es blanco, igual que el lienzo. Dibuja antes un rectángulo de color.",
      ),
    ),
  );
  const bar = div(
    "caption",
    live(span("address mono name"), () => program.value),
    live(span("coordinates mono"), () => pointer.value || (isPainting() ? "…" : size.value)),
    fit,
    saver,
  );
  const empty = placeholder(
    "picture",
    t("What your program draws appears here.", "Lo que dibuje tu programa aparece aquí."),
  );
  return div(
    "fill",
    shownWhen(() => !!picture.value, div("browser", bar, blank, stage)),
    shownWhen(() => !picture.value, empty),
  );
}

export function browserBadge(): Child {
  return picture.value && span("dot");
}
