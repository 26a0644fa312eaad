// Pushdown automata.

import { deciderOf, MACHINE_WORDING } from "../kind.js";
import { addEquations } from "./equations.js";
import { PushdownAutomaton } from "./machine.js";
import { PushdownRules } from "./rules.js";
import { PushdownRunner } from "./runner.js";

/** @import { Decider, DrawnKind } from "../kind.js" */
/** @import { PushdownSettings } from "./narration.js" */
/** @import { PushdownData } from "./summaries.js" */

/** @type {(data: PushdownData, mostSteps: number) => Decider} */
const decider = (data, mostSteps) => deciderOf(new PushdownAutomaton(data, mostSteps));

/** @type {DrawnKind<PushdownData, PushdownSettings>} */
export const pushdown = {
  type: "pda",
  conventionKeys: ["bottom", "accept-by"],
  noun: "a PDA",
  wording: MACHINE_WORDING,
  Rules: PushdownRules,
  Runner: PushdownRunner,
  attempt: (data, { settings }) => ({ data, decide: decider(data, settings.mostWork) }),
  decider,
  addEquations,
};
