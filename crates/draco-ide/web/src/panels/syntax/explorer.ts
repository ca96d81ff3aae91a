// Finding one's way in a syntax tree: choosing, folding, and keeping the camera on the right node.

import { computed, effect, type ReadonlySignal, untracked } from "@preact/signals-core";
import { ask } from "../../backend/api";
import type { Folding, SyntaxNode, SyntaxTree } from "../../backend/views";
import { holds } from "../../editor/positions";
import { t } from "../../preferences";
import { type Answer, leadTo, watchView } from "../../running/viewed";
import { Camera } from "../../ui/camera";
import { div, h, live, svg } from "../../ui/dom";
import { attempt } from "../../ui/notices";
import { iconButton } from "../../ui/widgets";
import { active, goTo, subject } from "../../workspace/documents";
import { languageOf } from "../../workspace/project";
import { drawTree, isFoldable, nodeId } from "./drawing";

/** A tree that must be smaller than this to fit is first shown in part. */
const LEGIBLE_SCALE = 0.7;

export class Explorer {
  readonly element: HTMLElement;
  readonly answer: ReadonlySignal<Answer<SyntaxTree>>;
  readonly #drawing = svg("g");
  readonly #frame = h(
    "div",
    "diagram",
    { role: "tree", tabindex: 0, "aria-label": t("Syntax tree", "Árbol sintáctico") },
    svg("svg", "", { role: "none" }, this.#drawing),
  );
  readonly #camera = new Camera(this.#frame, this.#drawing);
  readonly #foldings = new Map<string, Folding>();
  readonly #refresh: () => void;
  #path = "";
  #nodes: SyntaxNode[] = [];
  #chosen = 0;
  /** The camera starts afresh with the next tree. */
  #isNew = true;

