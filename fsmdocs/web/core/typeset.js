// Names as they are shown: q_0 with a subscript, and sets in order.
// See subscripts.py and order.py in walkthrough/.

import { html, svg } from "./dom.js";

const WORD = String.raw`[\p{L}\p{N}_]`;
const NAME = new RegExp(
  String.raw`(?<!${WORD})(\p{L}['′]*)_(?:\{([^{}]+)\}|([\p{L}\p{N}]+)(?!${WORD}))`,
  "gu",
);
const SET = /(?<!_)\{((?:[^{}]|(?<=_)\{[^{}]*\})+)\}/g; // innermost; q_{10} is no set

/**
 * @param {string} text
 * @param {string[]} [names] if given, only these have a subscript
 * @returns {[string, string][]} plain text, and the subscript after it
 */
function pieces(text, names) {
  if (!text.includes("_")) return [[text, ""]];
  const known = names && new Set(names.join(" ").match(NAME));
  /** @type {[string, string][]} */
  const all = [];
  let end = 0;
  for (const found of text.matchAll(NAME)) {
    if (known && !known.has(found[0])) continue;
    all.push([text.slice(end, found.index) + found[1], found[2] ?? found[3]]);
    end = found.index + found[0].length;
  }
  return end < text.length ? [...all, [text.slice(end), ""]] : all;
}

/** @type {(states: string[], order: string[]) => string[]} any that it lacks come last */
export function inOrder(states, order) {
  /** @param {string} state */
  const rank = (state) => (order.includes(state) ? order.indexOf(state) : order.length);
  return states.toSorted((a, b) => rank(a) - rank(b));
}

/** @type {(text: string, order: string[]) => string} with the members of each set in order */
export const withSetsInOrder = (text, order) =>
  text.replace(SET, (set, /** @type {string} */ inside) => {
    const members = inside.split(",");
    return members.every((q) => order.includes(q)) ? `{${inOrder(members, order)}}` : set;
  });

/** @type {(name: string) => number} in characters, of which a subscript's are smaller */
export const shownLength = (name) =>
  pieces(name).reduce((sum, [plain, low]) => sum + [...plain].length + 0.75 * low.length, 0);

/** @type {(text: string) => string} where no markup can go; Unicode has only the digits */
export const typesetPlain = (text) =>
  pieces(text)
    .map(([plain, low]) =>
      /^\d*$/.test(low)
        ? plain + low.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[+digit])
        : `${plain}_${low}`,
    )
    .join("");

/** @type {(text: string, names?: string[]) => (Node | string)[]} */
export const typesetHtml = (text, names) =>
  pieces(text, names).flatMap(([plain, low]) => (low ? [plain, html("sub", {}, low)] : [plain]));

/** @type {(text: string, names?: string[]) => (Node | string)[]} */
export const typesetSvg = (text, names) =>
  pieces(text, names).flatMap(([plain, low], index) => {
    const base = index ? svg("tspan", { dy: -4 }, plain) : plain;
    return low ? [base, svg("tspan", { dy: 4, "font-size": "75%" }, low)] : [base];
  });
