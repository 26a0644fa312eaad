import assert from "node:assert/strict";
import { test } from "node:test";
import { readGrammar } from "../../fsmdocs/web/kinds/grammar/reader.js";
import { membership } from "../../fsmdocs/web/widgets/pumping/language.js";
import { hardestSplit } from "../../fsmdocs/web/widgets/pumping/opponent.js";
import { drawn, rulesFor } from "./workbench.mjs";

const budget = 100_000;
const grammar = (text) => ({ kind: "grammar", language: readGrammar(text, ["a", "b"]), budget });

function machine(kind, ...arrows) {
  const rules = rulesFor({ kind });
  return { kind, language: rules.read(drawn(rules, ...arrows)).machine, budget };
}

async function defence(config, word, p) {
  const { split, ...rest } = await hardestSplit(config, [...word], p, new AbortController().signal);
  return { split: [split.x, split.y, split.z].map((piece) => piece.join("")), ...rest };
}

const ANBN = grammar("S -> aSb | ε");
const PDA = machine("pda", "p ,->$ q", "q a,->A q", "q ,-> r", "r b,A-> r", "r ,$-> f");
// It accepts aa and aaa, and halts on ε. It runs off on a and on more a's, and stands still on b.
const ENDLESS = machine(
  "tm",
  ...["p a -> R q", "q a -> R r", "r a -> R s", "r _ -> S f", "s _ -> S f"],
  ...["q _ -> R o", "s a -> R o", "o any -> a,R o", "p b -> S p"],
);

for (const config of [ANBN, PDA]) {
  test(`${config.kind}: a good word beats every split, so one shows x, y and z`, async () => {
    assert.deepEqual(await defence(config, "aaaabbbb", 4), {
      split: ["a", "aa", "abbbb"],
      beating: [0, 2, 3, 4, 5, 6],
      undecided: [],
    });
  });
}

test("a poor word gets the split that nothing beats", async () => {
  assert.deepEqual(await defence(grammar("S -> aSbS | bSaS | ε"), "aaabbb", 4), {
    split: ["aa", "ab", "bb"],
    beating: [],
    undecided: [],
  });
});

test("where there are more a's than b's, only pumping down wins", async () => {
  const { beating } = await defence(grammar("S -> aS | aSb | a"), "aaaabbb", 3);
  assert.deepEqual(beating, [0]);
});

test("only a halt is a rejection", () => {
  const answers = ["aa", "", "a", "b"].map((word) => membership(ENDLESS, [...word]));
  assert.deepEqual(answers, ["in", "out", "unfinished", "loops"]);
  assert.equal(membership({ ...ANBN, budget: 3 }, [..."aabb"]), "undecided");
});

test("an i with no answer beats nothing, and the opponent leaves as few as it can", async () => {
  assert.deepEqual(await defence(ENDLESS, "aa", 2), {
    split: ["", "a", "a"],
    beating: [],
    undecided: [0, 3, 4, 5, 6],
  });
});

test("a move that is no longer wanted is not made", async () => {
  assert.equal(await hardestSplit(ANBN, [..."aabb"], 2, AbortSignal.abort()), undefined);
});
