// Marking an answer against the key, and the verdict in words. It touches no page.

import { OverLimit } from "../../core/errors.js";
import { agree, say } from "../../core/messages.js";
import { showFront } from "../../core/words.js";
import { KINDS } from "../../kinds/table.js";
import { caveat, unmetAfter, unmetBefore } from "./requirements.js";

/** @import { Machine } from "../../kinds/finite/machine.js" */
/** @import { Attempt, Outcome } from "../../kinds/kind.js" */
/** @import { AnswerKey } from "./answer-key.js" */
/** @import { ExerciseConfig } from "./exercise.js" */

/** @typedef {import("../../kinds/kind.js").Verdict} Verdict */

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

  /** @type {(word: string[], alphabet?: string[]) => string} */
  spell(word, alphabet = this.config.alphabet) {
    return showFront(word, 60, alphabet, this.config.epsilon);
  }

  /** @type {(word: string[], outcome: Outcome) => string | undefined} what it does wrong */
  fault(word, { ending, tape }) {
    const due = this.key.due(word);
    const shown = () => this.spell(word);
    if (ending === "loops") return `never halts on ${shown()}: it repeats a configuration`;
    if (ending === "unfinished")
      return `has not halted on ${shown()} after ${this.config.settings.mostSteps.toLocaleString("en")} steps`;
    if (ending === "undecided") return `takes too long to check on ${shown()}`;
    if (due.accepted === true && ending === "halted")
      return `halts on ${shown()} in a state that is not final, but should accept it`;
    if (due.accepted === (ending !== "accepted"))
      return say(due.accepted ? this.wording.rejected : this.wording.accepted, { word: shown() });
    if (!due.tape || !tape) return;
    const left = tape();
    if (JSON.stringify(left) === JSON.stringify(due.tape)) return;
    const [has, should] = [left, due.tape].map((each) => this.spell(each, each));
    return `leaves ${has} on the tape for ${shown()}, but should leave ${should}`;
  }

  /** @type {(attempt: Attempt) => Generator<string, Verdict>} */
  *check(attempt) {
    if (attempt.problem) return { verdict: "wrong", text: attempt.problem };
    const { config } = this;
    const unmet = yield* unmetBefore(attempt, config);
    if (unmet) return unmet;
    const [nfa, answer] = [attempt.nfa, this.key.machine];
    const isExact = nfa && answer;
    const result = yield* isExact ? this.exactly(attempt, nfa, answer) : this.wordByWord(attempt);
    if (result.verdict !== "right") return result;
    const passed = { ...result, text: `${result.text} ${caveat(config)}`.trim() };
    return (yield* unmetAfter(attempt, config, this.members(), Boolean(isExact))) ?? passed;
  }

  /** @returns {Generator<string[]>} the words tried that the answer accepts */
  *members() {
    for (const word of this.key.words()) if (this.key.due(word).accepted) yield word;
  }

  /** @type {(attempt: Attempt, word: string[]) => Verdict | undefined} */
  objection(attempt, word) {
    const outcome = attempt.decide(word);
    const fault = this.fault(word, outcome);
    if (!fault) return;
    if (outcome.ending === "undecided")
      return { verdict: "undecided", text: `Your ${this.noun} ${fault}. Try a simpler one.` };
    return {
      verdict: "wrong",
      text: `Not yet: your ${this.noun} ${fault}.${this.wording.shown}`,
      word,
    };
  }

  /** @type {(attempt: Attempt, nfa: Machine, answer: Machine) => Generator<string, Verdict>} */
  *exactly(attempt, nfa, answer) {
    try {
      const word = yield* nfa.comparison(answer, this.config.budget);
      const text = `Right: your ${this.noun} ${this.wording.right}.`;
      return (word && this.objection(attempt, word)) ?? { verdict: "right", text };
    } catch (error) {
      if (!(error instanceof OverLimit)) throw error;
      const subject = this.noun === "machine" ? "Your machine" : `The NFA of your ${this.noun}`;
      const text = `${subject} can be in too many sets of states to check here. Try one with fewer choices.`;
      return { verdict: "wrong", text };
    }
  }

  /** @type {(attempt: Attempt) => Generator<string, Verdict>} */
  *wordByWord(attempt) {
    for (const word of this.key.words()) {
      const objection = this.objection(attempt, word);
      if (objection) return objection;
      yield `Checking the words of length ${word.length}…`;
    }
    const { others, data } = this.key;
    const more = agree(others, "1 other word", `${others.length} other words`);
    const tapes = data.claims.filter(([, due]) => due.tape);
    const sentences = [
      `Right on all words of length up to ${data.upTo}${others.length ? `, and on ${more}` : ""}.`,
      "No others were checked.",
    ];
    if (tapes.length && !data.tapes)
      sentences.push(`What it leaves on the tape was checked for ${tapes.length} of them.`);
    return { verdict: "right", text: sentences.join(" ") };
  }
}
