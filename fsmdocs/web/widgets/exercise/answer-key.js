// What a student's answer should do with a word; see tasks/answer_key.py.

import { Machine } from "../../kinds/finite/machine.js";

/** @import { MachineData } from "../../kinds/finite/machine.js" */

/**
 * @typedef {{accepted?: boolean, tape?: string[]}} Due what is left out is not checked
 * @typedef {object} AnswerKeyData
 * @property {MachineData} [machine] if the answer is regular
 * @property {number} upTo
 * @property {string} [accepted] in base 64, a bit for each word up to that length, in their order
 * @property {string[][]} [tapes] for each of those words, of a machine that only computes
 * @property {[string[], Due][]} claims shortest first
 */
export class AnswerKey {
  /**
   * @param {AnswerKeyData} data
   * @param {string[]} alphabet
   * @param {[string, string[]][]} [groups]
   */
  constructor(data, alphabet, groups) {
    this.data = data;
    this.alphabet = alphabet;
    this.machine = data.machine && new Machine(data.machine, groups);
    this.bits = atob(data.accepted ?? "");
    this.claims = new Map(data.claims.map(([word, due]) => [JSON.stringify(word), due]));
  }

  /** @param {string[]} word whether it is among all the words up to the length */
  isShort(word) {
    return word.length <= this.data.upTo && word.every((symbol) => this.alphabet.includes(symbol));
  }

  /** @type {(word: string[]) => Due} */
  due(word) {
    const { alphabet, machine, data } = this;
    if (machine) return { accepted: machine.accepts(word) };
    const claimed = this.claims.get(JSON.stringify(word));
    if (!this.isShort(word)) return claimed ?? {};
    const number = word.reduce(
      (n, symbol) => n * alphabet.length + alphabet.indexOf(symbol) + 1,
      0,
    );
    if (data.tapes) return { tape: data.tapes[number] };
    return { ...claimed, accepted: ((this.bits.charCodeAt(number >> 3) >> (number & 7)) & 1) > 0 };
  }

  /** The claimed words that the short ones leave out. */
  get others() {
    return this.data.claims.map(([word]) => word).filter((word) => !this.isShort(word));
  }

  /** @returns {Generator<string[]>} all that are checked, shortest first */
  *words() {
    /** @type {string[][]} */
    const words = [[]];
    for (const word of words) {
      yield word;
      if (word.length < this.data.upTo) words.push(...this.alphabet.map((a) => [...word, a]));
    }
    yield* this.others;
  }
}
