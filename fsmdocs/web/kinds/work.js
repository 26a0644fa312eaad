// A machine while it is being made. It holds what was typed, right or wrong.

import { Mistake } from "../core/errors.js";

/** @import { Rules } from "./rules.js" */

/**
 * What is saved in the browser. Later releases must still open versions 1 and 2.
 * Version 1 is of finite automata alone, and has no `kind`, `rules` or `at`.
 * @typedef {object} Work
 * @property {number} version
 * @property {string} kind
 * @property {number} start the index of a state
 * @property {WorkState[]} states
 * @property {{from: string, label: string, to: string}[]} rules of a PDA or a Turing machine
 */
/**
 * @typedef {object} WorkState
 * @property {string} name
 * @property {boolean} final
 * @property {boolean} [rejecting]
 * @property {[symbol: string, targets: string][]} cells of a finite automaton
 * @property {Spot} at
 */
/**
 * @typedef {"start" | "final" | "rejecting"} Role
 * @typedef {[x: number, y: number]} Spot
 * @typedef {{from: string, to: string, index?: number}} ArrowPick with an index, one listed rule
 * @typedef {ArrowPick & {symbols: string[], text: string}} LabelPiece symbols are a runner's names
 */

const MOST_STATES = 60;
const [COLUMN, ROW, ROOM] = [130, 110, 70];

/** @type {(value: unknown) => boolean} */
const isText = (value) => typeof value === "string";
/** @type {(at: any) => boolean} */
const isSpot = (at) =>
  at?.length === 2 &&
  at.every((/** @type {number} */ n) => Number.isFinite(n) && Math.abs(n) < 1e5);
/** @type {(name: string) => string} q0 will do for q_0 */
export const bareName = (name) => name.replace(/_\{([^{}]*)\}|_/g, "$1");

/** @type {(work: Work, columns: number) => Spot} the first free one, row by row */
export function freeSpot({ states }, columns) {
  const taken = states.map(({ at }) => at).filter(Boolean);
  const [left, top] = taken[0] ?? [0, 0];
  for (let cell = 0; ; cell++) {
    const [x, y] = [left + (cell % columns) * COLUMN, top + Math.floor(cell / columns) * ROW];
    if (taken.every(([u, v]) => Math.hypot(x - u, y - v) > ROOM)) return [x, y];
  }
}

/** @type {(saved: any, kind: string) => Work | undefined} as version 2; places may be missing */
export function upgradedWork(saved, kind) {
  try {
    const work = structuredClone(saved);
    if (work.version === 1) Object.assign(work, { version: 2, kind: "finite", rules: [] });
    /** @type {Work} */
    const { states, rules, start } = work;
    const names = states.map(({ name }) => name);
    const isWhole =
      names.every(isText) &&
      new Set(names).size === names.length &&
      states.every(({ cells }) => cells.every((cell) => cell.length === 2)) &&
      states.every(({ cells }) => cells.flat().every(isText)) &&
      states.every(({ at }) => at === undefined || isSpot(at)) &&
      rules.every(
        ({ from, label, to }) => isText(label) && names.includes(from) && names.includes(to),
      );
    if (work.version === 2 && work.kind === kind && isWhole && states[start].name) return work;
  } catch {
    // It is not shaped like work at all.
  }
}

/** @type {(work: Work, at: Spot) => void} */
export function addState({ states }, at) {
  if (states.length >= MOST_STATES)
    throw new Mistake(`A machine can have ${MOST_STATES} states at most here.`);
  const stem = states.some(({ name }) => name.startsWith("q_")) ? "q_" : "q";
  const taken = new Set(states.map(({ name }) => bareName(name)));
  let number = 0;
  while (taken.has(`q${number}`)) number++;
  states.push({ name: stem + number, final: false, cells: [], at });
}

/** @type {(work: Work, index: number, rules: Rules<any>) => void} */
export function removeState(work, index, rules) {
  if (work.states.length < 2) throw new Mistake("A machine needs at least one state.");
  rules.retarget(work, work.states[index].name, undefined);
  work.states.splice(index, 1);
  if (work.start === index) work.start = 0;
  else if (work.start > index) work.start--;
}

/** @type {(work: Work, index: number, typed: string, rules: Rules<any>) => void} */
export function renameState(work, index, typed, rules) {
  const name = typed
    .normalize("NFC")
    .replace(/\p{Cc}/gu, " ")
    .trim();
  const state = work.states[index];
  if (name === state.name) return;
  if (!name || work.states.some((other) => other.name === name))
    throw new Mistake("Each state needs a name of its own.");
  rules.retarget(work, state.name, name);
  state.name = name;
}

/** @type {(work: Work, index: number, role: Role) => void} */
export function toggleRole(work, index, role) {
  const state = work.states[index];
  if (role === "start") work.start = index;
  else if (role === "final") state.final = !state.final;
  else state.rejecting = !state.rejecting;
  // No state both accepts and rejects.
  if (state.final && state.rejecting) state[role === "final" ? "rejecting" : "final"] = false;
}

/** @type {(work: Work) => {states: string[], start: string, finals: string[]}} */
export const statesOf = ({ states, start }) => ({
  states: states.map(({ name }) => name),
  start: states[start].name,
  finals: states.filter((state) => state.final).map(({ name }) => name),
});
