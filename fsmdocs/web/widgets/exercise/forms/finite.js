// The forms of a finite automaton; see tasks/forms/finite.py.

import { say } from "../../../core/messages.js";
import { Machine } from "../../../kinds/finite/machine.js";
import { blocksOf } from "../../../kinds/finite/minimal.js";

/** @import { MachineData } from "../../../kinds/finite/machine.js" */
/** @import { Form, Search } from "./form.js" */

/** @type {Search<MachineData>} */
function* choices(data, { groups, epsilon }) {
  const machine = new Machine(data, groups);
  for (const rule of machine.rules) {
    const [state, read] = rule;
    const rivals = machine.leaving([state], read);
    if (read && rivals[0] === rule) continue;
    const slots = { state, symbol: machine.label(read, epsilon) };
    const text = read
      ? say("{state} has more than one rule for {symbol}.", slots)
      : say("{state} has a rule for {symbol}.", slots);
    const rules = (read ? rivals : [rule]).map((each) => machine.rules.indexOf(each));
    yield { text, place: { states: [state], rules } };
  }
}

/** @type {Search<MachineData>} */
function* missingRules(data, { groups }) {
  const machine = new Machine(data, groups);
  for (const state of data.states) {
    for (const read of data.alphabet.filter((each) => !machine.leaving([state], each).length)) {
      const text = say("{state} has no rule for {symbol}.", { state, symbol: machine.label(read) });
      yield { text, place: { states: [state] } };
    }
  }
}

/** @type {Search<MachineData>} a dead state may be drawn or left out */
function* spareStates(data, { groups }) {
  const [machine, { states, alphabet }] = [new Machine(data, groups), data];
  const dead = states.length;
  const numbers = new Map(states.map((state, number) => [state, number]));
  const next = states.map((state) =>
    alphabet.map((symbol) => numbers.get(machine.leaving([state], symbol)[0]?.[2]) ?? dead),
  );
  next.push(alphabet.map(() => dead));

  const reached = new Set([states.indexOf(data.start)]);
  for (const number of reached) for (const target of next[number]) reached.add(target);
  for (const state of states.filter((_, number) => !reached.has(number)))
    yield { text: say("No word leads to {state}.", { state }), place: { states: [state] } };

  const isFinal = states.map((state) => data.finals.includes(state));
  const blockOf = yield* blocksOf({ next, isFinal });
  for (const [number, second] of states.entries()) {
    const first = states[blockOf.indexOf(blockOf[number])];
    if (first === second) continue;
    const message = "No word tells {first} from {second}, so they can be one state.";
    yield { text: say(message, { first, second }), place: { states: [first, second] } };
  }
}

/** @type {Record<string, Form<MachineData>>} */
export const FINITE_FORMS = {
  deterministic: { demand: "The machine must be a DFA.", breaches: choices },
  complete: { demand: "The DFA must be complete.", breaches: missingRules },
  minimal: { demand: "The DFA must be minimal.", breaches: spareStates, comesLast: true },
};
