// What an answer does wrong with one word, in words for the student.

import { say } from "../../core/messages.js";
import { showFront } from "../../core/words.js";
import { KINDS } from "../../kinds/table.js";

/** @import { Outcome, Verdict } from "../../kinds/kind.js" */
/** @import { Due } from "./answer-key.js" */
/** @import { ExerciseConfig } from "./exercise.js" */

/** @type {Record<string, string>} */
const NO_HALT = {
  loops: "Not yet: your machine never halts on {word}: it repeats a configuration.",
  escapes: "Not yet: your machine never halts on {word}: it walks over blanks for ever.",
  unfinished: "Not yet: your machine has not halted on {word} after {steps} steps.",
};

/** @type {(word: string[], config: ExerciseConfig, alphabet?: string[]) => string} */
export const spell = (word, config, alphabet = config.alphabet) =>
  showFront(word, 60, alphabet, config.epsilon);

/** @type {(word: string[], due: Due, outcome: Outcome, config: ExerciseConfig) => Verdict | undefined} */
export function faultOf(word, due, { ending, tape }, config) {
  const { wording } = KINDS[config.kind];
  /** @type {(verdict: Verdict["verdict"], message: string, slots?: object) => Verdict} */
  const found = (verdict, message, slots) => {
    const text = say(message, { word: spell(word, config), noun: wording.noun, ...slots });
    return { verdict, text: text + wording.shown, word };
  };

  if (due.halts === false && (ending in NO_HALT || ending === "undecided")) return;
  if (ending === "undecided") {
    const message = "Your {noun} takes too long to check on {word}. Try a simpler one.";
    const text = say(message, { noun: wording.noun, word: spell(word, config) });
    return { verdict: "undecided", text };
  }
  if (ending in NO_HALT) {
    const verdict = due.accepted && ending !== "unfinished" ? "wrong" : "undecided";
    const steps = config.settings.mostSteps.toLocaleString("en");
    return { ...found(verdict, NO_HALT[ending], { steps }), goesOn: ending !== "loops" };
  }
  if (due.accepted && ending === "halted")
    return found(
      "wrong",
      "Not yet: your machine halts on {word} in a state that is not final, but should accept it.",
    );
  if (due.accepted === (ending !== "accepted"))
    return found(
      "wrong",
      `Not yet: your {noun} ${due.accepted ? wording.rejected : wording.accepted}.`,
    );
  if (!due.tape || !tape) return;
  const left = tape();
  if (!left)
    return found("undecided", "Not yet: on {word}, your machine's branches leave different tapes.");
  if (JSON.stringify(left) === JSON.stringify(due.tape)) return;
  const [has, should] = [left, due.tape].map((each) => spell(each, config, each));
  const message =
    "Not yet: your machine leaves {has} on the tape for {word}, but should leave {should}.";
  return found("wrong", message, { has, should });
}
