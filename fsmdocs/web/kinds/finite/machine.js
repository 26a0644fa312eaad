// @ts-nocheck
// A finite automaton: running a word, and comparing two machines; see automata/finite/.

import { OverLimit } from "../../core/errors.js";
import { listIn } from "../../core/maps.js";
import { inOrder, typesetHtml, withSetsInOrder } from "../../core/typeset.js";
import { showSymbol } from "../../core/words.js";

/**
 * @typedef {[source: string, symbol: string, target: string]} Rule ε is ""
 * @typedef {{states: string[], alphabet: string[], start: string, finals: string[],
 *   rules: Rule[], kind: "dfa" | "nfa"}} MachineData
 * @typedef {[label: string, symbols: string[]]} Group its first symbol stands for it in rules
 */

export class Machine {
  /**
   * @param {MachineData} data
   * @param {Group[]} [groups]
   * @param {string[]} [order] in which states are shown, if it isn't the machine's own
   */
  constructor(data, groups = [], order = []) {
    this.alphabet = data.alphabet;
    this.start = data.start;
    this.finals = data.finals;
    this.rules = data.rules;
    this.kind = data.kind;
    this.groups = groups;
    this.order = order;
    this.states = inOrder(data.states, order);
    this.firsts = new Map(groups.flatMap(([, all]) => all.map((symbol) => [symbol, all[0]])));
    /** What a word can hold. */
    this.symbols = groups.length ? [...this.firsts.keys()].sort() : this.alphabet;
    /** @type {Map<string, Map<string, Rule[]>>} */
    this.from = new Map(this.states.map((state) => [state, new Map()]));
    for (const rule of this.rules) listIn(this.from.get(rule[0]), rule[1]).push(rule);
  }

  /** @type {(symbol: string) => string} what rules have for this symbol of a word */
  standIn(symbol) {
    return this.firsts.get(symbol) ?? symbol;
  }

  /** @type {(symbol: string, epsilon?: string) => string} a rule's symbol, as the reader sees it */
  label(symbol, epsilon) {
    const group = this.groups.find(([, [first]]) => first === symbol);
    return group?.[0] ?? showSymbol(symbol, epsilon);
  }

  /** @type {(text: string) => string} with each set of states in the order shown */
  shown(text) {
    return withSetsInOrder(text, this.order);
  }

  /** @type {(text: string) => (Node | string)[]} as shown, with subscripts in names of states */
  typeset(text) {
    return typesetHtml(this.shown(text), [...this.states, ...this.order]);
  }

  /** @type {(states: string[], symbol: string) => Rule[]} */
  leaving(states, symbol) {
    return states.flatMap((state) => this.from.get(state).get(this.standIn(symbol)) ?? []);
  }

  /** @type {(states: string[], symbol: string) => string[]} */
  move(states, symbol) {
    const reached = new Set(this.leaving(states, symbol).map((rule) => rule[2]));
    return this.states.filter((state) => reached.has(state));
  }

  /** @type {(states: string[]) => string[]} */
  closure(states) {
    const reached = new Set(states);
    for (const state of reached) {
      for (const rule of this.from.get(state).get("") ?? []) reached.add(rule[2]);
    }
    return this.states.filter((state) => reached.has(state));
  }

  /** @type {(states: string[], symbol: string) => string[]} */
  after(states, symbol) {
    return this.closure(this.move(states, symbol));
  }

  /** @type {(states: string[]) => boolean} */
  holdsFinal(states) {
    return states.some((state) => this.finals.includes(state));
  }

  /** @type {(word: string[]) => string[][]} where it can be after each prefix */
  liveStates(word) {
    const live = [this.closure([this.start])];
    for (const symbol of word) live.push(this.after(live.at(-1), symbol));
    return live;
  }

  /** @param {string[]} word */
  accepts(word) {
    return this.holdsFinal(this.liveStates(word).at(-1));
  }

  /** @type {(word: string[]) => [read: number, state: string][] | null} with the fewest moves */
  acceptingPath(word) {
    const queue = [{ read: 0, state: this.start }];
    const seen = new Set([`0 ${this.start}`]);
    for (const here of queue) {
      if (here.read === word.length && this.finals.includes(here.state)) {
        const path = [];
        for (let each = here; each; each = each.before) path.push([each.read, each.state]);
        return path.reverse();
      }
      for (const symbol of [...word.slice(here.read, here.read + 1), ""]) {
        for (const [, , state] of this.leaving([here.state], symbol)) {
          const read = here.read + (symbol ? 1 : 0);
          if (!seen.has(`${read} ${state}`)) queue.push({ read, state, before: here });
          seen.add(`${read} ${state}`);
        }
      }
    }
    return null;
  }

  /**
   * A shortest word that just one of the machines accepts, or null. The search yields to pause.
   * @param {Machine} other over the same alphabet
   * @param {number} budget how many moves between pairs of sets to try
   * @returns {Generator<string, string[] | null>}
   * @throws {OverLimit} when the budget is spent
   */
  *comparison(other, budget) {
    const queue = [{ sets: [this.closure([this.start]), other.closure([other.start])] }];
    const seen = new Set([JSON.stringify(queue[0].sets)]);
    const betweenPauses = Math.ceil(2000 / (this.states.length + other.states.length));
    let moves = 0;
    for (const here of queue) {
      const [mine, theirs] = here.sets;
      if (this.holdsFinal(mine) !== other.holdsFinal(theirs)) {
        const word = [];
        for (let each = here; each.before; each = each.before) word.push(each.symbol);
        return word.reverse();
      }
      for (const symbol of this.alphabet) {
        if (++moves > budget) throw new OverLimit();
        if (moves % betweenPauses === 0) yield "Checking…";
        const sets = [this.after(mine, symbol), other.after(theirs, symbol)];
        const key = JSON.stringify(sets);
        if (!seen.has(key)) queue.push({ sets, symbol, before: here });
        seen.add(key);
      }
    }
    return null;
  }
}
