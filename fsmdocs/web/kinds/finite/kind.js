// Finite automata.

import { deciderOf, MACHINE_WORDING } from "../kind.js";
import { Machine } from "./machine.js";
import { FiniteRules } from "./rules.js";
import { FiniteRunner } from "./runner.js";

/** @import { DrawnKind } from "../kind.js" */
/** @import { MachineData } from "./machine.js" */
/** @import { FiniteSettings } from "./runner.js" */

/** @type {DrawnKind<MachineData, FiniteSettings>} */
export const finite = {
  conventionKeys: [],
  noun: "a finite automaton",
  wording: MACHINE_WORDING,
  Rules: FiniteRules,
  Runner: FiniteRunner,
  attempt(data, { groups }) {
    const nfa = new Machine(data, groups);
    return { data, nfa, decide: deciderOf(nfa) };
  },
  decider: (data) => deciderOf(new Machine(data)),
};
