// Marking a diagram from a script, where its steps have no timelines.

import { findAll } from "./dom.js";

/** @typedef {string[]} DrawnRule its source, its symbol and its target, as the diagram names them */

/** @type {(element: Element, mark: string) => void} Setting the same mark again would restyle it. */
export function setMark(element, mark) {
  if (element.getAttribute("data-mark") !== mark) element.setAttribute("data-mark", mark);
}

/** @param {string[]} marks There are none on an arrow whose label can't be read. */
const strongest = (marks) =>
  ["current", "unused", "used", "hidden"].find((mark) => marks.includes(mark)) ?? "unused";

/** @type {(label: HTMLElement) => DrawnRule[]} a label such as 0–9 stands for several */
export function rulesOf({ dataset: { from = "", symbol = "", to = "", also = "[]" } }) {
  return [symbol, ...JSON.parse(also)].map((each) => [from, each, to]);
}

/** @type {(diagram: Element, markOf: (rule: DrawnRule) => string) => void} */
export function markRules(diagram, markOf) {
  for (const arrow of findAll(diagram, ".fsm-arrow")) {
    const rules = findAll(arrow, ".fsm-rule");
    const marks = rules.map((rule) => {
      rule.dataset.mark = strongest(rulesOf(rule).map(markOf));
      return rule.dataset.mark;
    });
    arrow.dataset.mark = strongest(marks);
    for (const comma of findAll(arrow, "tspan[data-t]:not(.fsm-rule)")) {
      const index = rules.indexOf(/** @type {HTMLElement} */ (comma.previousSibling));
      const shown = marks[index] !== "hidden" && marks.slice(index + 1).some((m) => m !== "hidden");
      comma.dataset.mark = shown ? "used" : "hidden";
    }
  }
}

/** @type {(diagram: Element, current: DrawnRule[], used?: DrawnRule[]) => void} */
export function markCurrentRules(diagram, current, used = []) {
  const [isCurrent, isUsed] = [among(current), among(used)];
  markRules(diagram, (rule) => (isCurrent(rule) ? "current" : isUsed(rule) ? "used" : "unused"));
}

/** @type {(diagram: Element, sources: string[], targets: string[], shown?: string[]) => void} */
export function markStates(diagram, sources, targets, shown) {
  for (const { dataset } of findAll(diagram, ".fsm-state")) {
    const { name = "" } = dataset;
    const index = Number(sources.includes(name)) + 2 * Number(targets.includes(name));
    const mark = ["unused", "source", "target", "both"][index];
    dataset.mark = shown?.includes(name) === false ? "hidden" : mark;
  }
}

/** @type {(rules: unknown[][]) => (rule: DrawnRule) => boolean} */
export function among(rules) {
  const keys = new Set(rules.map((rule) => JSON.stringify(rule)));
  return (rule) => keys.has(JSON.stringify(rule));
}
