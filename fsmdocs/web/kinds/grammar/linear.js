// A right- or left-linear grammar's NFA, by which it is checked exactly; see context_free/to_nfa.py.

import { Machine } from "../finite/machine.js";

/** @import { Rule } from "../finite/machine.js" */
/** @import { GrammarData } from "./grammar.js" */

/** @type {(grammar: GrammarData) => Machine | undefined} nothing if the grammar is neither */
export const linearNfa = ({ variables, alphabet, productions, start }) => {
  /** @param {string[]} symbols */
  const areTerminals = (symbols) => symbols.every((symbol) => alphabet.includes(symbol));
  const isRight = productions.every(([, body]) => areTerminals(body.slice(0, -1)));
  if (!isRight && !productions.every(([, body]) => areTerminals(body.slice(1)))) return;

  const OUTER = "0"; // no variable's name is a number
  const states = [OUTER, ...variables];
  /** @type {Rule[]} */
  const rules = [];
  for (const [variable, body] of productions) {
    const other = body.find((symbol) => variables.includes(symbol)) ?? OUTER;
    let here = isRight ? variable : other;
    for (const symbol of body.filter((each) => alphabet.includes(each))) {
      const next = String(states.length);
      states.push(next);
      rules.push([here, symbol, next]);
      here = next;
    }
    rules.push([here, "", isRight ? other : variable]);
  }
  const [first, last] = isRight ? [start, OUTER] : [OUTER, start];
  return new Machine({
    states,
    alphabet,
    start: first,
    finals: [last],
    rules,
    kind: "nfa",
  });
};
