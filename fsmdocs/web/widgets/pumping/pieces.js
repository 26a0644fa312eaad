// A word cut into x, y and z: pumping it, and showing it as cells.

import { html } from "../../core/dom.js";
import { showSymbol } from "../../core/words.js";

/** @typedef {{x: string[], y: string[], z: string[]}} Split */

const MOST_COPIES = 4;
const MOST_CELLS = 24;
export const LARGEST_I = 200;

/** @type {(number: number) => string} */
export const raised = (number) => `${number}`.replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[+digit]);

/** @type {(word: string[], mark?: (index: number) => string) => HTMLElement[]} */
export const drawCells = (word, mark = () => "unused") =>
  word.map((symbol, index) =>
    html("span", { class: "fsm-cell", "data-mark": mark(index) }, showSymbol(symbol)),
  );

/** @type {(name: string, label: string, word: string[], epsilon: string) => HTMLElement} */
function piece(name, label, word, epsilon) {
  const shown = drawCells(word.slice(0, MOST_CELLS));
  if (word.length > MOST_CELLS) shown.push(html("span", {}, `… ${word.length - MOST_CELLS} more`));
  if (!word.length) shown.push(html("span", {}, epsilon));
  return html("span", { "data-piece": name }, html("span", {}, ...shown), html("i", {}, label));
}

/** @type {(word: string[], start: number, stop: number) => Split} */
export const splitAt = (word, start, stop) => ({
  x: word.slice(0, start),
  y: word.slice(start, stop),
  z: word.slice(stop),
});

/** @type {(split: Split, i: number) => string[]} */
export const pumped = ({ x, y, z }, i) => [...x, ...Array(i).fill(y).flat(), ...z];

/** @type {(typed: string) => number | undefined} */
export const readI = (typed) =>
  /^\s*\d+\s*$/.test(typed) && +typed <= LARGEST_I ? +typed : undefined;

/** @type {(split: Split, i: number, epsilon: string) => HTMLElement[]} */
export function drawPieces({ x, y, z }, i, epsilon) {
  let copies = [piece("y", `y, ${i} times`, i ? y : [], epsilon)];
  if (i && i <= MOST_COPIES) copies = Array.from({ length: i }, () => piece("y", "y", y, epsilon));
  return [piece("x", "x", x, epsilon), ...copies, piece("z", "z", z, epsilon)];
}
