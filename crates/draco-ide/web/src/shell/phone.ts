// The bars of a small screen: a short toolbar, a row of keys, and the way to each region.

import { undo } from "@codemirror/commands";
import { type EditorView, runScopeHandlers } from "@codemirror/view";
import { effect } from "@preact/signals-core";
import { activeView } from "../editor/area";
import { typeSign } from "../editor/touch";
import { browserBadge } from "../panels/browser";
import { problemsBadge } from "../panels/problems";
import { t } from "../preferences";
import { activity, isStepping, rightPanel } from "../running/state";
import { type Child, div, h, live, shownWhen, span } from "../ui/dom";
import { type IconName, icon } from "../ui/icons";
import { isCompact, isTouch, type Region, region, showRegion } from "../ui/screen";
import { iconButton } from "../ui/widgets";
import { active } from "../workspace/documents";
import { MENUS, PREFERENCES, RUN, VIEW } from "./commands";
import { commandButton, commandMenu } from "./controls";
import { compactInsertMenu } from "./insert";
import type { Command } from "./shortcuts";

const SIGNS = [...'{}()[];"='];

export function compactToolbar(): HTMLElement {
  const buttons: Command[] = [RUN.debug, RUN.run, RUN.stop];
  // The bar at the foot does the View menu's work.
  const everything = () =>
    [...MENUS, [t("Preferences", "Preferencias"), Object.values(PREFERENCES)] as const].flatMap(
      ([group, commands]) =>
        commands
          .filter((it) => !VIEW.includes(it) && !buttons.includes(it))
          .map((it) => ({ ...it, group })),
    );
  const bar = h(
    "header",
    "toolbar",
    {},
    div(
      "cluster",
      commandMenu(iconButton("menu", t("Menu", "Menú")), everything),
      compactInsertMenu,
    ),
    div(
      "cluster actions",
      commandButton(RUN.debug),
      commandButton(RUN.run, "primary"),
      commandButton(RUN.stop, "danger", ""),
    ),
  );
  return shownWhen(() => isCompact.value, bar);
}

export function keyRow(): HTMLElement {
  const key = (label: string, face: Child, press: (view: EditorView) => unknown) => {
    const onclick = () => {
      const view = activeView();
      view?.focus();
      if (view) press(view);
    };
    // Were the editor to lose the focus, the keyboard would go.
    const onmousedown = (event: MouseEvent) => event.preventDefault();
    return h("button", "", { "aria-label": label, tabindex: -1, onclick, onmousedown }, face);
  };
  const tab = (view: EditorView) =>
    runScopeHandlers(view, new KeyboardEvent("keydown", { key: "Tab" }), "editor");
  const row = h(
    "div",
    "sign-keys",
    { role: "group", "aria-label": t("Keys", "Teclas") },
    key("Tab", icon("instruction"), tab),
    ...SIGNS.map((sign) => key(sign, sign, (view) => typeSign(view, sign))),
    key(t("Undo", "Deshacer"), icon("undo"), undo),
  );
  return shownWhen(() => isTouch.value && !!active.value && !isStepping(), row);
}

interface Destination {
  icon: IconName;
  title: string;
  region: Region;
  /** Which of its region's panels it stands for, if not all. */
  panel?: { isShown(): boolean; show(): void };
  badge?(): Child;
}

export function regionBar(): HTMLElement {
  let lastView = rightPanel.peek();
  effect(() => {
    if (rightPanel.value !== "browser") lastView = rightPanel.value;
  });
  const rightPart = (isDrawing: boolean) => ({
    isShown: () => (rightPanel.value === "browser") === isDrawing,
    show: () => {
      rightPanel.value = isDrawing ? "browser" : lastView;
    },
  });
  const side = (name: IconName, title: string, isOffered: () => boolean) =>
    shownWhen(isOffered, destination({ icon: name, title, region: "side" }));
  const bar = h(
    "nav",
    "region-bar",
    {},
    side("folder", t("Files", "Archivos"), () => !isStepping()),
    side("bug", "Variables", () => activity.value === "debugging"),
    side("quads", t("Cells", "Celdas"), () => activity.value === "generating"),
    destination({ icon: "code", title: t("Code", "Código"), region: "editor" }),
    destination({
      icon: "console",
      title: t("Console", "Consola"),
      region: "bottom",
      badge: problemsBadge,
    }),
    destination({
      icon: "picture",
      title: t("Drawing", "Dibujo"),
      region: "right",
      panel: rightPart(true),
      badge: browserBadge,
    }),
    destination({
      icon: "tree",
      title: t("Views", "Vistas"),
      region: "right",
      panel: rightPart(false),
    }),
  );
  return shownWhen(() => isCompact.value, bar);
}

function destination({ title, panel, badge, ...to }: Destination): HTMLElement {
  const onclick = () => {
    panel?.show();
    showRegion(to.region);
  };
  const parts = [icon(to.icon), title, badge && live(span(""), badge)];
  const button = h("button", "", { "aria-label": title, onclick }, ...parts);
  effect(() => {
    button.ariaCurrent = String(region.value === to.region && (panel?.isShown() ?? true));
  });
  return button;
}
