// How a student's grammar is read, and what is said of a slip in it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Mistake } from "../../fsmdocs/web/core/errors.js";
import { grammar } from "../../fsmdocs/web/kinds/grammar/kind.js";

const attempt = (text, alphabet = ["a", "b"]) => grammar.attempt(text, { alphabet, settings: {} });

for (const [text, marked, advice] of [
  ["S -> aSb | e", "e", "For the empty word, write ε."],
  ["S -> aSb | E", "E", "For the empty word, write ε."],
  ["S -> aSb | Λ", "Λ", "For the empty word, write ε."],
  ["S -> aSb | lambda", "lambda", "For the empty word, write ε."],
  ["E -> aEb | Epsilon", "Epsilon", "For the empty word, write ε."],
  ["S -> aT", "T", "T has no production."],
  ["S -> aS' | b", "S'", "S' has no production."],
  ["S -> a A_2", "A_2", "A_2 has no production."],
  ["S -> 'a'<tail>", "<tail>", "<tail> has no production."],
  ["S -> Term a", "Term", "Term has no production."],
  ["S -> T0 | a", "T0", "T0 has no production."],
  ["S -> Tab", "T", "T has no production."],
  ["S -> Sac", "c", "“c” is not in the alphabet"],
  ["S -> a num", "num", "“num” is not in the alphabet"],
  ["S -> a*b", "*", "no sign for a repeat"],
  ["S -> aSb + ε", "+", "Write | between alternatives"],
  ["S -> aSb / ε", "/", "Write | between alternatives"],
  ["S -> (a|b)S", "(", "Brackets don't group"],
  ["S -> a-b", "-", "no ranges"],
]) {
  test(`${text}: ${advice}`, () => {
    assert.throws(
      () => attempt(text),
      (error) => {
        assert.ok(error instanceof Mistake && error.message.includes(advice), error.message);
        assert.equal(text.slice(error.start, error.end), marked);
        return true;
      },
    );
  });
}

test("spacing and the spelling of ε change nothing", () => {
  for (const [alphabet, ...texts] of [
    [["+", "id"], "E -> E + E | id", "E->E+E|id", "E -> E+ E | 'id'"],
    [["a", "b"], "S -> aSb | ab", "S -> a S b | ab", "S -> aSb | a b"],
    [["a"], "S -> aS | ε", "S -> aS | $\\epsilon$", "S -> aS | \\lambda", "- S -> aS |"],
  ]) {
    const [first, ...others] = texts.map((text) => attempt(text, alphabet).data.productions);
    for (const other of others) assert.deepEqual(other, first);
  }
});

test("a letter of the alphabet is never taken for ε", () => {
  const { data, notices } = attempt("S -> e", ["e"]);
  assert.deepEqual([data.productions, notices], [[["S", ["e"]]], []]);
});

test("a grammar that is probably not the one meant gets a notice", () => {
  assert.match(attempt("S -> aSb").notices[0], /No derivation from S ends/);
  assert.match(attempt("S -> Sa | b\nSa -> a").notices[0], /“Sa” is read as one variable/);
});
