// A grammar's language as equations; see automata/context_free/equations.py.

import { EMPTY_WORD, WHOLE } from "../equations.js";

/** @import { Equations } from "../equations.js" */
/** @import { GrammarData } from "./grammar.js" */

/** @type {(grammar: GrammarData, equations: Equations) => void} */
export function addEquations({ variables, productions, start }, equations) {
  equations.add(WHOLE, equations.setOf(start));
  for (const [variable, body] of productions) {
    const factors = body.map((s) =>
      variables.includes(s) ? equations.setOf(s) : equations.just(s),
    );
    let beginning = factors[0] ?? EMPTY_WORD;
    for (const factor of factors.slice(1, -1)) {
      const longer = equations.setOf(beginning, factor);
      equations.add(longer, beginning, factor);
      beginning = longer;
    }
    const last = factors.length > 1 ? factors[factors.length - 1] : EMPTY_WORD;
    equations.add(equations.setOf(variable), beginning, last);
  }
}
