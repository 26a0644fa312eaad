// The tree of a PDA's computations: a row for each move, with the one that is followed down the left.

import { picture, svg } from "../../core/dom.js";
import { shownLength, typesetSvg } from "../../core/typeset.js";

/** @import { PushdownAutomaton, StackComputation, StackConfiguration } from "./machine.js" */
/** @import { StackRule } from "./summaries.js" */

/**
 * @typedef {object} Branch
 * @property {StackConfiguration} now
 * @property {number} column
 * @property {Branch} [parent]
 * @property {string} [sign] why it shows no more
 */

const COLUMNS = 3;
const BEYOND = 3; // rows after the followed computation ends
const NEAR = 20; // rows
const [ROW, BOX, GAP] = [34, 20, 8];
const [ACCEPTS, STUCK, CUT] = ["✓", "×", "⋯"];

/**
 * Where a row is full, the branches that left the followed computation last are kept.
 * @type {(machine: PushdownAutomaton, computation: StackComputation) => Branch[][]}
 */
export function growBranches(machine, { word, rules, configurations }) {
  const followed = rules ?? [];
  /** @type {Branch[][]} */
  const rows = [[{ now: configurations[0], column: 0 }]];
  for (const [depth, row] of rows.entries()) {
    /** @type {Branch[]} */
    const next = [];
    for (const parent of row) {
      const { now } = parent;
      if (now.read === word.length && machine.isAccepting(now.state, !now.stack.length)) {
        parent.sign = ACCEPTS;
        continue;
      }
      /** @type {StackRule[]} */
      let choices = machine.fitting(word, now);
      const own = parent === row[0] ? followed[depth] : undefined;
      if (own) choices = [own, ...choices.filter((rule) => rule !== own)];
      if (!choices.length) parent.sign = STUCK;
      for (const rule of choices) {
        const column = Math.max(parent.column, (next.at(-1)?.column ?? -1) + 1);
        if (column >= COLUMNS || depth >= followed.length + BEYOND) parent.sign = CUT;
        else next.push({ now: machine.after(now, rule), column, parent });
      }
    }
    if (next.length) rows.push(next);
  }
  return rows;
}

/**
 * The function returned marks the first rows as followed, and goes to one of them.
 * @type {(port: HTMLElement, rows: Branch[][], textOf: (now: StackConfiguration) => string, names: string[]) => (moves: number, followed: number) => void}
 */
export function drawBranches(port, rows, textOf, names) {
  const textFor = (/** @type {Branch} */ { now, sign }) => `${textOf(now)} ${sign ?? ""}`.trim();
  /** @type {number[]} */
  const widths = [];
  for (const branch of rows.flat()) {
    const width = Math.ceil(shownLength(textFor(branch)) * 6.9) + 12;
    widths[branch.column] = Math.max(widths[branch.column] ?? 0, width);
  }
  const left = (/** @type {number} */ column) =>
    widths.slice(0, column).reduce((sum, width) => sum + width + GAP, 2);
  const middle = (/** @type {Branch} */ { column }) => left(column) + widths[column] / 2;

  /** @type {(branch: Branch, y: number) => Element} */
  const node = (branch, y) => {
    const { column, parent, sign = "" } = branch;
    const line = parent ? `M${middle(parent)} ${y - ROW + BOX}L${middle(branch)} ${y}` : "";
    return svg(
      "g",
      { "data-sign": sign },
      line ? svg("path", { d: line }) : "",
      svg("rect", { x: left(column), y, width: widths[column], height: BOX, rx: 4 }),
      svg("text", { x: middle(branch), y: y + 14 }, ...typesetSvg(textFor(branch), names)),
    );
  };
  const box = [0, 0, left(widths.length), rows.length * ROW - 10];
  const tree = picture("The tree of computations", box);
  const groups = rows.map(() => svg("g"));
  tree.append(...groups);
  port.replaceChildren(tree);

  // A row is filled only as it comes near: thousands at once would stall the page.
  const fill = () => {
    const first = Math.max(0, Math.floor(port.scrollTop / ROW) - NEAR);
    const last = Math.min(rows.length, first + port.clientHeight / ROW + 2 * NEAR);
    for (let depth = first; depth < last; depth++) {
      if (groups[depth].hasChildNodes()) continue;
      groups[depth].append(...rows[depth].map((branch) => node(branch, 2 + depth * ROW)));
    }
  };
  port.onscroll = fill;
  return (moves, followed) => {
    for (const [depth, group] of groups.slice(0, followed).entries()) {
      const mark = depth === moves ? "current" : "unused";
      if (group.dataset.mark !== mark) group.dataset.mark = mark;
    }
    port.scrollTop = (moves + 0.5) * ROW - port.clientHeight / 2;
    fill();
  };
}

export const BRANCHES_KEY = `${ACCEPTS} accepts, ${STUCK} stuck, ${CUT} cut off here`;
