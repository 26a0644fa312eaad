// What only the editor reads or refuses in a PDA or a Turing machine; see cases/labels.json too.

import assert from "node:assert/strict";
import { test } from "node:test";
import { mistake } from "./helpers.mjs";
import { drawn, rulesFor } from "./workbench.mjs";

const pda = rulesFor({ kind: "pda", longSymbols: ["Z0"] });
const tm = rulesFor({ kind: "tm" });
const twoTapes = rulesFor({ kind: "tm", conventions: { tapes: 2 } });
const many = [...Array(50).keys()].join(",");

for (const [rules, typed, shown] of [
  [pda, "a,Z0/AZ0", "a, Z0 → A Z0"],
  [pda, "a, A -> AA", "a, A → AA"],
  [pda, "b,A;", "b, A → ε"],
  [pda, ",Z0,eps", "ε, Z0 → ε"],
  [pda, "a, Z 0 -> A_1B", "a, Z 0 → A_1 B"],
  [pda, "a,',' -> '/'A", "a, ',' → '/' 'A'"],
  [tm, "_;1,S", "⊔ → 1, S"],
  [tm, "□,x,left", "⊔ → x, L"],
  [tm, "a,b->~,>", "a,b → R"],
  [tm, "!a => x n", "not a → x, S"],
  [tm, "~/R", "any → R"],
  [tm, "'any' -> '□',R", "'any' → '□', R"],
  [twoTapes, "a->R|_/a,L", "a → R | ⊔ → a, L"],
]) {
  test(`“${typed}” is kept as “${shown}”, which means the same`, () => {
    assert.equal(drawn(rules, `p ${typed} q`).rules[0].label, shown);
    assert.deepEqual(rules.parse(shown), rules.parse(typed));
  });
}

for (const [rules, label, message] of [
  [pda, "a -> A", /three parts/],
  [pda, "a -> A, B", /three parts/],
  [pda, "c, A -> B", /reads “c”, which is not in the alphabet \(a, b\)/],
  [pda, "e, A -> B", /For the empty word, write ε/],
  [tm, "\\epsilon -> R", /type the blank/],
  [tm, "a", /A label is read → write, move/],
  [tm, "a -> b", /ends in a move/],
  [tm, "ε -> b,R", /type the blank/],
  [tm, "a b -> R", /“a b” is not one symbol/],
  [tm, "not a,b -> R", /“not” takes one symbol/],
  [twoTapes, "a -> R", /each of the 2 tapes/],
  [twoTapes, `${many} -> R | ${many} -> R`, /too many rules/],
]) {
  test(`the label “${label.slice(0, 20)}” is a mistake`, () => {
    assert.throws(() => drawn(rules, `p ${label} q`), mistake(message));
  });
}

test("a rule that is listed twice is one rule, with one number", () => {
  const { machine, pieces } = tm.read(drawn(tm, "p a,b -> R q", "p b -> R q"));
  assert.equal(machine.rules.length, 2);
  assert.deepEqual(
    pieces.map(({ symbols }) => symbols),
    [["0", "1"], ["1"]],
  );
});

test("a wrong label in the table is a problem, and the rest is read", () => {
  const work = drawn(pda, "p a,->A q");
  work.rules.push({ from: "q", label: "b", to: "p" });
  const { machine, problems, pieces } = pda.read(work);
  assert.equal(machine.rules.length, 1);
  assert.match(problems.join("\n"), /^Rule 2, from q to p: A label has three parts[^\n]*$/);
  assert.deepEqual(
    pieces.map(({ text }) => text),
    ["a, ε → A", "b?"],
  );
});
