// What a pushdown automaton does with a word; see automata/pushdown/runs.py.

import { reachable, rulesTo } from "./summaries.js";

/** @import { PushdownData, StackItem, StackRule } from "./summaries.js" */

/**
 * @typedef {{state: string, read: number, stack: string[]}} StackConfiguration the top comes first
 * @typedef {object} StackComputation
 * @property {string[]} word
 * @property {boolean} accepted
 * @property {number} read how many symbols
 * @property {StackRule[] | null} rules null if there are too many
 * @property {StackConfiguration[]} configurations the first, and the one after each rule
 */
export class PushdownAutomaton {
  /**
   * @param {PushdownData} data
   * @param {number} [mostWork] past so many steps, deciding a word throws OverLimit
   */
  constructor(data, mostWork = 3_000_000) {
    this.data = data;
    this.mostWork = mostWork;
    /** @type {Map<string, StackRule[]>} */
    this.leaving = new Map(data.states.map((state) => [state, []]));
    for (const rule of data.rules) this.leaving.get(rule.source)?.push(rule);
  }

  /** @param {string[]} word */
  accepts(word) {
    return this.best(word).accepted;
  }

  /** @type {(state: string, isEmpty: boolean) => boolean} once the word is read */
  isAccepting(state, isEmpty) {
    const { acceptBy, finals } = this.data;
    const stateSuits = acceptBy === "empty-stack" || finals.includes(state);
    return stateSuits && (acceptBy === "final-state" || isEmpty);
  }

  /** @type {(word: string[]) => {accepted: boolean, last: StackItem}} */
  best(word) {
    let furthest;
    for (const item of reachable(this.data, word, this.mostWork)) {
      const isEmpty = item.frame.top === undefined;
      if (item.read === word.length && this.isAccepting(item.point.state ?? "", isEmpty))
        return { accepted: true, last: item };
      if (!furthest || item.read > furthest.read) furthest = item;
    }
    return { accepted: false, last: /** @type {StackItem} */ (furthest) };
  }

  /**
   * A shortest that accepts, or else one that reads most; of at most `most` moves.
   * @type {(word: string[], most: number) => StackComputation}
   */
  computation(word, most) {
    const { accepted, last } = this.best(word);
    let now = { state: this.data.start, read: 0, stack: this.data.bottom };
    const found = { word, accepted, read: last.read, configurations: [now] };
    if (last.length > most) return { ...found, rules: null };
    /** @type {StackRule[]} */
    const rules = [];
    const take = (/** @type {StackRule} */ rule) => {
      now = this.after(now, rule);
      rules.push(rule);
      found.configurations.push(now);
    };
    rulesTo(last).forEach(take);
    // One that fails goes on while it has no choice, until it begins to go round.
    const heights = new Map();
    while (!accepted && rules.length < most) {
      const choices = this.fitting(word, now);
      if (choices.length !== 1 || heights.get(choices[0]) <= now.stack.length) break;
      heights.set(choices[0], now.stack.length);
      take(choices[0]);
    }
    return { ...found, rules };
  }

  /** @type {(word: string[], now: StackConfiguration) => StackRule[]} */
  fitting(word, { state, read, stack }) {
    return (this.leaving.get(state) ?? []).filter(
      (rule) =>
        rule.read.every((symbol, i) => word[read + i] === symbol) &&
        rule.pop.every((symbol, i) => stack[i] === symbol),
    );
  }

  /** @type {(now: StackConfiguration, rule: StackRule) => StackConfiguration} */
  after(now, rule) {
    const stack = rule.push.concat(now.stack.slice(rule.pop.length));
    return { state: rule.target, read: now.read + rule.read.length, stack };
  }
}
