import { Machine } from "../../fsmdocs/web/kinds/finite/machine.js";
import { FiniteNarration } from "../../fsmdocs/web/kinds/finite/narration.js";
import { checkScript } from "./topics.mjs";

checkScript("finite-run", (config) => {
  const machine = new Machine(config.machine, config.groups, config.order);
  return new FiniteNarration(machine, config.word, config).captions();
});
