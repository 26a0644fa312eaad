// Turing machines.

import { finished } from "../../core/slices.js";
import { MACHINE_WORDING } from "../kind.js";
import { escapesOf } from "./escapes.js";
import { TuringMachine } from "./machine.js";
import { TuringRules } from "./rules.js";
import { TuringRunner } from "./runner.js";

/** @import { Decider, DrawnKind, SlowDecider } from "../kind.js" */
/** @import { TuringData } from "./machine.js" */
/** @import { TuringSettings } from "./narration.js" */

/** @type {(data: TuringData, mostSteps: number) => SlowDecider} */
function slowDecider(data, mostSteps) {
  const [machine, escapes] = [new TuringMachine(data, mostSteps), escapesOf(data)];
  return function* (word) {
    const { ending, output } = yield* machine.search(word, escapes);
    return { ending, tape: output };
  };
}

/** @type {(data: TuringData, mostSteps: number) => Decider} */
function decider(data, mostSteps) {
  const decide = slowDecider(data, mostSteps);
  return (word) => finished(decide(word));
}

/** @type {DrawnKind<TuringData, TuringSettings>} */
export const turing = {
  type: "tm",
  conventionKeys: ["blank", "tape"],
  noun: "a Turing machine",
  wording: MACHINE_WORDING,
  Rules: TuringRules,
  Runner: TuringRunner,
  attempt: (data, { settings }) => ({
    data,
    decide: decider(data, settings.mostSteps),
    decideSlowly: slowDecider(data, settings.mostSteps),
  }),
  decider,
};
