// The minimal DFA, against a count of the different futures that short words have.

import assert from "node:assert/strict";
import { test } from "node:test";
import { OverLimit } from "../../fsmdocs/web/core/errors.js";
import { Machine } from "../../fsmdocs/web/kinds/finite/machine.js";
import { minimalDfa } from "../../fsmdocs/web/kinds/finite/minimal.js";
import { finished } from "./helpers.mjs";

const WORDS = [[]];
for (const word of WORDS) if (word.length < 6) WORDS.push([...word, "a"], [...word, "b"]);

/** The NFA on three states whose rules and finals are the bits of a number. */
function numbered(number) {
  const states = ["p", "q", "r"];
  const all = states.flatMap((p) => ["a", "b"].flatMap((a) => states.map((q) => [p, a, q])));
  const rules = [...all, ["p", "", "q"]].filter((_, bit) => (number >> bit) & 1);
  const finals = states.filter((_, bit) => (number >> (19 + bit)) & 1);
  return new Machine({ states, alphabet: ["a", "b"], start: "p", finals, rules, kind: "nfa" });
}

test("it has the same words, and no two states with the same future", () => {
  for (let seed = 0; seed < 150; seed++) {
    const machine = numbered((seed * 2654435761) & (seed * 40503 * 977 + 0x380000));
    const dfa = finished(minimalDfa(machine, 100));
    assert.equal(finished(dfa.comparison(machine, 1000)), null);
    assert.equal(dfa.rules.length, 2 * dfa.states.length);
    const futures = dfa.states.map((start) => {
      const from = new Machine({ ...dfa, start });
      return WORDS.map((word) => from.accepts(word)).join();
    });
    assert.equal(new Set(futures).size, dfa.states.length);
  }
});

test("it stops when its budget is spent", () => {
  assert.throws(() => finished(minimalDfa(numbered(0x3fffff), 1)), OverLimit);
});
