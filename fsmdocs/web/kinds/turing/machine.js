// What a Turing machine does with a word, breadth first; see automata/turing/search.py.
// With no choice to make, the search is simply the run.

import { say } from "../../core/messages.js";
import { finished } from "../../core/slices.js";
import { TuringConfigurations } from "./configurations.js";

const BETWEEN_PAUSES = 2048; // configurations

/**
 * @typedef {{read: string, write: string, move: "L" | "R" | "S", negated: boolean}} TapeAction
 * @typedef {{source: string, actions: TapeAction[], target: string}} TapeRule
 * @typedef {object} TuringData
 * @property {string[]} states
 * @property {string[]} alphabet
 * @property {boolean} [takesAny] the alphabet is a guess, so a word may hold other symbols
 * @property {string} start
 * @property {string[]} finals
 * @property {string[]} rejecting
 * @property {string} blank
 * @property {number} tapes
 * @property {"two-way" | "one-way"} tape
 * @property {TapeRule[]} rules
 */
/**
 * @typedef {object} TuringRun a shortest that accepts, or else the last that was found
 * @property {string[]} word
 * @property {"accepted" | "rejected" | "halted" | "loops" | "escapes" | "unfinished"} ending
 * @property {number[]} rules the index of each step's
 * @property {boolean} hasChoices
 * @property {number} [repeats] the step whose configuration the last step has again
 * @property {() => string[] | undefined} [output] tape 1 at the halt, if all branches agree on it
 */
export class TuringMachine {
  /**
   * @param {TuringData} data
   * @param {number} [mostSteps] of all branches together
   */
  constructor(data, mostSteps = 1_000_000) {
    this.data = data;
    // Many tapes get fewer steps, as in Python, or they would take too much memory.
    const affordable = (8 * Math.max(mostSteps, 1_000_000)) / (1 + 2 * data.tapes);
    this.mostSteps = Math.min(mostSteps, Math.floor(affordable));
  }

  /** @type {(word: string[], escapes?: Map<string, string>) => TuringRun} */
  run(word, escapes) {
    return finished(this.search(word, escapes));
  }

  /**
   * @param {string[]} word
   * @param {Map<string, string>} [escapes] if given, a run ends once it is seen to escape
   * @returns {Generator<string, TuringRun>} it yields to pause
   */
  *search(word, escapes) {
    const { data } = this;
    const found = new TuringConfigurations(data, word); // it is the queue too
    const [parents, arrivals] = [[0], [0]]; // how each was first reached
    /** @type {number[]} */
    const successors = [];
    const firsts = [0]; // where each one's successors begin
    /** @type {number[]} */
    const halts = [];
    let hasChoices = false;

    /** @type {(ending: TuringRun["ending"], last: number, ends?: number[]) => TuringRun} */
    const runTo = (ending, last, ends) => {
      const rules = [];
      for (let number = last; number; number = parents[number]) rules.push(arrivals[number]);
      const output = ends && (() => found.commonTape(ends));
      return { word, ending, rules: rules.reverse(), hasChoices, output };
    };

    if (data.finals.includes(data.start)) return runTo("accepted", 0, [0]);
    const accepts = data.rules.map(({ target }) => data.finals.includes(target));
    for (let number = 0; number < parents.length; number++) {
      if (number % BETWEEN_PAUSES === BETWEEN_PAUSES - 1) yield say("Running your machine…");
      const fitting = found.fitting(number);
      hasChoices ||= fitting.length > 1;
      if (!fitting.length) halts.push(number);
      const way = !hasChoices && escapes?.size && escapes.get(found.stateOf(number));
      if (way && found.isBlankTowards(number, way)) return runTo("escapes", number);
      for (const rule of fitting) {
        if (successors.length === this.mostSteps) return runTo("unfinished", parents.length - 1);
        const reached = found.after(number, rule);
        successors.push(reached);
        if (reached === parents.length) {
          parents.push(number);
          arrivals.push(rule);
          if (accepts[rule]) return runTo("accepted", reached, [reached]);
        } else if (!hasChoices) {
          const run = runTo("loops", number);
          run.rules.push(rule);
          return { ...run, repeats: reached };
        }
      }
      firsts.push(successors.length);
    }
    if (hasChoices && this.hasCycle(successors, firsts)) return runTo("loops", parents.length - 1);
    const lastHalt = halts[halts.length - 1];
    const onlyComputes = !data.finals.length && !data.rejecting.includes(found.stateOf(lastHalt));
    return runTo(onlyComputes ? "halted" : "rejected", lastHalt, halts);
  }

  /**
   * Branches that only meet are not a loop. Take away what nothing leads to, and see.
   * @type {(successors: number[], firsts: number[]) => boolean}
   */
  hasCycle(successors, firsts) {
    const leading = new Int32Array(firsts.length - 1);
    for (const target of successors) leading[target]++;
    const removed = leading[0] ? [] : [0];
    for (const number of removed) {
      for (const target of successors.slice(firsts[number], firsts[number + 1]))
        if (--leading[target] === 0) removed.push(target);
    }
    return removed.length < leading.length;
  }
}
