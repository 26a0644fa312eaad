// The opponent's move: of all legal splits, the one that fewest of the tried i beat.

import { membership } from "./language.js";
import { pumped, splitAt } from "./pieces.js";

/** @import { GameConfig, Membership } from "./language.js" */
/** @import { Split } from "./pieces.js" */

/** @typedef {{split: Split, beating: number[], undecided: number[]}} Defence */

export const TRIED = [0, 2, 3, 4, 5, 6];
const SHARE = 1 / 10; // of the budget, for each of up to 216 words
const BREATH = 20; // ms of work, after which the page gets a turn

/** @type {(word: string[], p: number) => Split[]} first those where x, y and z all show */
function splits(word, p) {
  const cuts = [];
  for (let stop = 1; stop <= p; stop++)
    for (let start = 0; start < stop; start++) cuts.push([start, stop]);
  const oddity = (/** @type {number[]} */ [start, stop]) =>
    Math.abs(start - 1) + Math.abs(stop - (p - 1));
  return cuts
    .sort((a, b) => oddity(a) - oddity(b))
    .map(([start, stop]) => splitAt(word, start, stop));
}

/** @type {(a: Defence, b: Defence) => boolean} */
const isHarder = (a, b) =>
  (a.beating.length - b.beating.length || a.undecided.length - b.undecided.length) < 0;

/**
 * @param {GameConfig} config
 * @param {string[]} word
 * @param {number} p
 * @param {AbortSignal} signal
 * @returns {Promise<Defence | undefined>} nothing once the move is no longer wanted
 */
export async function hardestSplit(config, word, p, signal) {
  /** @type {Map<string, Membership>} */
  const known = new Map();
  let rested = performance.now();
  let best;
  for (const split of splits(word, p)) {
    /** @type {Defence} */
    const defence = { split, beating: [], undecided: [] };
    for (const i of TRIED) {
      if (performance.now() - rested > BREATH) {
        await new Promise((resume) => setTimeout(resume));
        rested = performance.now();
      }
      if (signal.aborted) return undefined;
      const tried = pumped(split, i);
      const key = JSON.stringify(tried);
      const answer = known.get(key) ?? membership(config, tried, SHARE);
      known.set(key, answer);
      if (answer === "out") defence.beating.push(i);
      else if (answer !== "in") defence.undecided.push(i);
      if (best && !isHarder(defence, best)) break;
    }
    if (!best || isHarder(defence, best)) best = defence;
  }
  return best;
}
