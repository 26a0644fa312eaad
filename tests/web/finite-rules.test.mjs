// What only the editor reads or refuses; cases/labels.json has what Python reads too.

import assert from "node:assert/strict";
import { test } from "node:test";
import { mistake } from "./helpers.mjs";
import { drawn, rulesFor } from "./workbench.mjs";

const plain = rulesFor({ kind: "finite" });
const dfa = rulesFor({ kind: "finite", requireDfa: true });
const free = rulesFor({ kind: "finite", alphabet: [], free: true });
const grouped = rulesFor({
  kind: "finite",
  alphabet: ["0", "x"],
  classes: { digit: [..."0123456789"] },
  groups: [
    ["digit", [..."0123456789"]],
    ["x", ["x"]],
  ],
});

const texts = (rules, ...arrows) => rules.pieces(drawn(rules, ...arrows)).map(({ text }) => text);

for (const label of ["digit", "0-9", "7", "Σ-{x}"]) {
  test(`${label} means its whole group`, () => {
    const work = drawn(grouped, `p ${label} p`);
    assert.deepEqual(work.states[0].cells, [["0", "p"]]);
    assert.deepEqual(texts(grouped, `p ${label} p`), ["digit"]);
  });
}

for (const [rules, label, message] of [
  [dfa, "c", /^“c” is not in the alphabet \(a, b\)\.$/],
  [dfa, "ab", /type a,b/],
  [dfa, "a+b", /type a,b/],
  [dfa, "e", /For the empty word, write ε/],
  [dfa, "", /A DFA has no ε rules/],
  [free, "9-0", /runs backward\. Type 0-9/],
  [free, "a-я", /too many symbols/],
]) {
  test(`the label “${label}” is a mistake`, () => {
    assert.throws(() => drawn(rules, `p ${label} p`), mistake(message));
  });
}

test("an empty label is ε", () => {
  assert.deepEqual(plain.read(drawn(plain, "p  q")).machine.rules, [["p", "", "q"]]);
});

test("four symbols in a row are drawn as a range, and three are not", () => {
  assert.deepEqual(texts(free, "p x, 0-3 p", "p a-c q"), ["0–3", "x", "a", "b", "c"]);
});

test("a new label replaces the old, and other arrows stay", () => {
  const work = drawn(plain, "p a q", "p a r", "p b q");
  assert.deepEqual(plain.read(work).machine.rules, [
    ["p", "a", "r"],
    ["p", "b", "q"],
  ]);
  plain.erase(work, { from: "p", to: "r" });
  assert.deepEqual(work.states[0].cells, [["b", "q"]]);
});

test("a choice or an ε rule makes an NFA", () => {
  const kind = (...arrows) => plain.read(drawn(plain, ...arrows)).machine.kind;
  assert.deepEqual([kind("p a,b q"), kind("p a q", "p a p"), kind("p ε q")], ["dfa", "nfa", "nfa"]);
});

for (const [typed, targets] of [
  ["p, q_0", ["p", "q_0"]],
  ["{p q0}", ["p", "q_0"]],
  ["q_{0}, q0", ["q_0"]],
  ["{x,y}, not yet", ["{x,y}", "not yet"]],
  ["∅", []],
  ["-", []],
]) {
  test(`the cell “${typed}”`, () => {
    const states = ["p", "q_0", "{x,y}", "not yet"].map((name) => ({ name }));
    assert.deepEqual(plain.cellReader({ states })(typed), targets);
  });
}

test("a target that is no state is a problem, and the rest is read", () => {
  const work = drawn(plain);
  work.states[0].cells = [["a", "p, q7"]];
  const { machine, problems } = plain.read(work);
  assert.deepEqual(machine.rules, [["p", "a", "p"]]);
  assert.deepEqual(problems, ["p on a goes to “q7”, which is not a state. Add it, or correct it."]);
});
