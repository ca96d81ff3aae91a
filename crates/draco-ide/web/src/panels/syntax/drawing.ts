// The shapes of a syntax tree, whose boxes the back end has placed.

import type { SyntaxNode } from "../../backend/views";
import { svg } from "../../ui/dom";

const KNOB_HEIGHT = 14;
/** Enough for a character of the knob's font. */
const KNOB_LETTER = 6.5;

export const nodeId = (index: number) => `syntax-node-${index}`;
export const isFoldable = ({ hidden, children }: SyntaxNode) => hidden > 0 || children.length > 0;

export function drawTree(nodes: SyntaxNode[]): SVGElement[] {
  const edges = svg("path", "edges", { d: nodes.map((node) => elbows(node, nodes)).join("") });
  return [edges, ...nodes.map(drawNode)];
}

const middle = ({ box }: SyntaxNode) => box.x + box.width / 2;

function elbows(parent: SyntaxNode, nodes: SyntaxNode[]): string {
  const children = parent.children.flatMap((index) => nodes[index] ?? []);
  const [first, last] = [children[0], children.at(-1)];
  if (!first || !last) return "";
  const bottom = parent.box.y + parent.box.height;
  const bar = Math.round((bottom + KNOB_HEIGHT / 2 + first.box.y) / 2);
  const drops = children.map((child) => `M${middle(child)} ${bar}V${child.box.y}`);
  return `M${middle(parent)} ${bottom}V${bar}M${middle(first)} ${bar}H${middle(last)}${drops.join("")}`;
}

function drawNode(node: SyntaxNode, index: number): SVGElement {
  const { box, caption, label, depth, hidden } = node;
  const [small, main] = caption;
  const attributes = {
    id: nodeId(index),
    role: "treeitem",
    "aria-label": label,
    "aria-level": depth + 1,
    "aria-expanded": isFoldable(node) ? hidden === 0 : undefined,
    "data-index": index,
    transform: `translate(${middle(node)} ${box.y})`,
  };
  return svg(
    "g",
    `node ${node.family}-node`,
    attributes,
    svg("title", "", {}, label),
    svg("rect", "box", { x: -box.width / 2, width: box.width, height: box.height, rx: 6 }),
    small && svg("text", "small", { y: 12 }, small),
    svg("text", "", { y: small ? 26 : 22 }, main),
    isFoldable(node) && knob(hidden ? `+${hidden}` : "−", box.height + 1),
  );
}

function knob(text: string, y: number): SVGElement {
  const width = Math.max(KNOB_HEIGHT, 8 + KNOB_LETTER * text.length);
  const shape = {
    x: -width / 2,
    y: y - KNOB_HEIGHT / 2 + 1,
    width,
    height: KNOB_HEIGHT - 2,
    rx: 6,
  };
  return svg("g", "knob", {}, svg("rect", "", shape), svg("text", "small", { y: y + 3.5 }, text));
}
