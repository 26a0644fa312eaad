// A finite automaton's language as equations; see automata/finite/equations.py.

import { WHOLE } from "../equations.js";

/** @import { Equations } from "../equations.js" */
/** @import { Rule } from "./machine.js" */

/** @type {(machine: {start: string, finals: string[], rules: Rule[]}, equations: Equations) => void} */
export function addEquations({ start, finals, rules }, equations) {
  equations.add(equations.setOf(start));
  for (const [source, symbol, target] of rules)
    equations.add(equations.setOf(target), equations.setOf(source), equations.just(symbol));
  for (const final of finals) equations.add(WHOLE, equations.setOf(final));
}
