// The states from which a machine goes one way over blanks for ever; see automata/turing/batch.py.

import { fits } from "./configurations.js";

/** @import { TuringData } from "./machine.js" */

/** @type {(data: TuringData) => Map<string, string>} each with its move */
export function escapesOf({ states, rules, finals, rejecting, blank, tapes, tape }) {
  const escapes = new Map();
  if (tapes > 1) return escapes;
  const onBlank = rules.filter((rule) => fits(rule, [blank]));
  for (const move of tape === "two-way" ? "RL" : "R") {
    /** @type {Map<string, string>} */
    const onward = new Map();
    for (const state of states.filter((q) => !finals.includes(q) && !rejecting.includes(q))) {
      const [rule, other] = onBlank.filter(({ source }) => source === state);
      if (rule && !other && rule.actions[0].move === move) onward.set(state, rule.target);
    }
    for (let size = -1; size !== onward.size; ) {
      size = onward.size;
      for (const [state, target] of onward) if (!onward.has(target)) onward.delete(state);
    }
    for (const state of onward.keys()) escapes.set(state, move);
  }
  return escapes;
}
