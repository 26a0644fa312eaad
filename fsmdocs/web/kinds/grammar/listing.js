// A grammar's productions as HTML; see render/productions.py.

import { html, scrollToMiddle } from "../../core/dom.js";
import { typesetHtml } from "../../core/typeset.js";
import { showSymbol } from "../../core/words.js";

/** @import { GrammarData, Production } from "./grammar.js" */

/** @type {(grammar: GrammarData) => Map<string, Production[]>} the start variable's come first */
const rowsOf = ({ start, variables, productions }) => {
  /** @type {Map<string, Production[]>} */
  const rows = new Map([start, ...variables].map((variable) => [variable, []]));
  for (const production of productions) rows.get(production[0])?.push(production);
  return rows;
};

/** @type {(grammar: GrammarData, epsilon: string) => HTMLElement} */
export function drawListing(grammar, epsilon) {
  const rows = rowsOf(grammar);
  /** @param {string} text */
  const symbol = (text) =>
    rows.has(text) ? html("var", {}, ...typesetHtml(text)) : html("samp", {}, showSymbol(text));
  /** @type {(production: Production, index: number) => HTMLElement} */
  const side = ([variable, body], index) => {
    const hooks = { class: "fsm-production", "data-variable": variable, "data-index": index };
    const symbols = body.flatMap((each) => [" ", symbol(each)]).slice(1);
    return html("span", hooks, ...(body.length ? symbols : [epsilon]));
  };
  const cells = [...rows]
    .filter(([, productions]) => productions.length)
    .flatMap(([variable, productions]) => [
      html("div", { class: "fsm-variable" }, symbol(variable), " →"),
      html("div", { class: "fsm-bodies" }, ...productions.map(side)),
    ]);
  return html("div", { class: "fsm-grammar" }, ...cells);
}

/** @type {(listing: HTMLElement, grammar: GrammarData, current: Production[]) => void} */
export function markListing(listing, grammar, current) {
  const listed = [...rowsOf(grammar).values()].flat();
  const sides = [...listing.querySelectorAll(".fsm-production")];
  for (const [index, side] of sides.entries())
    side.setAttribute("data-mark", current.includes(listed[index]) ? "current" : "unused");
  const [port, first] = [listing.parentElement, sides[listed.indexOf(current[0])]];
  if (port && first) scrollToMiddle(port, first);
}
