import { PushdownAutomaton } from "../../fsmdocs/web/kinds/pushdown/machine.js";
import { PushdownNarration } from "../../fsmdocs/web/kinds/pushdown/narration.js";
import { checkScript } from "./topics.mjs";

checkScript("pushdown-run", (config) => {
  const machine = new PushdownAutomaton(config.machine, config.mostWork);
  const computation = machine.computation(config.word, config.mostMoves);
  return new PushdownNarration(machine, computation, config).captions();
});
