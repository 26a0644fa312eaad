// Machines as a student makes them, with no page.

import { DRAWN_KINDS } from "../../fsmdocs/web/kinds/table.js";
import { machineAsWork } from "../../fsmdocs/web/widgets/editor/machine-file.js";

const CONVENTIONS = {
  finite: {},
  pda: { bottom: [], acceptBy: "final-state" },
  tm: { blank: "_", tapes: 1, tape: "two-way" },
};

/** Over a and b, unless the data says otherwise. */
export function rulesFor({ kind, conventions, ...data }) {
  const usual = { kind, epsilon: "ε", alphabet: ["a", "b"], longSymbols: [] };
  return new DRAWN_KINDS[kind].Rules({
    ...usual,
    ...data,
    conventions: { ...CONVENTIONS[kind], ...conventions },
  });
}

/** The work of a machine, with its states in a row. */
export function workOf(machine, rules) {
  const work = machineAsWork(machine, rules);
  for (const [index, state] of work.states.entries()) state.at = [96 * index, 0];
  return work;
}

/** Work with these arrows, each typed as in "p a, b q". It starts in p, and f is final. */
export function drawn(rules, ...arrows) {
  const parts = arrows.map((arrow) => /^(\S+) (.*) (\S+)$/.exec(arrow).slice(1));
  const states = [...new Set(["p", ...parts.flatMap(([from, , to]) => [from, to])])];
  const work = workOf({ states, start: "p", finals: ["f"], rules: [] }, rules);
  for (const [from, label, to] of parts) rules.write(work, { from, to }, label);
  return work;
}
