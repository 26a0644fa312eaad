import { Mistake } from "../../fsmdocs/web/core/errors.js";
import { readRegex } from "../../fsmdocs/web/kinds/regex/reader.js";
import { checkScript } from "./topics.mjs";

checkScript("regex-reader", ({ text, plus, alphabet, classes, words }) => {
  try {
    const { nfa } = readRegex(text, { alphabet, classes, plus });
    const matches = words.split(" ").filter((word) => nfa.accepts([...word]));
    return matches.map((word) => word || "ε").join(" ");
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    return null;
  }
});
