// Work as a machine file or a block, which `load` reads, and a saved file as work again.

import { Mistake } from "../../core/errors.js";
import { shielded } from "../../core/files.js";
import { DRAWN_KINDS } from "../../kinds/table.js";
import { upgradedWork } from "../../kinds/work.js";

/** @import { Rules } from "../../kinds/rules.js" */
/** @import { Spot, Work } from "../../kinds/work.js" */

const CELL = [96, 84]; // a column and a row of `positions`, in pixels
// Plain only where every YAML reader sees the same text.
const PLAIN = /^(?!(true|false|yes|no|on|off|null|none)$)([a-z][\w-]*|_|0|[1-9]\d*)$/i;

/** @type {(value: any) => string} */
function flow(value) {
  if (Array.isArray(value)) return `[${value.map(flow).join(", ")}]`;
  if (typeof value === "object") return `{${pairs(value).join(", ")}}`;
  return typeof value !== "string" || PLAIN.test(value) ? String(value) : JSON.stringify(value);
}

/** @type {(object: object) => string[]} */
const pairs = (object) =>
  Object.entries(object)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${flow(key)}: ${flow(value)}`);

/** @type {(work: Work) => object} */
function positions({ states }) {
  const least = [0, 1].map((axis) => Math.min(...states.map(({ at }) => at[axis])));
  /** @param {Spot} at */
  const cell = (at) => at.map((value, axis) => +((value - least[axis]) / CELL[axis]).toFixed(2));
  return Object.fromEntries(states.map(({ name, at }) => [name, cell(at)]));
}

/** @type {(work: Work, rules: Rules<any>) => Record<string, any>} */
export function workAsFile(work, rules) {
  const { machine, problems } = rules.read(work);
  if (problems.length) throw new Mistake(`Mend this first. ${problems[0]}`);
  const { states, start, finals } = machine;
  const { type } = DRAWN_KINDS[work.kind];
  return { type, states, start, finals, ...rules.entries(machine), positions: positions(work) };
}

/** @type {(work: Work, rules: Rules<any>) => string} */
export function workAsBlock(work, rules) {
  const { rules: rows, positions, ...head } = workAsFile(work, rules);
  if (rules.data.groups) head.group = true;
  const lines = rows.map((/** @type {any[]} */ row) => {
    const [ends, label] = [[row[0], row.at(-1)], rules.sentence(row)];
    const isPlain = label && ends.every((name) => PLAIN.test(name) && /^[a-z\d]\w*$/i.test(name));
    return `  - ${isPlain ? ends.join(` ${label} `) : flow(row)}`;
  });
  const body = [
    ...pairs(head),
    lines.length ? "rules:" : "rules: []",
    ...lines,
    ...pairs({ positions }),
  ];
  return shielded(["```fsm", ...body, "```", ""].join("\n"));
}

/**
 * @param {any} machine a starter, or a file with its rules read
 * @param {Rules<any>} rules
 * @returns {Work} with no places yet
 */
export function machineAsWork({ states, start, finals, rejecting = [], rules: own }, rules) {
  const rows = states.map((/** @type {string} */ name) => ({
    name,
    final: finals.includes(name),
    rejecting: rejecting.includes(name) || undefined,
    cells: [],
  }));
  const work = {
    version: 2,
    kind: rules.data.kind,
    start: states.indexOf(start),
    states: rows,
    rules: [],
  };
  rules.fill(work, own);
  return work;
}

/** @type {(file: any, rules: Rules<any>) => Work} */
export function fileAsWork(file, rules) {
  const { type, noun } = DRAWN_KINDS[rules.data.kind];
  const named = Object.values(DRAWN_KINDS).find((each) => each.type === file.type);
  if (named?.type !== type || !("rules" in file)) throw new Mistake(`It doesn't hold ${noun}.`);
  try {
    const work = workIn(file, rules);
    checkFit(file, work, rules);
    return work;
  } catch (error) {
    // A file can hold anything, and what has another shape fails somewhere on the way.
    throw error instanceof Mistake
      ? error
      : new Mistake("It is damaged, or it was not saved here.");
  }
}

/** @type {(file: any, rules: Rules<any>) => Work} */
function workIn(file, rules) {
  const states = new Set(file.states);
  const mentioned = [
    ...file.finals,
    ...file.rules.flatMap((/** @type {any[]} */ row) => [row[0], row.at(-1)]),
  ];
  if (states.size > 300 || file.rules.length > 20_000)
    throw new Mistake("It is too large to draw.");
  if (!mentioned.every((name) => states.has(name))) throw new TypeError();
  const work = machineAsWork({ ...file, rules: rules.fromRows(file.rules) }, rules);
  const places = new Map(Object.entries(file.positions ?? {}));
  for (const state of work.states)
    state.at = places
      .get(state.name)
      ?.map((/** @type {number} */ value, /** @type {number} */ axis) =>
        Math.round(Math.max(-99, Math.min(99, value)) * CELL[axis]),
      );
  const whole = upgradedWork(work, work.kind);
  if (!whole) throw new TypeError();
  return whole;
}

/** @type {(file: any, work: Work, rules: Rules<any>) => void} Its rules must mean the same here. */
function checkFit(file, work, rules) {
  const { machine, problems } = rules.read(work);
  if (problems.length) throw new Mistake(problems[0]);
  const here = rules.entries(machine);
  const keys = Object.values(DRAWN_KINDS).flatMap((kind) => kind.conventionKeys);
  const differs = keys.find((key) => String(file[key]) !== String(here[key]));
  if (differs) throw new Mistake(`Its “${differs}” is not the one that is used here.`);
}
