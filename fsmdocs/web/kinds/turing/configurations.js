// The configurations that a Turing machine has reached, numbered from 0. The cells on either side
// of a head are a stack, and equal stacks share a number, so each is a short row of integers:
// the state, then for each tape its left stack, the symbol scanned, its right stack, and the head.

import { Numbering } from "./numbering.js";

/** @import { TapeRule, TuringData } from "./machine.js" */

const MOST_TAPES = 100; // that the branches of one run may leave

/** @type {(rule: TapeRule, scanned: string[]) => boolean} */
export const fits = ({ actions }, scanned) =>
  actions.every(({ read, negated }, tape) => (scanned[tape] === read) !== negated);

export class TuringConfigurations {
  /** @type {Map<number | string, number[]>} the rules that fit, by state and symbols scanned */
  known = new Map();
  /** A stack's top, and the rest. Symbol 0 is the blank, and stack 0 is nothing but blanks. */
  stacks = new Numbering(2);
  pair = [0, 0];

  /**
   * @param {TuringData} data
   * @param {string[]} word
   */
  constructor(data, word) {
    this.data = data;
    const writes = data.rules.flatMap(({ actions }) => actions.map(({ write }) => write));
    this.symbols = [...new Set([data.blank, ...word, ...writes.filter(Boolean)])];
    this.targets = data.rules.map(({ target }) => data.states.indexOf(target));
    this.writes = data.rules.map(({ actions }) =>
      actions.map(({ write }) => this.symbols.indexOf(write)),
    );
    this.keysFit = data.states.length * this.symbols.length ** data.tapes < 2 ** 53;
    let stack = this.push(0, 0);
    for (const symbol of word.toReversed()) stack = this.push(this.symbols.indexOf(symbol), stack);
    this.row = [data.states.indexOf(data.start), ...Array(4 * data.tapes).fill(0)];
    this.row.splice(2, 2, this.stacks.at(stack, 0), this.stacks.at(stack, 1));
    this.rows = new Numbering(this.row.length);
    this.rows.numberOf(this.row);
  }

  /** @type {(symbol: number, stack: number) => number} */
  push(symbol, stack) {
    this.pair[0] = symbol;
    this.pair[1] = stack;
    return this.stacks.numberOf(this.pair);
  }

  /** @param {number} number */
  stateOf(number) {
    return this.data.states[this.rows.at(number, 0)];
  }

  /** @type {(number: number, move: string) => boolean} on tape 1, from the head on */
  isBlankTowards(number, move) {
    return !this.rows.at(number, 2) && !this.rows.at(number, move === "L" ? 1 : 3);
  }

  /** @param {number} number tape 1, less the blanks at either end */
  tapeOf(number) {
    const [left, right] = [1, 3].map((column) => {
      const cells = [];
      for (let stack = this.rows.at(number, column); stack; stack = this.stacks.at(stack, 1))
        cells.push(this.stacks.at(stack, 0));
      return cells;
    });
    const cells = [...left.reverse(), this.rows.at(number, 2), ...right];
    const written = cells.slice(cells.findIndex(Boolean), cells.findLastIndex(Boolean) + 1);
    return written.map((symbol) => this.symbols[symbol]);
  }

  /** @param {number[]} numbers the tape 1 that they all have, if there is one */
  commonTape(numbers) {
    if (numbers.length > MOST_TAPES) return;
    const tapes = numbers.map((number) => this.tapeOf(number));
    return new Set(tapes.map((tape) => JSON.stringify(tape))).size === 1 ? tapes[0] : undefined;
  }

  /** @param {number} number the indices of the rules that apply to it, in the order written */
  fitting(number) {
    const { rows } = this;
    /** @type {number | string} */
    let key = rows.at(number, 0);
    for (let column = 2; column < rows.width; column += 4) {
      const symbol = rows.at(number, column);
      key = this.keysFit ? Number(key) * this.symbols.length + symbol : `${key} ${symbol}`;
    }
    let rules = this.known.get(key);
    if (!rules) {
      rules = this.lookUp(number);
      this.known.set(key, rules);
    }
    return rules;
  }

  /** @param {number} number */
  lookUp(number) {
    const { rules, rejecting, tapes } = this.data;
    const state = this.stateOf(number);
    if (rejecting.includes(state)) return [];
    const scanned = Array.from(
      { length: tapes },
      (_, tape) => this.symbols[this.rows.at(number, 2 + 4 * tape)],
    );
    return [...rules.keys()].filter(
      (index) => rules[index].source === state && fits(rules[index], scanned),
    );
  }

  /** @type {(number: number, rule: number) => number} */
  after(number, rule) {
    const { row, rows, stacks } = this;
    const { actions } = this.data.rules[rule];
    row[0] = this.targets[rule];
    for (let tape = 0; tape < actions.length; tape++) {
      const column = 1 + 4 * tape;
      let left = rows.at(number, column);
      let symbol = actions[tape].write ? this.writes[rule][tape] : rows.at(number, column + 1);
      let right = rows.at(number, column + 2);
      let head = rows.at(number, column + 3);
      if (actions[tape].move === "R") {
        left = this.push(symbol, left);
        symbol = stacks.at(right, 0);
        right = stacks.at(right, 1);
        head++;
      } else if (actions[tape].move === "L" && (head || this.data.tape === "two-way")) {
        right = this.push(symbol, right);
        symbol = stacks.at(left, 0);
        left = stacks.at(left, 1);
        head--;
      }
      row[column] = left;
      row[column + 1] = symbol;
      row[column + 2] = right;
      row[column + 3] = head;
    }
    return rows.numberOf(row);
  }
}
