import { Machine } from "../../fsmdocs/web/kinds/finite/machine.js";
import { finished } from "./helpers.mjs";
import { checkScript } from "./topics.mjs";

checkScript("comparison", ({ machines: [first, second] }) =>
  finished(new Machine(first).comparison(new Machine(second), 100_000)),
);
