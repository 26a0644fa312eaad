// A context-free grammar, and Earley's algorithm; see dotted.py and earley.py in automata/.

import { OverLimit } from "../../core/errors.js";

/**
 * @typedef {[string, string[]]} Production
 * @typedef {object} GrammarData
 * @property {string[]} variables
 * @property {string[]} alphabet
 * @property {Production[]} productions
 * @property {string} start
 * @typedef {{terminals: string[], productions: Production[], isWord: boolean}} Prospect
 */

export const [BEGUN, ACCEPTED] = [0, 1];
const ITEM_STEPS = 4;

/** @type {(productions: Production[], terminals: string[]) => Set<string>} */
export const deriving = (productions, terminals) => {
  const found = new Set(terminals);
  for (let known = -1; known < found.size; ) {
    known = found.size;
    for (const [variable, body] of productions) {
      if (body.every((symbol) => found.has(symbol))) found.add(variable);
    }
  }
  return found;
};

export class Grammar {
  /**
   * @param {GrammarData} data
   * @param {number} maxParseSteps past which a method throws OverLimit
   */
  constructor({ variables, alphabet, productions, start }, maxParseSteps) {
    this.variables = variables;
    this.alphabet = alphabet;
    this.productions = productions;
    this.start = start;
    this.maxParseSteps = maxParseSteps;
    this.nullable = deriving(productions, []);
    const usable = deriving(productions, alphabet);
    this.isEmpty = !usable.has(start);
    /** @type {Production[]} for each dot */
    this.production = [BEGUN, ACCEPTED].map(() => ["", [start]]);
    /** @type {(string | null)[]} */
    this.after = [start, null];
    /** @type {Map<string, number[]>} */
    this.firsts = new Map(variables.map((variable) => [variable, []]));
    for (const production of productions) {
      const [variable, body] = production;
      if (!body.every((symbol) => usable.has(symbol))) continue;
      this.firsts.get(variable)?.push(this.after.length);
      for (const symbol of [...body, null]) {
        this.after.push(symbol);
        this.production.push(production);
      }
    }
  }

  /** @param {string[]} word */
  accepts(word) {
    return this.prospects(word)[word.length]?.isWord ?? false;
  }

  /** @type {(word: string[]) => Prospect[]} one for each prefix that can begin a word */
  prospects(word) {
    const { after, firsts, nullable, production } = this;
    const count = after.length;
    /** @type {Map<string, number[]>[]} */
    const chart = [];
    /** @type {Map<number, number>} */
    const tops = new Map();
    let steps = 0;

    /** @type {(complete: number) => number[]} */
    const advancedBy = (complete) =>
      chart[Math.floor(complete / count)].get(production[complete % count][0]) ?? [];

    /** @type {(from: number) => number} Leo's jump over completions that leave no choice */
    const topOf = (from) => {
      const chain = [];
      let item = from;
      while (!tops.has(item) && after[item % count] === null && advancedBy(item).length === 1) {
        chain.push(item);
        item = advancedBy(item)[0];
      }
      const top = tops.get(item) ?? item;
      for (const link of chain) tops.set(link, top);
      return top;
    };

    /** @type {(kernel: number[]) => Prospect} */
    const close = (kernel) => {
      const [here, items] = [chart.length, new Set(kernel)];
      /** @type {Map<string, number[]>} */
      const waiting = new Map();
      chart.push(waiting);
      for (const item of items) {
        const symbol = after[item % count];
        /** @type {number[]} */
        let found = [];
        if (symbol === null) {
          if (item < here * count) found = advancedBy(item);
          if (found.length === 1) found = [topOf(found[0])];
        } else {
          if (!waiting.has(symbol)) {
            waiting.set(symbol, []);
            found = (firsts.get(symbol) ?? []).map((first) => here * count + first);
          }
          waiting.get(symbol)?.push(item + 1);
          if (nullable.has(symbol)) found.push(item + 1);
        }
        for (const each of found) items.add(each);
        steps += ITEM_STEPS + found.length;
        if (steps > this.maxParseSteps) throw new OverLimit();
      }
      const terminals = this.alphabet.filter((symbol) => waiting.has(symbol));
      const next = terminals.flatMap((symbol) => waiting.get(symbol) ?? []);
      const productions = [...new Set(next.map((item) => production[item % count]))];
      return { terminals, productions, isWord: items.has(ACCEPTED) };
    };

    if (this.isEmpty) return [];
    const prospects = [close([BEGUN])];
    for (const [read, symbol] of word.entries()) {
      if (!prospects[read].terminals.includes(symbol)) break;
      prospects.push(close(chart[read].get(symbol) ?? []));
    }
    return prospects;
  }
}
