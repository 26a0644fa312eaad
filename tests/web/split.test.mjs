import { Machine } from "../../fsmdocs/web/kinds/finite/machine.js";
import { SplitNarration } from "../../fsmdocs/web/widgets/pumping/narration.js";
import { checkScript } from "./topics.mjs";

checkScript("split", (config) => {
  const machine = new Machine(config.machine, config.groups, config.order);
  return new SplitNarration(machine, config.word, config).steps.map((step) => step.caption);
});
