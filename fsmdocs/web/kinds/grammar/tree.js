// A tree as SVG; see layout/trees.py and render/trees.py.

import { picture, svg } from "../../core/dom.js";
import { shownLength, typesetSvg } from "../../core/typeset.js";

/** @typedef {{text: string, parent: number | null, isTerminal: boolean}} TreeNode */

const [HEIGHT, LEVEL, GAP] = [24, 46, 8];
const HALF = HEIGHT / 2;

/** @type {(parents: (number | null)[], widths: number[]) => {xs: number[], ys: number[], size: number[]}} */
export const layOutTree = (parents, widths) => {
  const nodes = [...parents.keys()];
  const children = nodes.map(() => /** @type {number[]} */ ([]));
  for (const [node, parent] of parents.entries()) {
    if (parent !== null) children[parent].push(node);
  }

  const strips = widths.map((width) => width + GAP);
  /** @param {number} node */
  const below = (node) => children[node].reduce((sum, child) => sum + strips[child], 0);
  for (const node of nodes.toReversed()) strips[node] = Math.max(strips[node], below(node));

  const [lefts, ys] = [nodes.map(() => 0), nodes.map(() => (HEIGHT + GAP) / 2)];
  for (const node of nodes) {
    let left = lefts[node] + (strips[node] - below(node)) / 2;
    for (const child of children[node]) {
      [lefts[child], ys[child]] = [left, ys[node] + LEVEL];
      left += strips[child];
    }
  }

  const xs = nodes.map((node) => lefts[node] + strips[node] / 2);
  for (const node of nodes.toReversed()) {
    const own = children[node];
    if (!own.length) continue;
    const middle = (xs[own[0]] + xs[own[own.length - 1]]) / 2;
    const half = (widths[node] + GAP) / 2;
    xs[node] = Math.min(Math.max(middle, lefts[node] + half), lefts[node] + strips[node] - half);
  }
  return { xs, ys, size: [strips[0], Math.max(...ys) + (HEIGHT + GAP) / 2] };
};

/** @type {(title: string, nodes: TreeNode[], names: string[]) => SVGSVGElement} with a child for each node */
export function drawTree(title, nodes, names) {
  const widths = nodes.map(({ text }) => Math.max(HEIGHT, 9.6 * shownLength(text) + 12));
  const parents = nodes.map(({ parent }) => parent);
  const { xs, ys, size } = layOutTree(parents, widths);
  const drawn = nodes.map(({ text, parent, isTerminal }, node) => {
    const [x, width, rx] = [xs[node], widths[node], isTerminal ? 3 : HALF];
    return svg(
      "g",
      {
        class: isTerminal ? "fsm-node fsm-leaf" : "fsm-node",
        transform: `translate(${x} ${ys[node]})`,
      },
      parent === null ? "" : svg("path", { d: `M0 ${-HALF}L${xs[parent] - x} ${HALF - LEVEL}` }),
      svg("rect", { class: "fsm-body", x: -width / 2, y: -HALF, width, height: HEIGHT, rx }),
      svg("text", { y: 5 }, ...typesetSvg(text, names)),
    );
  });
  const drawing = picture(title, [0, 0, ...size.map(Math.ceil)], ...drawn);
  drawing.classList.add("fsm-tree");
  return drawing;
}
