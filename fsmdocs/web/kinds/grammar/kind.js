// Context-free grammars.

import { deciderOf } from "../kind.js";
import { addEquations } from "./equations.js";
import { GrammarExplanation } from "./explanation.js";
import { Grammar } from "./grammar.js";
import { linearNfa } from "./linear.js";
import { readGrammar } from "./reader.js";
import { grammarNotices } from "./slips.js";

/** @import { Decider, WrittenKind } from "../kind.js" */
/** @import { GrammarData } from "./grammar.js" */
/** @import { GrammarSettings } from "./narration.js" */

/** @type {(data: GrammarData, mostSteps: number) => Decider} */
const decider = (data, mostSteps) => deciderOf(new Grammar(data, mostSteps));

/** @type {WrittenKind<GrammarData, GrammarSettings>} */
export const grammar = {
  wording: {
    noun: "grammar",
    right: "derives exactly the words that it should",
    accepted: "derives {word}, but should not",
    rejected: "does not derive {word}, but should",
    shown: " The steps are below.",
  },
  isOneLine: false,
  Explanation: GrammarExplanation,
  attempt(text, { alphabet, settings }) {
    const data = readGrammar(text, alphabet);
    const decide = decider(data, settings.maxParseSteps);
    return { data, decide, nfa: linearNfa(data), notices: grammarNotices(data) };
  },
  decider,
  addEquations,
};
