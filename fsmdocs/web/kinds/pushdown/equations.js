// A PDA's language as equations; automata/pushdown/equations.py says how.

import { listIn } from "../../core/maps.js";
import { WHOLE } from "../equations.js";

/** @import { Equations } from "../equations.js" */
/** @import { PushdownData } from "./summaries.js" */

/**
 * @typedef {string | number} Point a state, or a number that no state can be
 * @typedef {[source: Point, read: string[], pop: string[], push: string[], target: Point]} Step
 * @typedef {{verb: string, symbol: string, target: Point}} Move
 */

const [BEGIN, DRAIN, END] = [-1, -2, -3];
const FLOOR = ""; // lies beneath the stack

/** @type {(pda: PushdownData) => Step[]} from an empty stack to an empty stack */
function steps({ states, start, finals, bottom, acceptBy, rules }) {
  /** @type {Step[]} */
  const all = rules.map(({ source, read, pop, push, target }) => [source, read, pop, push, target]);
  all.push([BEGIN, [], [], [...bottom, FLOOR], start], [DRAIN, [], [FLOOR], [], END]);
  for (const state of acceptBy === "empty-stack" ? states : finals)
    all.push([state, [], [], [], DRAIN]);
  if (acceptBy === "final-state")
    for (const symbol of new Set([...bottom, ...rules.flatMap(({ push }) => push)]))
      all.push([DRAIN, [], [symbol], [], DRAIN]);
  return all;
}

/** @type {(pda: PushdownData) => Map<Point, Move[]>} each is one read, pop or push */
function singleMoves(pda) {
  const moves = new Map();
  let between = 0;
  for (const [source, read, pop, push, target] of steps(pda)) {
    const acts = Object.entries({ pop, read, push: [...push].reverse() }).flatMap(([verb, all]) =>
      all.map((symbol) => ({ verb, symbol })),
    );
    if (!acts.length) acts.push({ verb: "read", symbol: "" });
    const stops = [source, ...acts.slice(1).map(() => between++), target];
    for (const [place, act] of acts.entries())
      listIn(moves, stops[place]).push({ ...act, target: stops[place + 1] });
  }
  return moves;
}

/** @type {(pda: PushdownData, equations: Equations) => void} */
export function addEquations(pda, equations) {
  const moves = singleMoves(pda);
  /** @type {Map<number, [Point, Point]>} */
  const pairs = new Map();
  /** @type {Map<string, [Point, number][]>[]} by the state that a push leads to, and its symbol */
  const [pushes, pops] = [new Map(), new Map()];

  /** @type {(p: Point, q: Point, left?: number, right?: number) => void} */
  const reach = (p, q, left, right) => {
    const pair = equations.setOf(p, q, "pair");
    equations.add(pair, left, right);
    pairs.set(pair, [p, q]);
  };

  reach(BEGIN, BEGIN);
  for (const [here, [p, q]] of pairs) {
    for (const { verb, symbol, target } of listIn(moves, q)) {
      equations.spend(1);
      const key = JSON.stringify([verb === "push" ? target : p, symbol]);
      if (verb === "read") reach(p, target, here, equations.just(symbol));
      else if (verb === "push") {
        reach(target, target);
        listIn(pushes, key).push([p, here]);
        for (const [end, inner] of listIn(pops, key)) reach(p, end, here, inner);
      } else {
        listIn(pops, key).push([target, here]);
        for (const [origin, before] of listIn(pushes, key)) reach(origin, target, before, here);
      }
    }
  }
  equations.add(WHOLE, equations.setOf(BEGIN, END, "pair"));
}
