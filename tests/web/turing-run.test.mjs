import { TuringMachine } from "../../fsmdocs/web/kinds/turing/machine.js";
import { TuringNarration } from "../../fsmdocs/web/kinds/turing/narration.js";
import { TuringReplay } from "../../fsmdocs/web/kinds/turing/replay.js";
import { checkScript } from "./topics.mjs";

checkScript("turing-run", (config) => {
  const run = new TuringMachine(config.machine, config.mostSteps).run(config.word);
  const narration = new TuringNarration(new TuringReplay(config.machine, run), config);
  narration.longest(); // it throws unless every rule can be put in words
  return { summary: narration.summary(), rows: narration.rows() };
});