  constructor(isShown: () => boolean) {
    const { answer, refresh } = watchView(isShown, (path) => languageOf(path) && this.#fetch(path));
    [this.answer, this.#refresh] = [answer, refresh];
    const tree = computed(() => answer.value.view);
    const remark = live(div("remark"), () => !!tree.value?.omitted && crowded(tree.value.omitted));
    this.element = div("fill", this.#frame, remark);

    // The camera needs the frame's size, which it has only once the panel has been shown.
    effect(() => void (tree.value && isShown() && queueMicrotask(() => this.#draw())));
    effect(() => {
      const cursor = active.value?.cursor.value;
      if (cursor && isShown()) untracked(() => this.#followCursor());
    });
    this.#frame.addEventListener("click", (event) => this.#click(event));
    this.#frame.addEventListener("keydown", (event) => this.#press(event));
  }

  buttons(): HTMLElement[] {
    const camera = this.#camera;
    return [
      iconButton("target", t("Find the cursor's node", "Buscar el nodo del cursor"), () =>
        this.#seek(),
      ),
      iconButton("unfold", t("Unfold all", "Desplegar todo"), () => this.#foldAll(true)),
      iconButton("fold", t("Fold all", "Plegar todo"), () => this.#foldAll(false)),
      iconButton("zoomOut", t("Zoom out", "Alejar"), () => camera.zoomOut()),
      iconButton("zoomIn", t("Zoom in", "Acercar"), () => camera.zoomIn()),
      iconButton("fit", t("Fit", "Ajustar"), () => camera.fit()),
    ];
  }

  #folding(path = this.#path): Folding {
    const folding = this.#foldings.get(path) ?? {
      all: null,
      choices: {},
      point: null,
      seek: false,
    };
    this.#foldings.set(path, folding);
    return folding;
  }

  #fetch(path: string) {
    const folding = this.#folding(path);
    const asked = ask("tree", { ...subject(path), ...folding });
    folding.seek = false;
    return asked;
  }

  #draw(): void {
    const { view, path } = this.answer.peek();
    const root = view?.nodes[0];
    if (!view || !root || view.nodes === this.#nodes || !this.#frame.clientWidth) return;
    const kept = path === this.#path ? this.#lineage(this.#chosen) : [];
    const isNew = this.#isNew || path !== this.#path;
    [this.#path, this.#nodes, this.#isNew] = [path, view.nodes, false];
    this.#drawing.replaceChildren(...drawTree(view.nodes));
    this.#camera.extent = view;

    // The chosen node, or the nearest above it that is still there, stays where it was.
    const indexes = new Map(view.nodes.map(({ key }, index) => [key, index]));
    const anchor = kept.find(({ key }) => indexes.has(key));
    this.#choose(indexes.get(anchor?.key ?? "") ?? 0);
    if (isNew) this.#camera.fit(LEGIBLE_SCALE, root.box.x + root.box.width / 2);
    else if (anchor) this.#camera.hold(anchor.box, (view.nodes[this.#chosen] ?? root).box);
    if (anchor?.hidden && !isNew)
      this.#camera.revealAll(this.#branch(this.#chosen).map(({ box }) => box));
    if (view.sought !== null) {
      for (const { key } of this.#lineage(view.sought).slice(1))
        this.#folding().choices[key] = true;
      this.#reveal(view.sought);
    } else if (!isNew) this.#followCursor();
  }

  /** A node, its parent, and so on up to the root. */
  #lineage(index: number): SyntaxNode[] {
    const found: SyntaxNode[] = [];
    for (const node of this.#nodes.slice(0, index + 1).reverse()) {
      if (node.depth < (found.at(-1)?.depth ?? Infinity)) found.push(node);
    }
    return found;
  }

  /** The nodes that are drawn under a node. */
  #branch(index: number): SyntaxNode[] {
    const [top, ...rest] = this.#nodes.slice(index);
    const end = rest.findIndex(({ depth }) => depth <= (top?.depth ?? 0));
    return end < 0 ? rest : rest.slice(0, end);
  }

  #choose(index: number): void {
    this.#drawing.querySelector("[aria-selected]")?.removeAttribute("aria-selected");
    document.getElementById(nodeId(index))?.setAttribute("aria-selected", "true");
    this.#frame.setAttribute("aria-activedescendant", nodeId(index));
    this.#chosen = index;
  }

  #reveal(index: number): void {
    const node = this.#nodes[index];
    if (!node) return;
    this.#choose(index);
    this.#camera.reveal(node.box);
  }

  #visit(index: number | undefined): void {
    if (index === undefined || !this.#nodes[index]) return;
    this.#reveal(index);
    leadTo(this.#nodes[index].place);
  }

  #followCursor(): void {
    const front = active.peek();
    if (front?.path !== this.#path || !document.activeElement?.closest(".sheet")) return;
    this.#reveal(this.#nodes.findLastIndex(({ place }) => holds(place, front.cursor.peek())));
  }

  #toggle(index: number): void {
    const node = this.#nodes[index];
    if (!node || !isFoldable(node)) return;
    this.#choose(index);
    this.#folding().choices[node.key] = node.hidden > 0;
    this.#refresh();
  }

  #foldAll(all: boolean): void {
    Object.assign(this.#folding(), { all, choices: {} });
    this.#isNew = true;
    this.#refresh();
  }

  #seek(): void {
    Object.assign(this.#folding(), { point: active.peek()?.cursor.peek() ?? null, seek: true });
    this.#refresh();
  }

  #click({ target, detail }: MouseEvent): void {
    const element = (target as Element).closest<SVGElement>(".node");
    if (!element) return;
    const index = Number(element.dataset.index);
    const isKnob = (target as Element).closest(".knob") !== null;
    // A double click on a knob is one toggle, as it is on a box.
    if (detail === (isKnob ? 1 : 2)) this.#toggle(index);
    else if (!isKnob) this.#visit(index);
  }

  #press(event: KeyboardEvent): void {
    const [nodes, at] = [this.#nodes, this.#chosen];
    const node = nodes[at];
    if (!node || event.shiftKey || event.ctrlKey || event.metaKey || event.altKey) return;
    const { depth, place } = node;
    const actions: Record<string, () => void> = {
      ArrowUp: () =>
        this.#visit(nodes.findLastIndex((it, index) => index < at && it.depth < depth)),
      ArrowDown: () => (node.hidden ? this.#toggle(at) : this.#visit(node.children[0])),
      ArrowLeft: () =>
        this.#visit(nodes.findLastIndex((it, index) => index < at && it.depth === depth)),
      ArrowRight: () =>
        this.#visit(nodes.findIndex((it, index) => index > at && it.depth === depth)),
      Home: () => this.#visit(0),
      " ": () => this.#toggle(at),
      Enter: () => void attempt(() => goTo(place.path, place)),
    };
    if (!actions[event.key]) return;
    event.preventDefault();
    actions[event.key]?.();
  }
}

function crowded(count: number): string {
  return t(
    `${count} branches do not fit. To see one, put the cursor in its code and find its node.`,
    `${count} ramas no caben. Para ver una, pon el cursor en su código y busca su nodo.`,
  );
}
