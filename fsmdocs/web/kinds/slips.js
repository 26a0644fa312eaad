// What a student's machine may not have meant; see formats/submitted/slips.py.

import { say } from "../core/messages.js";
import { EPSILON_LOOK_ALIKES } from "../core/words.js";

/** @import { PushdownData, StackRule } from "./pushdown/summaries.js" */
/** @import { TuringData } from "./turing/machine.js" */

const BLANKS_OF_BOOKS = ["B", "Δ", "∆", "blank"];

/** @param {string} text */
const quoted = (text) => `“${text}”`;

/** @type {(machine: {start: string, finals: string[]}, arrows: string[][]) => string[]} */
export function finalSlips({ start, finals }, arrows) {
  if (!finals.length) return [say("No state is final, so no word is accepted.")];
  const reached = new Set([start]);
  for (const state of reached)
    for (const arrow of arrows) if (arrow[0] === state) reached.add(arrow[arrow.length - 1]);
  if (finals.some((state) => reached.has(state))) return [];
  return [say("No final state can be reached from {start}.", { start: quoted(start) })];
}

/** @type {(pda: PushdownData, alphabet: string[], epsilon: string) => string[]} */
export function pdaSlips(pda, alphabet, epsilon) {
  const misread = misreadOnStack(pda, alphabet, epsilon);
  const arrows = pda.rules.map(({ source, target }) => [source, target]);
  return [
    ...(misread.length ? misread : idlePop(pda)),
    ...(pda.acceptBy === "empty-stack" ? [] : finalSlips(pda, arrows)),
  ];
}

/** @type {typeof pdaSlips} E is a usual stack symbol, and so is any symbol of the input */
function misreadOnStack({ rules, bottom }, alphabet, epsilon) {
  const meant = ["E", ...alphabet, ...bottom];
  const slips = new Set();
  for (const text of rules.flatMap(({ pop, push }) => [pop.join(""), push.join("")])) {
    if (!EPSILON_LOOK_ALIKES.includes(text) || [...text].every((a) => meant.includes(a))) continue;
    const message = "{text} is read as part of the stack. To pop or push nothing, write {epsilon}.";
    slips.add(say(message, { text: quoted(text), epsilon }));
  }
  for (const { pop } of rules) {
    if (!/^[A-Z] \d$/.test(pop.join(" "))) continue;
    const message = "{text} is read as two stack symbols. For one symbol, write {joined}.";
    slips.add(say(message, { text: quoted(pop.join("")), joined: pop.join("_") }));
  }
  return [...slips];
}

/** @type {(pda: PushdownData) => string[]} see automata/pushdown/idle_pops.py */
function idlePop({ start, bottom, rules }) {
  const [held, reached] = [new Set(bottom), new Set([start])];
  /** @param {StackRule} rule */
  const missing = ({ pop }) => pop.find((symbol) => !held.has(symbol));
  for (let known = 0; known < held.size + reached.size; ) {
    known = held.size + reached.size;
    for (const rule of rules) {
      if (!reached.has(rule.source) || missing(rule)) continue;
      reached.add(rule.target);
      for (const symbol of rule.push) held.add(symbol);
    }
  }
  const idle = rules.find((rule) => reached.has(rule.source) && missing(rule));
  if (!idle) return [];
  const slots = { state: quoted(idle.source), symbol: quoted(missing(idle) ?? "") };
  return [say("{state} pops {symbol}, but nothing has put that on the stack.", slots)];
}

/** @type {(machine: TuringData, shownBlank: string) => string[]} */
export function tmSlips({ rules, alphabet, blank }, shownBlank) {
  const actions = rules.flatMap((rule) => rule.actions);
  const read = new Set(actions.map((action) => action.read));
  const written = new Set(actions.filter((a) => a.write !== a.read).map((a) => a.write));
  /** @param {string} symbol */
  function messageFor(symbol) {
    const isMarker = read.has(symbol) && written.has(symbol) && read.has(blank);
    if (BLANKS_OF_BOOKS.includes(symbol) && !isMarker)
      return "{symbol} is an ordinary symbol here. The blank is {blank}.";
    if (written.has(symbol)) return;
    if ("ΣΓ*".includes(symbol) || [...symbol].length > 1)
      return "{symbol} is read as one symbol. Write several as a,b and any symbol as ~.";
    return "{symbol} is not in the alphabet, and no rule writes it. The blank is {blank}.";
  }
  return [...new Set([...read, ...written])].flatMap((symbol) => {
    const message = symbol !== blank && symbol && !alphabet.includes(symbol) && messageFor(symbol);
    return message ? say(message, { symbol: quoted(symbol), blank: quoted(shownBlank) }) : [];
  });
}
