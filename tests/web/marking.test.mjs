// Each kind of exercise, with a lazy answer, a wrong one, and a right one unlike the teacher's.

import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { KINDS } from "../../fsmdocs/web/kinds/table.js";
import { AnswerKey } from "../../fsmdocs/web/widgets/exercise/answer-key.js";
import { Marking } from "../../fsmdocs/web/widgets/exercise/marking.js";
import { finished } from "./helpers.mjs";
import { casesOf } from "./topics.mjs";
import { drawn, rulesFor } from "./workbench.mjs";

const EXERCISES = new Map(casesOf("marking").map(({ name, input }) => [name, input]));

/** An answer is a text, or the arrows of a machine. */
function attempt(config, answer) {
  const kind = KINDS[config.kind];
  if (!config.workbench) return kind.attempt(answer, config);
  const rules = rulesFor(config.workbench);
  const { machine } = rules.read(drawn(rules, ...answer));
  return { states: machine.states.length, ...kind.attempt(machine, config) };
}

function marked(config, answer) {
  const key = new AnswerKey(config.key, config.alphabet, config.groups);
  return finished(new Marking(key, config).check(attempt(config, answer)));
}

/** Each row has a name, an answer, its verdict, a part of the text, and the word that is shown. */
function checkAnswers(exercise, rows, change = {}) {
  describe(exercise, () => {
    for (const [name, answer, verdict, text, word] of rows) {
      test(name, () => {
        const found = marked({ ...EXERCISES.get(exercise), ...change }, answer);
        assert.ok(found.text.includes(text), found.text);
        assert.deepEqual([found.verdict, found.word?.join("")], [verdict, word]);
      });
    }
  });
}

const ENDS_IN_B = ["p a p", "p b f", "f a p", "f b f"];
checkAnswers("a DFA of two states for the words that end in b", [
  ["no rules", [], "wrong", "Not yet: your machine rejects b, but should accept it.", "b"],
  ["any word but ε", ["p a,b f", "f a,b f"], "wrong", "accepts a, but should reject it", "a"],
  ["a missing rule", ENDS_IN_B.slice(0, 3), "wrong", "rejects bb", "bb"],
  ["an NFA", ["p a,b p", "p b f"], "wrong", "p has more than one rule for b"],
  ["a spare state", [...ENDS_IN_B, "q a q"], "wrong", "you have 3 states, and may have 2"],
  ["right", ENDS_IN_B, "right", "Right: your machine accepts exactly the words that it should."],
]);

const CYCLE = ["p ε q", "q ε p", "q a p", "q b f", "r a f"];
checkAnswers("an NFA for a*b, given as a grammar", [
  ["one word", ["p b f"], "wrong", "rejects ab", "ab"],
  ["an ε cycle and an unreachable state", CYCLE, "right", "exactly the words"],
]);
checkAnswers(
  "an NFA for a*b, given as a grammar",
  [["too much to compare is not right", CYCLE, "wrong", "too many sets of states"]],
  { budget: 1 },
);

checkAnswers("a regex for the words that end in ab", [
  ["everything", "Σ*", "wrong", "Not yet: your regex matches ε, but should not.", ""],
  ["nothing", "∅", "wrong", "Not yet: your regex does not match ab, but should.", "ab"],
  ["wrong only on a long word", "Σ*ab|b^30", "wrong", "but should not", "b".repeat(30)],
  ["nested stars", "(b*a*)*a(b|∅)", "right", "matches exactly the words that it should"],
]);

checkAnswers("a regex for digits", [
  ["a class less one symbol", "[0-8]+", "wrong", "does not match 9", "9"],
  ["a range for the class", "[0-9]*digit", "right", "exactly the words"],
]);

checkAnswers("a grammar for aⁿbⁿ", [
  ["nothing", "S -> ∅", "wrong", "your grammar does not derive ε, but should.", ""],
  ["too much", "S -> aSb | SS | ε", "wrong", "derives abab, but should not.", "abab"],
  ["only the short words", "S -> ε | ab | aabb", "wrong", "does not derive", "aaabbb"],
  [
    "ambiguous, with a cycle",
    "S -> S | aT | aaSbb | ε\nT -> Sb",
    "right",
    "Right on all words of length up to 4, and on 1 other word. No others were checked.",
  ],
]);
checkAnswers(
  "a grammar for aⁿbⁿ",
  [["too much work gives no verdict", "S -> aSb | ε", "undecided", "takes too long to check"]],
  { settings: { maxParseSteps: 3 } },
);

const LONG = "a".repeat(30);
checkAnswers("a grammar for (ab)*", [
  ["linear, and wrong on a long word", `S -> abS | ε | ${LONG}`, "wrong", "derives", LONG],
  ["left-linear", "S -> Sab | ε", "right", "derives exactly the words"],
  ["not linear, so tried on words", "S -> SS | ab | ε", "right", "length up to 6."],
]);

const ANBN = ["p ,->$ q", "q a,->A q", "q ,-> r", "r b,A-> r", "r ,$-> f"];
checkAnswers("a PDA for aⁿbⁿ", [
  ["no rules", [], "wrong", "rejects ε, but should accept it. Its run is below.", ""],
  ["no mark for the bottom", ["p a,->A p", "p ,-> f", "f b,A-> f"], "wrong", "accepts a,", "a"],
  ["right", ANBN, "right", "Right on all words of length up to 6."],
  ["a branch that pushes for ever", [...ANBN, "q ,->X q"], "right", "up to 6."],
  ["a spare state", [...ANBN, "s a,-> s"], "wrong", "Each word that was checked is right, but"],
]);

const AS = ["p a -> R p", "p _ -> S f"];
checkAnswers("a Turing machine for a*", [
  ["no rules", [], "wrong", "halts on ε in a state that is not final", ""],
  ["it accepts at once", ["p any -> S f"], "wrong", "accepts b, but should reject it", "b"],
  ["it stands still on b", [...AS, "p b -> S p"], "wrong", "never halts on b: it repeats", "b"],
  ["it runs off on b", [...AS, "p b -> R q", "q any -> x,R q"], "wrong", "100,000 steps", "b"],
  ["it erases its input", ["p a -> _,R p", "p _ -> S f"], "right", "up to 4."],
]);

const FLIP = ["p 0 -> 1,R p", "p 1 -> 0,R p"];
checkAnswers("a Turing machine that flips bits", [
  ["no rules", [], "wrong", "leaves 0 on the tape for 0, but should leave 1", "0"],
  ["half of it", FLIP.slice(0, 1), "wrong", "leaves 1 on the tape for 1, but should leave 0", "1"],
  ["it never stops", [...FLIP, "p _ -> R p"], "wrong", "has not halted on ε", ""],
  [
    "from right to left",
    ["p 0,1 -> R p", "p _ -> L q", "q 0 -> 1,L q", "q 1 -> 0,L q"],
    "right",
    "Right on all words of length up to 3, and on 1 other word.",
  ],
]);
