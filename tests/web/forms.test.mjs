import assert from "node:assert/strict";
import { test } from "node:test";
import { KINDS } from "../../fsmdocs/web/kinds/table.js";
import { unmetAfter, unmetBefore } from "../../fsmdocs/web/widgets/exercise/requirements.js";
import { finished } from "./helpers.mjs";
import { checkScript } from "./topics.mjs";

const SETTINGS = { maxParseSteps: 300_000, maxSteps: 2000 };

function unmet({ block, machine, members = [], ...given }) {
  const config = { epsilon: "ε", settings: SETTINGS, ...given };
  const attempt = machine ? { data: machine } : KINDS.grammar.attempt(block.grammar, config);
  const words = members.map((word) => [...word]);
  const verdict =
    finished(unmetBefore(attempt, config)) ?? finished(unmetAfter(attempt, config, words, "all"));
  return { verdict, data: attempt.data };
}

checkScript("forms", (input) => {
  const { verdict, data } = unmet(input);
  if (!verdict) return null;
  assert.equal(verdict.verdict, "wrong");
  const { place } = verdict;
  // Of rules that compete, Python blames the second.
  const rule = data.places
    ? [...data.places.values()].indexOf(place)
    : place.rules?.slice(0, 2).at(-1);
  return {
    text: verdict.text.replace("The language is right, but the form is not. ", ""),
    rule: rule ?? null,
  };
});

function onGrammar(form, grammar, more) {
  const requirements = { forms: [form] };
  return unmet({ kind: "grammar", alphabet: [..."ab+"], requirements, block: { grammar }, ...more })
    .verdict;
}

test("the place is the right side as it was typed", () => {
  for (const [text, marked] of [
    ["S -> a\n  | a  S '+' | b", "a  S '+'"],
    ["S -> AA  # two\nA -> a | eps", "eps"],
    ["S -> AA\nA -> a | | b", "A"],
  ]) {
    const { start, end } = onGrammar("cnf", text).place;
    assert.equal(text.slice(start, end), marked);
  }
});

test("ambiguity asks for the two trees of its word", () => {
  const { word, trees } = onGrammar("unambiguous", "S -> S+S | a");
  assert.deepEqual([word.join(""), trees], ["a+a+a", true]);
});

test("too much work gives no verdict", () => {
  const more = { settings: { ...SETTINGS, maxParseSteps: 5 } };
  assert.equal(onGrammar("unambiguous", "S -> S+S | a", more).verdict, "undecided");
});
