// Turing machines.

import { MACHINE_WORDING } from "../kind.js";
import { TuringMachine } from "./machine.js";
import { TuringReplay } from "./replay.js";
import { TuringRules } from "./rules.js";
import { TuringRunner } from "./runner.js";

/** @import { Decider, DrawnKind } from "../kind.js" */
/** @import { TuringData } from "./machine.js" */
/** @import { TuringSettings } from "./narration.js" */

/** @type {(data: TuringData, mostSteps: number) => Decider} */
function decider(data, mostSteps) {
  const machine = new TuringMachine(data, mostSteps);
  return (word) => {
    const run = machine.run(word);
    const { ending } = run;
    if (ending === "loops" || ending === "unfinished") return { ending };
    return { ending, tape: () => new TuringReplay(data, run).seek(run.rules.length).output };
  };
}

/** @type {DrawnKind<TuringData, TuringSettings>} */
export const turing = {
  type: "tm",
  conventionKeys: ["blank", "tape"],
  noun: "a Turing machine",
  wording: MACHINE_WORDING,
  Rules: TuringRules,
  Runner: TuringRunner,
  attempt: (data, { settings }) => ({ data, decide: decider(data, settings.mostSteps) }),
  decider,
};
