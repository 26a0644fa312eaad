// The minimal DFA of a machine; see constructions/regular/minimization/. The work yields to pause.

import { OverLimit } from "../../core/errors.js";
import { Machine } from "./machine.js";

/** @import { Rule } from "./machine.js" */

/**
 * A complete DFA whose states are numbers.
 * @typedef {object} Table
 * @property {number[][]} next for each state, its target on each symbol
 * @property {boolean[]} isFinal
 */

const CHECKING = "Checking…";

/** @type {(machine: Machine, budget: number) => Generator<string, Table>} the start is 0 */
function* subsets(machine, budget) {
  const sets = [machine.closure([machine.start])];
  const numbers = new Map([[JSON.stringify(sets[0]), 0]]);
  const betweenPauses = Math.ceil(2000 / machine.states.length);
  /** @type {Table} */
  const table = { next: [], isFinal: [] };
  let moves = 0;
  for (const set of sets) {
    const row = [];
    for (const symbol of machine.alphabet) {
      if (++moves > budget) throw new OverLimit();
      if (moves % betweenPauses === 0) yield CHECKING;
      const target = machine.after(set, symbol);
      const key = JSON.stringify(target);
      if (!numbers.has(key)) numbers.set(key, sets.push(target) - 1);
      row.push(Number(numbers.get(key)));
    }
    table.next.push(row);
    table.isFinal.push(machine.holdsFinal(set));
  }
  return table;
}

/**
 * Hopcroft's refinement. Two states get one number just if no word tells them apart.
 * @type {(table: Table) => Generator<string, number[]>}
 */
export function* blocksOf({ next, isFinal }) {
  const blocks = [new Set(next.keys())];
  const blockOf = next.map(() => 0);
  /** @type {number[][]} the smaller side of each split */
  const queue = [];

  /** @param {number[]} states are separated from the others of their blocks */
  function split(states) {
    /** @type {Map<number, Set<number>>} */
    const touched = new Map();
    for (const q of states) touched.set(blockOf[q], (touched.get(blockOf[q]) ?? new Set()).add(q));
    for (const [number, inside] of touched) {
      const block = blocks[number];
      if (inside.size === block.size) continue;
      const isSmaller = 2 * inside.size <= block.size;
      const side = isSmaller ? [...inside] : [...block].filter((q) => !inside.has(q));
      for (const q of side) {
        block.delete(q);
        blockOf[q] = blocks.length;
      }
      blocks.push(new Set(side));
      queue.push(side);
    }
  }

  /** @type {number[][][]} by symbol, and then by target */
  const sources = next[0].map(() => []);
  for (const [q, row] of next.entries()) {
    for (const [symbol, target] of row.entries()) {
      sources[symbol][target] ??= [];
      sources[symbol][target].push(q);
    }
  }
  split([...next.keys()].filter((q) => isFinal[q]));
  for (const side of queue) {
    for (const entering of sources) split(side.flatMap((q) => entering[q] ?? []));
    yield CHECKING;
  }
  return blockOf;
}

/**
 * It is complete. Its states are "0", "1" and so on, in the order in which words reach them.
 * @param {Machine} machine
 * @param {number} budget how many moves between sets of states to try
 * @returns {Generator<string, Machine>}
 * @throws {OverLimit} when the budget is spent
 */
export function* minimalDfa(machine, budget) {
  const table = yield* subsets(machine, budget);
  const blockOf = yield* blocksOf(table);
  /** @type {Map<number, number>} the first state of each block */
  const firsts = new Map();
  for (const [q, block] of blockOf.entries()) if (!firsts.has(block)) firsts.set(block, q);
  const names = new Map([...firsts.keys()].map((block, number) => [block, String(number)]));
  const name = (/** @type {number} */ q) => names.get(blockOf[q]) ?? "";
  const [kept, { alphabet, groups }] = [[...firsts.values()], machine];
  const rules = kept.flatMap((q) =>
    table.next[q].map((target, a) => /** @type {Rule} */ ([name(q), alphabet[a], name(target)])),
  );
  yield CHECKING;
  const [states, finals] = [kept.map(name), kept.filter((q) => table.isFinal[q]).map(name)];
  return new Machine({ states, alphabet, start: "0", finals, rules, kind: "dfa" }, groups);
}
