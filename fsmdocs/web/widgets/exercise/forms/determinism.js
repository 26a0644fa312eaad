// The form `deterministic` of a PDA or a Turing machine; see tasks/forms/determinism.py.

import { say } from "../../../core/messages.js";
import { showSymbol, showWord } from "../../../core/words.js";

/** @import { PushdownData, StackRule } from "../../../kinds/pushdown/summaries.js" */
/** @import { TuringData } from "../../../kinds/turing/machine.js" */
/** @import { Breach, Form, Search } from "./form.js" */

const demand = "The machine must be deterministic.";

/**
 * @template {{source: string}} Rule
 * @param {string[]} states
 * @param {Rule[]} rules
 * @param {(first: Rule, second: Rule) => string | undefined} clash says how both can apply
 * @returns {Generator<string | Breach>}
 */
function* clashes(states, rules, clash) {
  for (const state of states) {
    const leaving = [...rules.keys()].filter((index) => rules[index].source === state);
    for (const [number, second] of leaving.entries()) {
      for (const first of leaving.slice(0, number)) {
        const text = clash(rules[first], rules[second]);
        if (text) yield { text, place: { states: [state], rules: [first, second] } };
      }
      yield "Checking…";
    }
  }
}

/** @type {(one: string[], other: string[]) => boolean} */
const beginAlike = (one, other) => one.every((symbol, i) => (other[i] ?? symbol) === symbol);

/** @type {Search<PushdownData>} */
function stackChoices({ states, rules }, { epsilon }) {
  /** @param {string[]} symbols */
  const spelled = (symbols) => showWord(symbols, symbols, epsilon);
  /** @param {StackRule} rule */
  const label = ({ read, pop, push }) => `${spelled(read)}, ${spelled(pop)} → ${spelled(push)}`;
  return clashes(states, rules, (first, second) => {
    if (!beginAlike(first.read, second.read) || !beginAlike(first.pop, second.pop)) return;
    return say("In {state}, both “{first}” to {one} and “{second}” to {other} can apply.", {
      state: first.source,
      first: label(first),
      one: first.target,
      second: label(second),
      other: second.target,
    });
  });
}

/** @type {Search<TuringData>} no rule applies in a halting state */
function tapeChoices({ states, rules, finals, rejecting, blank }, { alphabet }) {
  const named = rules.flatMap(({ actions }) => actions.flatMap(({ read, write }) => [read, write]));
  const symbols = [...new Set([...alphabet, ...named, blank])].filter(Boolean).sort();
  const running = states.filter((state) => ![...finals, ...rejecting].includes(state));
  return clashes(running, rules, (first, second) => {
    const scanned = [];
    let differ = first.target !== second.target;
    for (const [tape, one] of first.actions.entries()) {
      const other = second.actions[tape];
      const common = symbols.filter((symbol) =>
        [one, other].every(({ read, negated }) => (symbol === read) !== negated),
      );
      if (!common.length) return;
      scanned.push(showSymbol(common[0]));
      differ ||= one.move !== other.move;
      differ ||= common.some((symbol) => (one.write || symbol) !== (other.write || symbol));
    }
    if (!differ) return;
    const slots = { state: first.source, symbol: scanned.join(" | ") };
    return say("{state} has more than one rule for {symbol}.", slots);
  });
}

/** @type {Record<string, Form<PushdownData>>} */
export const PUSHDOWN_FORMS = { deterministic: { demand, breaches: stackChoices } };

/** @type {Record<string, Form<TuringData>>} */
export const TURING_FORMS = { deterministic: { demand, breaches: tapeChoices } };
