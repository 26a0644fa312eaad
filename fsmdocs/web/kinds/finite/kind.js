// Finite automata.

import { say } from "../../core/messages.js";
import { deciderOf, MACHINE_WORDING } from "../kind.js";
import { Machine } from "./machine.js";
import { FiniteRules } from "./rules.js";
import { FiniteRunner } from "./runner.js";

/** @import { DrawnKind } from "../kind.js" */
/** @import { MachineData } from "./machine.js" */
/** @import { FiniteSettings } from "./runner.js" */

/** @type {(machine: Machine, epsilon: string) => string | undefined} */
function whyNoDfa(machine, epsilon) {
  const rule = machine.rules.find(([q, a]) => !a || machine.leaving([q], a).length > 1);
  if (!rule) return;
  const [state, symbol] = rule;
  const slots = { state, symbol: machine.label(symbol, epsilon) };
  return symbol
    ? say("This must be a DFA, but {state} has more than one rule for {symbol}.", slots)
    : say("This must be a DFA, but {state} has a rule for {symbol}.", slots);
}

/** @type {DrawnKind<MachineData, FiniteSettings>} */
export const finite = {
  conventionKeys: [],
  noun: "a finite automaton",
  wording: MACHINE_WORDING,
  Rules: FiniteRules,
  Runner: FiniteRunner,
  panesBelow: () => ["computations"],
  attempt(data, { groups, requireDfa, epsilon }) {
    const nfa = new Machine(data, groups);
    return { nfa, decide: deciderOf(nfa), unfit: requireDfa ? whyNoDfa(nfa, epsilon) : undefined };
  },
  decider: (data) => deciderOf(new Machine(data)),
};
