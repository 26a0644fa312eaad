// A word's two smallest parse trees; see automata/context_free/parse_trees.py.

import { OverLimit } from "../../core/errors.js";
import { ACCEPTED, BEGUN } from "./grammar.js";

/** @import { Grammar, Production } from "./grammar.js" */

/**
 * @typedef {object} ParseNode a tree is a list of these, in preorder
 * @property {string} symbol
 * @property {number | null} parent
 * @property {number} start it yields word.slice(start, stop)
 * @property {number} stop
 * @property {Production} [production] that rewrites it; a leaf has none
 * @property {number[]} children
 *
 * @typedef {object} SizedItem
 * @property {number} size how many productions it has used
 * @property {number} dot
 * @property {number} origin
 * @property {number} stop
 * @property {SizedItem} [before] the item whose dot is one place back
 * @property {SizedItem} [child] the complete item that the dot has passed
 */

const WANTED = 2;
const OFFER_STEPS = 12;

/** Smallest first, and in order of arrival among equals. */
class Queue {
  /** @type {{items: SizedItem[], taken: number}[]} by size */
  buckets = [];
  lowest = 0;

  /** @param {SizedItem} item */
  push(item) {
    this.buckets[item.size] ??= { items: [], taken: 0 };
    this.buckets[item.size].items.push(item);
    this.lowest = Math.min(this.lowest, item.size);
  }

  *drain() {
    while (this.lowest < this.buckets.length) {
      const bucket = this.buckets[this.lowest];
      if (bucket && bucket.taken < bucket.items.length) yield bucket.items[bucket.taken++];
      else this.lowest++;
    }
    this.buckets = [];
  }
}

/** @type {(grammar: Grammar, word: string[], most: number) => SizedItem[]} */
const roots = ({ after, production, firsts, maxParseSteps }, word, most) => {
  const queue = new Queue();
  /** @type {Map<string, SizedItem[]>[]} */
  const chart = [];
  let steps = 0;

  /** @param {SizedItem} item */
  const offer = (item) => {
    steps += OFFER_STEPS;
    if (steps > maxParseSteps) throw new OverLimit();
    queue.push(item);
  };

  /** @type {(before: SizedItem, child?: SizedItem) => void} over a terminal, if no child */
  const advance = (before, child) => {
    const size = Math.min(before.size + (child?.size ?? 0), most + 1);
    const stop = child?.stop ?? before.stop + 1;
    offer({ size, dot: before.dot + 1, origin: before.origin, stop, before, child });
  };

  const close = () => {
    const here = chart.length;
    /** @type {Map<string, SizedItem[]>[]} */
    const [waiting, kept] = [new Map(), new Map()];
    chart.push(waiting);
    for (const item of queue.drain()) {
      const [symbol, [variable]] = [after[item.dot], production[item.dot]];
      const isComplete = symbol === null && item.dot !== ACCEPTED;
      const key = isComplete ? `${item.origin} ${variable}` : `${item.origin}.${item.dot}`;
      const rivals = kept.get(key) ?? [];
      if (rivals.length === WANTED) continue;
      kept.set(key, [...rivals, item]);
      if (symbol === null) {
        for (const waiter of chart[item.origin].get(variable) ?? []) advance(waiter, item);
        continue;
      }
      if (!waiting.has(symbol)) {
        waiting.set(symbol, []);
        for (const dot of firsts.get(symbol) ?? [])
          offer({ size: 1, dot, origin: here, stop: here });
      }
      waiting.get(symbol)?.push(item);
      for (const empty of kept.get(`${here} ${symbol}`) ?? []) advance(item, empty);
    }
    return kept.get(`0.${ACCEPTED}`) ?? [];
  };

  offer({ size: 0, dot: BEGUN, origin: 0, stop: 0 });
  let found = close();
  for (const [read, symbol] of word.entries()) {
    for (const waiter of chart[read].get(symbol) ?? []) advance(waiter);
    found = close();
  }
  return found;
};

/** @type {(grammar: Grammar, root: SizedItem) => ParseNode[]} */
const unfold = (grammar, root) => {
  /** @type {ParseNode[]} */
  const tree = [];
  /** @type {[string, number | null, number, SizedItem][]} the item's dot has just passed it */
  const stack = [[grammar.production[ACCEPTED][1][0], null, 0, root]];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [[symbol, parent, start, { stop, child }], index] = [next, tree.length];
    if (parent !== null) tree[parent].children.push(index);
    const production = child ? grammar.production[child.dot] : undefined;
    tree.push({ symbol, parent, start, stop, production, children: [] });
    if (child && !child.before) stack.push(["", index, stop, child]);
    for (let item = child; item?.before; item = item.before)
      stack.push([grammar.after[item.before.dot] ?? "", index, item.before.stop, item]);
  }
  return tree;
};

/**
 * At most two. Null stands for a tree whose derivation has more than `most` steps.
 * @type {(grammar: Grammar, word: string[], most: number) => (ParseNode[] | null)[]}
 */
export const smallestTrees = (grammar, word, most) =>
  roots(grammar, word, most).map((root) => (root.size > most ? null : unfold(grammar, root)));

/** @type {(tree: ParseNode[], leftmost: boolean) => number[]} the variables, in their turn */
export function rewritingOrder(tree, leftmost) {
  const [order, stack] = [/** @type {number[]} */ ([]), [0]];
  for (let index = stack.pop(); index !== undefined; index = stack.pop()) {
    const { production, children } = tree[index];
    if (production) order.push(index);
    stack.push(...(leftmost ? children.toReversed() : children));
  }
  return order;
}
