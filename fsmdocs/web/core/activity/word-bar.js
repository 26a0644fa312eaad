// The bar in which a reader types a word to run, for a machine of any kind.

import { find, showFeedback } from "../dom.js";
import { hasLongSymbols, notInAlphabet, readWord } from "../words.js";

/**
 * @typedef {object} WordTaker what the bar needs of a runner
 * @property {string[]} alphabet
 * @property {(symbol: string) => boolean} allows a symbol that is not in the alphabet
 * @property {string | undefined} obstacle why no word can be run just now
 * @property {(word: string[]) => void} runTyped
 */

/** @type {(word: string[], alphabet: string[], longest: number, allows?: WordTaker["allows"]) => string | undefined} */
export function problemWith(word, alphabet, longest, allows) {
  const foreign = word.find((symbol) => !alphabet.includes(symbol) && !allows?.(symbol));
  if (foreign !== undefined) {
    const fix = hasLongSymbols(alphabet) ? " Put spaces between symbols." : "";
    return notInAlphabet(foreign, alphabet) + fix;
  }
  return word.length > longest ? `A word can have at most ${longest} symbols here.` : undefined;
}

export class WordBar {
  /** The word that is running, as it would be typed. The player puts it in a link. */
  typed = "";
  /** @type {string[]} */
  word = [];
  /** @type {(word: string[]) => boolean | undefined} in an exercise, whether it is to be accepted */
  isDue = () => undefined;

  /**
   * @param {HTMLFormElement} form the markup of word_bar()
   * @param {WordTaker} runner
   * @param {{epsilon: string, longest: number}} settings `longest` is in symbols
   */
  constructor(form, runner, { epsilon, longest }) {
    this.runner = runner;
    this.longest = longest;
    /** @type {HTMLInputElement} */
    this.input = find(form, "[name=word]");
    this.feedback = find(form, ".fsm-feedback");
    this.input.placeholder = epsilon;
    form.onsubmit = (event) => {
      event.preventDefault();
      this.type(this.input.value);
    };
  }

  /** @param {string} text a word to run, from the field or from a link */
  type(text) {
    const { runner } = this;
    this.input.value = text;
    const word = readWord(text, runner.alphabet);
    const problem =
      runner.obstacle ??
      problemWith(word, runner.alphabet, this.longest, (symbol) => runner.allows(symbol));
    if (problem) this.report(problem, "wrong");
    else runner.runTyped(word);
  }

  /** @param {string[]} word the one that is now running */
  show(word) {
    this.word = word;
    this.typed = word.join(hasLongSymbols(this.runner.alphabet) ? " " : "");
    this.input.value = this.typed;
  }

  /** @param {boolean} accepted */
  announce(accepted) {
    this.report(accepted ? "Accepted" : "Rejected", accepted ? "accept" : "reject");
  }

  /**
   * @param {string} text
   * @param {"accept" | "reject" | "wrong" | "halt" | "loop" | "undecided"} [verdict]
   */
  report(text, verdict) {
    const isDecided = verdict === "accept" || verdict === "reject";
    const isMistaken = isDecided && this.isDue(this.word) === (verdict === "reject");
    const mistaken = verdict === "accept" ? "Wrongly accepted" : "Wrongly rejected";
    showFeedback(this.feedback, isMistaken ? mistaken : text, verdict);
    this.feedback.toggleAttribute("data-mistaken", isMistaken);
  }
}
