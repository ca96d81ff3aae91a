// Line icons, each one path on a grid of 16.

import { h, svg } from "./dom";

const PATHS = {
  play: "M4.5 2.5v11l9-5.5z",
  stop: "M3.5 3.5h9v9h-9z",
  pause: "M4 3h2.2v10H4zM9.8 3H12v10H9.8z",
  compile: "M8 1.5l5.5 3.2v6.6L8 14.5l-5.5-3.2V4.7zM2.5 4.7L8 8l5.5-3.3M8 8v6.5",
  bug: "M5 6.5a3 3 0 0 1 6 0v4a3 3 0 0 1-6 0zM5 7h6M8 7v6.5M2 9h3M11 9h3M3 4.5l2 1.5M13 4.5L11 6M3 13.5L5 12M13 13.5L11 12M6.5 3.8L5.5 2M9.5 3.8l1-1.8",
  generate: "M2 3h5M2 8h3M2 13h5M10 3h4M12 8h2M10 13h4M7.5 6l2 2-2 2",
  continue: "M3 3v10M6.5 3v10l7-5z",
  next: "M2 9a6 6 0 0 1 11.5-1.5M14 3.5v4.2H9.8M8 11.5a1 1 0 1 0 .01 0",
  into: "M8 1.5v8M4.5 6L8 9.5 11.5 6M8 12.5a1 1 0 1 0 .01 0",
  out: "M8 9.5v-8M4.5 5L8 1.5 11.5 5M8 12.5a1 1 0 1 0 .01 0",
  back: "M14 9A6 6 0 0 0 2.5 7.5M2 3.5v4.2h4.2M8 11.5a1 1 0 1 0 .01 0",
  instruction: "M2 8h8M7 4.5L10.5 8 7 11.5M13.5 3.5v9",
  backInstruction: "M14 8H6M9 4.5L5.5 8 9 11.5M2.5 3.5v9",
  target: "M8 3.5a4.5 4.5 0 1 0 .01 0M8 1v4M8 11v4M1 8h4M11 8h4",
  timer: "M8 3.5a5.5 5.5 0 1 0 .01 0M8 6v3l2 1.2M6.5 1.2h3",
  file: "M3.5 1.5h6l3 3v10h-9zM9.5 1.5v3h3",
  folder: "M1.5 3h4.5l1.5 2h7v8.5h-13z",
  newFile: "M8 14.5H3.5v-13h6l3 3V8M12 10v5M9.5 12.5h5",
  newFolder: "M8 13.5H1.5V3H6l1.5 2h7v3.5M12.5 10v5M10 12.5h5",
  rename: "M2.5 13.5l.7-3L11 2.7 13.3 5l-7.8 7.8zM9.5 4.2l2.3 2.3",
  close: "M4 4l8 8M12 4l-8 8",
  tick: "M3.5 8.5l3 3 6-7",
  left: "M10 4L6 8l4 4",
  right: "M6 4l4 4-4 4",
  down: "M4 6l4 4 4-4",
  download: "M8 2v8.5M4.5 7L8 10.5 11.5 7M2.5 13.5h11",
  fit: "M2 6V2h4M14 6V2h-4M2 10v4h4M14 10v4h-4",
  theme: "M13.5 9.5A6 6 0 1 1 6.5 2.5a5 5 0 0 0 7 7z",
  keyboard: "M1.5 4h13v8.5h-13zM4 6.8h.01M6.7 6.8h.01M9.3 6.8h.01M12 6.8h.01M5 10h6",
  error: "M8 1.8a6.2 6.2 0 1 0 .01 0M5.8 5.8l4.4 4.4M10.2 5.8l-4.4 4.4",
  warning: "M8 2l6.5 11.5h-13zM8 6.5v3.2M8 11.6v.01",
  success: "M8 1.8a6.2 6.2 0 1 0 .01 0M5.2 8.2l2 2 3.6-4",
  info: "M8 1.8a6.2 6.2 0 1 0 .01 0M8 7.5v3.5M8 5.2v.01",
  picture: "M1.5 2.5h13v11h-13zM1.5 11l4-4 3.5 3.5 2-2 3.5 3.5M11 5.5h.01",
  code: "M5 4.5L1.5 8 5 11.5M11 4.5L14.5 8 11 11.5M9.2 3L6.8 13",
  table: "M1.5 2.5h13v11h-13zM1.5 6h13M6 6v7.5",
  tree: "M6 1.5h4v3.5H6zM1.5 11h4v3.5h-4zM10.5 11h4v3.5h-4zM8 5v3M3.5 11V8h9v3",
  c: "M8 1.5l5.5 3.2v6.6L8 14.5l-5.5-3.2V4.7zM10 6.3a2.6 2.6 0 1 0 0 3.4",
  wasm: "M6 1.5H1.5v13h13v-13H10a2 2 0 0 1-4 0M4.5 7.5L6 12l2-3.5 2 3.5 1.5-4.5",
  quads:
    "M1.5 3h1.5M5.3 3h1.5M9.2 3h1.5M13 3h1.5M1.5 8h1.5M5.3 8h1.5M9.2 8h1.5M13 8h1.5M1.5 13h1.5M5.3 13h1.5M9.2 13h1.5M13 13h1.5",
  desk: "M7 13.5H1.5v-11h13V8M1.5 6h13M6 6v7.5M9.5 12l1.8 1.8 3.2-3.6",
  grammar:
    "M8 4C6.5 2.7 4 2.5 1.5 2.8v9.7C4 12.2 6.5 12.4 8 13.7c1.5-1.3 4-1.5 6.5-1.2V2.8C12 2.5 9.5 2.7 8 4zM8 4v9.7",
  enlarge: "M14 2v12M11 8H2M5.5 4.5L2 8l3.5 3.5",
  zoomIn: "M7 2.5a4.5 4.5 0 1 0 .01 0M10.3 10.3L14 14M5 7h4M7 5v4",
  zoomOut: "M7 2.5a4.5 4.5 0 1 0 .01 0M10.3 10.3L14 14M5 7h4",
  fold: "M4.5 2.5L8 6l3.5-3.5M4.5 13.5L8 10l3.5 3.5",
  unfold: "M4.5 5.5L8 2l3.5 3.5M4.5 10.5L8 14l3.5-3.5",
  menu: "M2 4h12M2 8h12M2 12h12",
  insert: "M8 2.5v11M2.5 8h11",
  undo: "M5.5 3L2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7",
  console: "M1.5 2.5h13v11h-13zM4.2 6l2.3 2-2.3 2M8.5 10.2h3",
  share:
    "M6.8 9.2l2.4-2.4M7.2 4.4l1.3-1.3a3.1 3.1 0 0 1 4.4 4.4l-1.3 1.3M8.8 11.6l-1.3 1.3a3.1 3.1 0 0 1-4.4-4.4l1.3-1.3",
  upload: "M8 10.5V2M4.5 5.5L8 2l3.5 3.5M2.5 13.5h11",
  projects: "M2 2h5v5H2zM9 2h5v5H9zM2 9h5v5H2zM9 9h5v5H9z",
  external: "M6.5 3H2.5v10.5H13V9.5M9.5 2H14v4.5M14 2L7.5 8.5",
  erase: "M2.5 4h11M6 4V2h4v2M4 4l.7 10h6.6L12 4M6.7 6.8v4.4M9.3 6.8v4.4",
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): SVGElement {
  const attributes = { viewBox: "0 0 16 16", "aria-hidden": true };
  return svg("svg", `icon icon-${name}`, attributes, svg("path", "", { d: PATHS[name] }));
}

/** The page's own icon, whatever its file is called. */
export function logo(className: string, alt: string): HTMLElement {
  const src = document.querySelector<HTMLLinkElement>("link[rel=icon]")?.href;
  return h("img", className, { src, alt });
}
