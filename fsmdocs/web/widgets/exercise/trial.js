// Trying an answer on a task's words, shortest first, just as tasks/trial.py does.

import { OverLimit } from "../../core/errors.js";
import { say } from "../../core/messages.js";
import { Equations } from "../../kinds/equations.js";
import { addEquations } from "../../kinds/finite/equations.js";
import { minimalDfa } from "../../kinds/finite/minimal.js";
import { outcomeOf } from "../../kinds/kind.js";
import { KINDS } from "../../kinds/table.js";
import { tellingWords } from "../../kinds/telling.js";
import { isChecked } from "./answer-key.js";
import { faultOf } from "./faults.js";
import { shortenings } from "./shortenings.js";

/** @import { Attempt, Verdict } from "../../kinds/kind.js" */
/** @import { AnswerKey, Due } from "./answer-key.js" */
/** @import { ExerciseConfig } from "./exercise.js" */

const PATIENCE = 3;
const MOST_CUTS = 1000;
const OWN_DRAWS = 3;

/** @type {(one: string[], other: string[]) => number} */
function byLength(one, other) {
  const place = one.findIndex((symbol, index) => symbol !== other[index]);
  return one.length - other.length || (place < 0 ? 0 : one[place] < other[place] ? -1 : 1);
}

export class Trial {
  patience = PATIENCE;
  /** How many words were checked: in all, besides the short ones, and for their tape. */
  checked = 0;
  longer = 0;
  tapes = 0;
  leftOut = 0;
  /** @type {Verdict | undefined} about the first word that got no verdict */
  doubt;

  /**
   * @param {Attempt} attempt
   * @param {AnswerKey} key
   * @param {ExerciseConfig} config
   */
  constructor(attempt, key, config) {
    this.attempt = attempt;
    this.key = key;
    this.config = config;
  }

  /** @returns {Generator<string, Verdict | undefined>} nothing if each word is right */
  *objection() {
    const { key } = this;
    for (const word of key.shortWords()) {
      const due = key.due(word);
      if (due.isUnknown) this.leftOut++;
      const mistake = yield* this.try(word, due, due.halts !== false);
      if (mistake) return mistake;
      yield say("Checking the words of length {length}…", { length: word.length });
    }
    const progress = say("Checking longer words…");
    const own = (yield* this.ownWords()).filter((word) => !key.isShort(word));
    const words = new Map([...key.others, ...own].map((word) => [JSON.stringify(word), word]));
    for (const word of [...words.values()].sort(byLength)) {
      const due = key.due(word);
      if (isChecked(due)) this.longer++;
      yield progress;
      const mistake = yield* this.try(word, due, key.isClaimed(word));
      if (mistake) return yield* this.shortened(word, mistake);
      yield progress;
    }
    return this.doubt;
  }

  /** @returns {Generator<string, string[][]>} members of the student's own language */
  *ownWords() {
    const { nfa, data } = this.attempt;
    const equations = new Equations(this.config.key.mostParseSteps);
    try {
      if (nfa) addEquations(yield* minimalDfa(nfa, this.config.budget), equations);
      else KINDS[this.config.kind].addEquations?.(data, equations);
    } catch (error) {
      if (error instanceof OverLimit) return [];
      throw error;
    }
    return yield* tellingWords(equations, OWN_DRAWS);
  }

  /**
   * The mistake that it shows. One that isn't needed is left out if it takes too long.
   * @type {(word: string[], due: Due, isNeeded: boolean) => Generator<string, Verdict | undefined>}
   */
  *try(word, due, isNeeded) {
    if (!isChecked(due)) return;
    this.checked++;
    const isSkipped = this.patience <= 0 && (this.doubt || !isNeeded);
    const outcome = isSkipped ? undefined : yield* outcomeOf(this.attempt, word);
    const isSlow = outcome?.ending === "unfinished" || outcome?.ending === "undecided";
    if (isSlow) this.patience--;
    if (!outcome || (isSlow && !isNeeded)) {
      this.leftOut++;
      return;
    }
    if (due.tape) this.tapes++;
    const fault = faultOf(word, due, outcome, this.config);
    if (fault?.verdict !== "undecided") return fault;
    this.doubt ??= fault;
  }

  /** @type {(word: string[], mistake: Verdict, cuts?: number) => Generator<string, Verdict>} */
  *shortened(word, mistake, cuts = MOST_CUTS) {
    let left = cuts;
    for (const shorter of shortenings(word)) {
      if (this.key.isShort(shorter)) continue;
      if (left-- <= 0) break;
      const found = yield* this.try(shorter, this.key.due(shorter), false);
      if (found) return yield* this.shortened(shorter, found, left);
      yield say("Looking for a shorter word…");
    }
    return mistake;
  }
}
