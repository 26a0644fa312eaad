import { checkScript, straightQuotes } from "./topics.mjs";
import { drawn, rulesFor } from "./workbench.mjs";

checkScript("slips", ({ kind, arrows, bottom, alphabet }) => {
  const rules = rulesFor({ kind, alphabet, conventions: { bottom: [...bottom] } });
  return rules.read(drawn(rules, ...arrows)).notices.map(straightQuotes);
});
