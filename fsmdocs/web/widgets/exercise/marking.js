// Marking an answer against the key, and the verdict in words. It touches no page.

import { OverLimit } from "../../core/errors.js";
import { say } from "../../core/messages.js";
import { KINDS } from "../../kinds/table.js";
import { faultOf } from "./faults.js";
import { caveat, unmetAfter, unmetBefore } from "./requirements.js";
import { Trial } from "./trial.js";

/** @import { Machine } from "../../kinds/finite/machine.js" */
/** @import { Attempt, Verdict } from "../../kinds/kind.js" */
/** @import { AnswerKey } from "./answer-key.js" */
/** @import { ExerciseConfig } from "./exercise.js" */

const WEAK =
  "No mistake was found. But a machine that ignores its input would pass too, so this check " +
  "can't tell whether you are right. Please tell your teacher.";

export class Marking {
  /**
   * @param {AnswerKey} key
   * @param {ExerciseConfig} config
   */
  constructor(key, config) {
    this.key = key;
    this.config = config;
    this.wording = KINDS[config.kind].wording;
    this.noun = this.wording.noun;
  }

  /** @type {(attempt: Attempt) => Generator<string, Verdict>} */
  *check(attempt) {
    if (attempt.problem) return { verdict: "wrong", text: attempt.problem };
    const { config, key } = this;
    const unmet = yield* unmetBefore(attempt, config);
    if (unmet) return unmet;
    const [nfa, answer] = [attempt.nfa, key.machine];
    const isExact = nfa && answer;
    const result = yield* isExact ? this.exactly(attempt, nfa, answer) : this.wordByWord(attempt);
    if (result.verdict === "wrong") return result;
    const isRight = result.verdict === "right";
    const passed = isRight ? (isExact ? "all" : "some") : "none";
    const breach = yield* unmetAfter(attempt, config, key.members(), passed);
    if (breach && (isRight || breach.verdict === "wrong")) return breach;
    return isRight ? { ...result, text: `${result.text} ${caveat(config)}`.trim() } : result;
  }

  /** @type {(attempt: Attempt, nfa: Machine, answer: Machine) => Generator<string, Verdict>} */
  *exactly(attempt, nfa, answer) {
    const { noun, wording, config } = this;
    try {
      const word = yield* nfa.comparison(answer, config.budget);
      const due = { accepted: Boolean(word && answer.accepts(word)) };
      const fault = word && faultOf(word, due, attempt.decide(word), config);
      return fault ?? { verdict: "right", text: `Right: your ${noun} ${wording.right}.` };
    } catch (error) {
      if (!(error instanceof OverLimit)) throw error;
      const message =
        noun === "machine"
          ? "Your machine can be in too many sets of states to check here. Try one with fewer choices."
          : "The NFA of your {noun} can be in too many sets of states to check here. Try one with fewer choices.";
      return { verdict: "undecided", text: say(message, { noun }) };
    }
  }

  /** @type {(attempt: Attempt) => Generator<string, Verdict>} */
  *wordByWord(attempt) {
    const trial = new Trial(attempt, this.key, this.config);
    const objection = yield* trial.objection();
    if (objection) return objection;
    if (this.key.data.isWeak) return { verdict: "undecided", text: say(WEAK) };
    return { verdict: "right", text: extent(trial) };
  }
}

/** @type {(trial: Trial) => string} what was checked, and what was not */
function extent({ key, checked, longer, tapes, leftOut }) {
  const onAllShort = [
    "Right on all words of length up to {length}.",
    "Right on all words of length up to {length}, and on 1 other word.",
    "Right on all words of length up to {length}, and on {longer} other words.",
  ];
  const onValid = ["Right on 1 valid input.", "Right on {checked} valid inputs."];
  const messages = [
    key.skipsWords ? onValid[Number(checked > 1)] : onAllShort[Math.min(longer, 2)],
    leftOut ? "Of these, {leftOut} took too long and had to be left out." : "",
    tapes && tapes < checked ? "The tape was checked for {tapes} of them." : "",
    "No others were checked.",
  ];
  const slots = { length: key.data.upTo, checked, longer, tapes, leftOut };
  return messages.flatMap((message) => (message ? say(message, slots) : [])).join(" ");
}
