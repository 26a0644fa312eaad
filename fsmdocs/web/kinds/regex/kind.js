// Regular expressions. Python sends one as its NFA.

import { finite } from "../finite/kind.js";
import { deciderOf } from "../kind.js";
import { RegexExplanation } from "./explanation.js";
import { readRegex } from "./reader.js";

/** @import { MachineData } from "../finite/machine.js" */
/** @import { WrittenKind } from "../kind.js" */
/** @import { RegexNotation } from "./tokens.js" */

/** @type {WrittenKind<MachineData, undefined>} */
export const regex = {
  wording: {
    noun: "regex",
    right: "matches exactly the words that it should",
    accepted: "matches {word}, but should not",
    rejected: "does not match {word}, but should",
    shown: "",
  },
  isOneLine: true,
  Explanation: RegexExplanation,
  attempt(text, { notation }) {
    const { nfa, notices } = readRegex(text, /** @type {RegexNotation} */ (notation));
    return { nfa, notices, decide: deciderOf(nfa) };
  },
  decider: finite.decider,
};
