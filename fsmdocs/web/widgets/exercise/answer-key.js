// What a right answer does with each word; see tasks/answer_key.py.

import { Machine } from "../../kinds/finite/machine.js";
import { deciderOf } from "../../kinds/kind.js";
import { KINDS } from "../../kinds/table.js";

/** @import { MachineData } from "../../kinds/finite/machine.js" */
/** @import { Decider } from "../../kinds/kind.js" */

/**
 * @typedef {object} Due what is left out is not checked
 * @property {boolean} [accepted]
 * @property {string[]} [tape]
 * @property {boolean} [halts] false where the answer goes on for ever
 * @property {boolean} [isUnknown] the answer takes too long
 *
 * @typedef {string | string[]} Listed a word; a string has one character for each symbol
 *
 * @typedef {object} AnswerKeyData all but `machine` is left out if every check is exact
 * @property {MachineData} [machine] the answer, if it is regular
 * @property {{kind: string, data: any}} [answer] if it is not
 * @property {number} mostSteps that the answer may take on one word
 * @property {number} mostParseSteps that listing the student's own words may take
 * @property {MachineData | null} [inputs] the words that count, if not all do
 * @property {number} upTo
 * @property {boolean} language whether that is compared
 * @property {boolean} tape whether that is compared, on the words that the answer accepts
 * @property {boolean} everyTape and on the others
 * @property {[Listed, Due][]} claims
 * @property {Listed[]} others the words to try besides the short ones, shortest first
 * @property {boolean} isWeak a machine that does nothing would pass
 */

/** @type {(due: Due) => boolean} */
export const isChecked = (due) => due.accepted !== undefined || due.tape !== undefined;

export class AnswerKey {
  /**
   * @param {AnswerKeyData} data
   * @param {string[]} alphabet
   * @param {[string, string[]][]} [groups]
   */
  constructor(data, alphabet, groups) {
    const { machine, answer, claims = [], others = [] } = data;
    this.data = data;
    this.alphabet = alphabet;
    this.machine = machine && new Machine(machine, groups);
    /** @type {Decider} */
    this.decide = answer
      ? KINDS[answer.kind].decider(answer.data, data.mostSteps)
      : deciderOf(/** @type {Machine} */ (this.machine));
    this.claims = new Map(claims.map(([word, due]) => [JSON.stringify([...word]), due]));
    this.others = others.map((word) => [...word]);
    this.inputs = data.inputs && new Machine(data.inputs);
    /** Some words are no real input, so that nothing is due on them. */
    this.skipsWords = Boolean(data.inputs) || !(data.language || data.everyTape);
    this.hasTapes = data.tape || claims.some(([, due]) => due.tape);
  }

  /** @param {string[]} word */
  isOverAlphabet(word) {
    return word.every((symbol) => this.alphabet.includes(symbol));
  }

  /** @param {string[]} word whether it is among all the words up to the length */
  isShort(word) {
    return word.length <= this.data.upTo && this.isOverAlphabet(word);
  }

  /** @param {string[]} word */
  isClaimed(word) {
    return this.claims.has(JSON.stringify(word));
  }

  /** @type {(word: string[]) => Due} */
  due(word) {
    const claimed = this.claims.get(JSON.stringify(word));
    const isInput = this.inputs?.accepts(word) ?? this.isOverAlphabet(word);
    if (claimed || !isInput) return claimed ?? {};
    const { language = true, tape, everyTape } = this.data;
    const outcome = this.decide(word);
    if (outcome.ending === "unfinished" || outcome.ending === "undecided")
      return { isUnknown: true };
    const isAccepted = outcome.ending === "accepted";
    return {
      accepted: language ? isAccepted : undefined,
      tape: everyTape || (tape && isAccepted) ? outcome.tape?.() : undefined,
      halts: outcome.ending !== "loops" && outcome.ending !== "escapes",
    };
  }

  /** @returns {Generator<string[]>} those of the words tried that the answer accepts */
  *members() {
    for (const words of [this.shortWords(), this.others])
      for (const word of words) if (this.due(word).accepted) yield word;
  }

  /** @returns {Generator<string[]>} shortest first */
  *shortWords() {
    /** @type {string[][]} */
    const words = [[]];
    for (const word of words) {
      yield word;
      if (word.length < this.data.upTo) words.push(...this.alphabet.map((a) => [...word, a]));
    }
  }
}
