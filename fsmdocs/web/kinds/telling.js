// The members that tell most about a language; automata/telling.py finds the same ones.

import { listIn } from "../core/maps.js";
import { EMPTY_WORD, WHOLE } from "./equations.js";

/** @import { Equations, Product } from "./equations.js" */

/**
 * @typedef {string[]} First each set's shortest word, by its number
 * @typedef {[hash: number, word: string]} Hashed
 */

const LONGEST = 200;
const LENGTHS = 20;
const MOST_FOR_RULES = 200;
const MOST_WORK = 6000;
const PRIME = 2 ** 25 - 39;

/** @type {(one: string, other: string) => number} */
const inOrder = (one, other) => (one < other ? -1 : Number(one > other));

/** Gives back what is put into it: the least length first, and then in the order of the texts. */
class Queue {
  /** @type {Map<number, [before: string, after: string, set: number][]>} the first is last */
  byLength = new Map();

  /** @type {(length: number, before: string, after: string, set: number) => void} */
  push(length, before, after, set) {
    const list = listIn(this.byLength, length);
    let [low, high] = [0, list.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((inOrder(list[middle][0], before) || inOrder(list[middle][1], after)) < 0) high = middle;
      else low = middle + 1;
    }
    list.splice(low, 0, [before, after, set]);
  }

  *[Symbol.iterator]() {
    for (let length = 0; length <= LONGEST; length++) {
      const list = listIn(this.byLength, length);
      for (let item = list.pop(); item; item = list.pop()) yield item;
    }
  }
}

/** @type {(products: Product[], letters: Map<number, string>) => First} */
function firstWords(products, letters) {
  /** @type {Map<number, Product[]>} */
  const users = new Map();
  for (const product of products)
    for (const factor of product.slice(1)) listIn(users, factor).push(product);
  /** @type {First} */
  const first = [];
  const queue = new Queue();
  queue.push(0, "", "", EMPTY_WORD);
  for (const [set, letter] of letters) queue.push(1, letter, "", set);
  for (const [word, , set] of queue) {
    if (set in first) continue;
    first[set] = word;
    for (const [whole, left, right] of listIn(users, set)) {
      if (!(left in first && right in first)) continue;
      const joined = first[left] + first[right];
      queue.push(joined.length, joined, "", whole);
    }
  }
  return first;
}

/** @type {(products: Product[], first: First) => Map<Product, string>} */
function firstUses(products, first) {
  /** @type {Map<number, Product[]>} */
  const making = new Map();
  for (const product of products)
    if (product.every((set) => set in first)) listIn(making, product[0]).push(product);
  const [uses, queue] = [new Map(), new Queue()];
  queue.push(0, "", "", WHOLE);
  for (const [before, after, set] of queue) {
    for (const product of listIn(making, set).splice(0)) {
      const [, left, right] = product;
      const use = before + first[left] + first[right] + after;
      if (use.length > LONGEST) continue;
      uses.set(product, use);
      queue.push(use.length - first[left].length, before, first[right] + after, left);
      queue.push(use.length - first[right].length, before + first[left], after, right);
    }
  }
  return uses;
}

/** @type {(one: Hashed, other?: Hashed) => boolean} */
const isLess = (one, other) => !other || (one[0] - other[0] || inOrder(one[1], other[1])) < 0;

/** @type {(uses: Map<Product, string>, first: First, hashes: Map<number, number>, base: number) => Generator<string, string[]>} */
function* ofEachLength(uses, first, hashes, base) {
  const longest = Math.min(first[WHOLE].length + LENGTHS, LONGEST);
  const powers = [1];
  while (powers.length <= longest) powers.push((powers[powers.length - 1] * base) % PRIME);
  /** @type {Map<number, number[]>} */
  const heirs = new Map();
  for (const [whole, left, right] of uses.keys()) {
    if (!first[right]) listIn(heirs, left).push(whole);
    if (!first[left]) listIn(heirs, right).push(whole);
  }
  /** @type {Map<number, Hashed[]>} by set, and then by length */
  const kept = new Map();

  /** @type {(set: number, hashed: Hashed) => void} */
  const offer = (set, hashed) => {
    const waiting = [set];
    for (const each of waiting) {
      const words = listIn(kept, each);
      if (!isLess(hashed, words[hashed[1].length])) continue;
      words[hashed[1].length] = hashed;
      waiting.push(...listIn(heirs, each));
    }
  };

  for (const [set, hash] of hashes) offer(set, [hash, first[set]]);
  for (let length = 2; length <= longest; length++) {
    for (const [[whole, left, right], use] of uses) {
      if (length + use.length - first[left].length - first[right].length > longest) continue;
      const [lefts, rights] = [listIn(kept, left), listIn(kept, right)];
      for (let size = 1; size < length; size++) {
        const [one, other] = [lefts[length - size], rights[size]];
        if (one && other)
          offer(whole, [(one[0] * powers[size] + other[0]) % PRIME, one[1] + other[1]]);
      }
    }
    yield "";
  }
  return listIn(kept, WHOLE).flatMap(([, word]) => word);
}

/** @type {(equations: Equations, draws: number) => Generator<string, string[][]>} */
export function* tellingWords(equations, draws) {
  const symbols = [...equations.symbols].sort(([one], [other]) => inOrder(one, other));
  const letters = new Map(symbols.map(([, set], code) => [set, String.fromCharCode(code)]));
  const products = [...equations.products.values()];
  const first = firstWords(products, letters);
  yield "";
  const uses = firstUses(products, first);
  const sorted = (/** @type {Iterable<string>} */ words) =>
    [...new Set(words)].sort((one, other) => one.length - other.length || inOrder(one, other));
  const words = sorted(uses.values()).slice(0, MOST_FOR_RULES);
  for (let draw = 1; uses.size && draw <= Math.min(draws, MOST_WORK / uses.size); draw++) {
    const base = (1_234_567 * draw) % PRIME;
    const hashOf = (/** @type {string} */ symbol) =>
      [...symbol].reduce((sum, each) => sum + Number(each.codePointAt(0)), base) ** 2 % PRIME;
    const hashes = new Map(symbols.map(([symbol, set]) => [set, hashOf(symbol)]));
    words.push(...(yield* ofEachLength(uses, first, hashes, base)));
  }
  return sorted(words).map((word) => word.split("").map((code) => symbols[code.charCodeAt(0)][0]));
}
