import { Mistake } from "../../fsmdocs/web/core/errors.js";
import { readRegex } from "../../fsmdocs/web/kinds/regex/reader.js";
import { checkScript, straightQuotes } from "./topics.mjs";

checkScript("regex-slips", ({ text, plus, alphabet }) => {
  try {
    return readRegex(text, { alphabet, classes: {}, plus }).notices.map(straightQuotes);
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    return { hint: error.message.replace(/^.* is not in the alphabet \(.*?\)\. ?/, "") };
  }
});
