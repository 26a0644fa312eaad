// A context-free language as equations between sets of words; see automata/equations.py.

import { OverLimit } from "../core/errors.js";

export const [WHOLE, EMPTY_WORD] = [0, 1];
const STEPS_A_PRODUCT = 20;

/** @typedef {[whole: number, left: number, right: number]} Product */

export class Equations {
  /** @type {Map<string, Product>} */
  products = new Map();
  /** @type {Map<string, number>} the set of just that symbol */
  symbols = new Map();
  /** @type {Map<string, number>} */
  numbers = new Map();

  /** @param {number} steps past which a method throws OverLimit */
  constructor(steps) {
    this.steps = steps;
  }

  /** @param {...(string | number)} name */
  setOf(...name) {
    const key = JSON.stringify(name);
    if (!this.numbers.has(key)) this.numbers.set(key, this.numbers.size + 2);
    return Number(this.numbers.get(key));
  }

  /** @param {string} symbol */
  just(symbol) {
    if (!symbol) return EMPTY_WORD;
    const number = this.setOf("symbol", symbol);
    this.symbols.set(symbol, number);
    return number;
  }

  /** @param {number} whole holds each word of `left` followed by each word of `right` */
  add(whole, left = EMPTY_WORD, right = EMPTY_WORD) {
    this.spend(STEPS_A_PRODUCT);
    this.products.set(`${whole} ${left} ${right}`, [whole, left, right]);
  }

  /** @param {number} steps */
  spend(steps) {
    this.steps -= steps;
    if (this.steps < 0) throw new OverLimit();
  }
}
