// The forms of a finite automaton; see tasks/forms/finite.py.

import { say } from "../../../core/messages.js";

/** @import { Machine } from "../../../kinds/finite/machine.js" */
/** @import { Form, Search } from "./form.js" */

/** @type {Search} */
function* choices({ nfa }, { epsilon }) {
  const machine = /** @type {Machine} */ (nfa);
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

/** @type {Record<string, Form>} */
export const FINITE_FORMS = {
  deterministic: { demand: say("The machine must be a DFA."), breaches: choices },
};
