import assert from "node:assert/strict";
import { Mistake } from "../../fsmdocs/web/core/errors.js";
import { Grammar } from "../../fsmdocs/web/kinds/grammar/grammar.js";
import { linearNfa } from "../../fsmdocs/web/kinds/grammar/linear.js";
import { readGrammar } from "../../fsmdocs/web/kinds/grammar/reader.js";
import { checkScript } from "./topics.mjs";

function checkLinearNfa(data, words) {
  const [nfa, grammar] = [linearNfa(data), new Grammar(data, 1_000_000)];
  if (!nfa) return;
  for (const word of words.split(" "))
    assert.equal(nfa.accepts([...word]), grammar.accepts([...word]), `its NFA, on “${word}”`);
}

checkScript("grammar-reader", ({ text, alphabet, words }) => {
  try {
    const data = readGrammar(text, alphabet);
    checkLinearNfa(data, words);
    return { start: data.start, productions: data.productions };
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    return null;
  }
});
