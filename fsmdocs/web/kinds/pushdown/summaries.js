// Every computation of a PDA on a word, in a finite search; automata/pushdown/summaries.py says how.

import { OverLimit } from "../../core/errors.js";

/**
 * @typedef {{source: string, read: string[], pop: string[], push: string[], target: string}} StackRule
 * @typedef {object} PushdownData
 * @property {string[]} states
 * @property {string[]} alphabet
 * @property {string} start
 * @property {string[]} finals
 * @property {string[]} bottom
 * @property {"final-state" | "empty-stack" | "both"} acceptBy
 * @property {StackRule[]} rules
 */
/**
 * @typedef {object} StackPoint a state, or a point within a rule
 * @property {number} id
 * @property {[StackRule, StackPoint][]} rules
 * @property {string} [state]
 * @property {boolean} [pops]
 * @property {string} [symbol]
 * @property {StackPoint} [next]
 */
/**
 * @typedef {{top?: string, pushers: StackItem[], poppers: StackItem[], shortest: Map<number, number>}} StackFrame
 * @typedef {object} StackItem
 * @property {number} length
 * @property {number} turn among those of its length
 * @property {StackFrame} frame
 * @property {StackPoint} point
 * @property {number} read
 * @property {StackItem} [before]
 * @property {StackRule} [rule]
 * @property {StackItem} [popper]
 */

const LONGEST = 2 ** 50;
const QUEUEING = 6; // in steps; a script is quicker, so it decides whatever the build could

/** @type {(a: StackItem, b: StackItem) => boolean} */
const precedes = (a, b) => (a.length - b.length || a.turn - b.turn) < 0;

/** @type {(heap: StackItem[], item: StackItem) => void} */
function enqueue(heap, item) {
  let at = heap.length;
  for (; at > 0 && precedes(item, heap[(at - 1) >> 1]); at = (at - 1) >> 1)
    heap[at] = heap[(at - 1) >> 1];
  heap[at] = item;
}

/** @param {StackItem[]} heap */
function dequeue(heap) {
  const [first, last] = [heap[0], heap[heap.length - 1]];
  let at = 0;
  for (let child = 1; child < heap.length; child = 2 * at + 1) {
    if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
    if (!precedes(heap[child], last)) break;
    heap[at] = heap[child];
    at = child;
  }
  heap[at] = last;
  heap.pop();
  return first;
}

/** @param {PushdownData} pda as points, from the one that pushes the bottom */
function beginning(pda) {
  let id = 0;
  /** @type {(fields: Partial<StackPoint>) => StackPoint} */
  const made = (fields) => ({ id: id++, rules: [], ...fields });
  const states = new Map(pda.states.map((state) => [state, made({ state })]));
  /** @type {(pop: string[], push: string[], target: string) => StackPoint} */
  const chain = (pop, push, target) => {
    let next = /** @type {StackPoint} */ (states.get(target));
    for (const symbol of push) next = made({ symbol, next });
    for (const symbol of pop.toReversed()) next = made({ pops: true, symbol, next });
    return next;
  };
  for (const rule of pda.rules)
    states.get(rule.source)?.rules.push([rule, chain(rule.pop, rule.push, rule.target)]);
  return chain([], pda.bottom, pda.start);
}

/**
 * The items that are at a state, shortest first. Past `most` steps, it throws OverLimit.
 * @param {PushdownData} pda
 * @param {string[]} word
 * @param {number} most
 */
export function* reachable(pda, word, most) {
  /** @type {Map<string, StackFrame>} */
  const frames = new Map();
  /** @type {StackItem[]} */
  const queue = [];
  let work = 0;
  /** @type {(top?: string) => StackFrame} */
  const frameOf = (top) => ({ top, pushers: [], poppers: [], shortest: new Map() });
  /** @type {(point: StackPoint, read: number) => number} */
  const place = (point, read) => point.id * (word.length + 1) + read;

  /** @type {(moves: number, frame: StackFrame, point: StackPoint, read: number, before?: StackItem, rule?: StackRule, popper?: StackItem) => void} */
  const offer = (moves, frame, point, read, before, rule, popper) => {
    work++;
    const length = Math.min(moves, LONGEST);
    if (length >= (frame.shortest.get(place(point, read)) ?? Infinity)) return;
    work += QUEUEING;
    frame.shortest.set(place(point, read), length);
    enqueue(queue, { length, turn: work, frame, point, read, before, rule, popper });
  };
  /** @type {(pusher: StackItem, popper: StackItem) => void} */
  const resume = (pusher, popper) => {
    const length = pusher.length + popper.length - popper.frame.pushers[0].length;
    const next = /** @type {StackPoint} */ (popper.point.next);
    offer(length, pusher.frame, next, popper.read, pusher, undefined, popper);
  };

  offer(0, frameOf(), beginning(pda), 0);
  while (queue.length) {
    if (work > most) throw new OverLimit();
    const item = dequeue(queue);
    const { length, frame, point, read } = item;
    if (length !== frame.shortest.get(place(point, read))) continue;
    if (!point.next) {
      yield item;
      work += point.rules.length;
      for (const [rule, first] of point.rules) {
        const reads = rule.read.every((symbol, i) => word[read + i] === symbol);
        if (reads && (!rule.pop.length || rule.pop[0] === frame.top))
          offer(length + 1, frame, first, read + rule.read.length, item, rule);
      }
    } else if (!point.pops) {
      const key = `${place(point.next, read)} ${point.symbol}`;
      let above = frames.get(key);
      if (!above) {
        above = frameOf(point.symbol);
        frames.set(key, above);
        offer(length, above, point.next, read);
      }
      above.pushers.push(item);
      for (const popper of above.poppers) resume(item, popper);
    } else if (point.symbol === frame.top) {
      frame.poppers.push(item);
      for (const pusher of frame.pushers) resume(pusher, item);
    }
  }
}

/** @param {StackItem} last look at its length first: there can be exponentially many rules */
export function rulesTo(last) {
  const waiting = [];
  for (let item = last; item; item = item.frame.pushers[0]) waiting.push(item);
  waiting.reverse();
  const rules = [];
  for (let item = waiting.pop(); item; item = waiting.pop()) {
    if (item.rule) rules.push(item.rule);
    if (item.before) waiting.push(item.before);
    if (item.popper) waiting.push(item.popper);
  }
  return rules.reverse();
}
