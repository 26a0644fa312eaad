import assert from "node:assert/strict";
import { checkScript } from "./topics.mjs";
import { drawn, rulesFor } from "./workbench.mjs";

checkScript("labels", ({ label, block: _, ...data }) => {
  const rules = rulesFor(data);
  const work = drawn(rules, `p ${label} q`);
  const again = drawn(rules, `p ${rules.typed(work, { from: "p", to: "q", index: 0 })} q`);
  assert.deepEqual(again, work, "the label as it is shown must be read back the same");
  return rules.read(work).machine.rules;
});
