import assert from "node:assert/strict";
import { test } from "node:test";
import {
  fileAsWork,
  workAsBlock,
  workAsFile,
} from "../../fsmdocs/web/widgets/editor/machine-file.js";
import { mistake } from "./helpers.mjs";
import { casesOf, checkScript } from "./topics.mjs";
import { drawn, rulesFor, workOf } from "./workbench.mjs";

const saved = (work, rules) => JSON.parse(JSON.stringify(workAsFile(work, rules)));

checkScript("machine-file", (data) => {
  const rules = rulesFor(data);
  const work = workOf(data.starter, rules);
  const file = saved(work, rules);
  assert.deepEqual(saved(fileAsWork(file, rules), rules), file, "it must open again unchanged");
  return { file, block: workAsBlock(work, rules).trimEnd().split("\n") };
});

const CASES = new Map(casesOf("machine-file").map((each) => [each.name, each]));
const [GROUPED, PDA, TM] = ["a class of symbols", "a plain PDA", "two tapes"];

for (const [name, change, message] of [
  [GROUPED, { type: "pda" }, /doesn't hold a finite automaton/],
  [GROUPED, { start: "gone" }, /damaged/],
  [GROUPED, { finals: ["gone"] }, /damaged/],
  [GROUPED, { positions: { p: ["x", 1] } }, /damaged/],
  [GROUPED, { rules: [["p", "q"]] }, /damaged/],
  [GROUPED, { rules: [["p", "z", "p"]] }, /“z” is not in the alphabet/],
  [GROUPED, { rules: [["p", "1", "p"]] }, /tells apart the symbols of digit/],
  [PDA, { type: "tm" }, /doesn't hold a PDA/],
  [PDA, { rules: [["p", "a", "q"]] }, /damaged/],
  [PDA, { "accept-by": "both" }, /Its “accept-by” is not the one/],
  [PDA, { bottom: "Z" }, /Its “bottom” is not the one/],
  [TM, { tape: "one-way" }, /Its “tape” is not the one/],
  [TM, { blank: { toString: 1 } }, /damaged/],
  [TM, { rules: [["p", "a", "b", "R", "q"]] }, /each of the 2 tapes/],
]) {
  test(`the file of ${name} is refused with ${JSON.stringify(change)}`, () => {
    const { input, expected } = CASES.get(name);
    const file = { ...expected.file, ...change };
    assert.throws(() => fileAsWork(file, rulesFor(input)), mistake(message));
  });
}

test("a file of more than 300 states is refused", () => {
  const states = Array.from({ length: 301 }, (_, n) => `q${n}`);
  const file = { states, start: "q0", finals: [], rules: [] };
  assert.throws(() => fileAsWork(file, rulesFor({ kind: "finite" })), mistake(/too large/));
});

test("places are saved in columns and rows, from the top left", () => {
  const rules = rulesFor({ kind: "finite" });
  const work = drawn(rules, "p a q");
  [work.states[0].at, work.states[1].at] = [
    [244, -10],
    [100, 74],
  ];
  assert.deepEqual(saved(work, rules).positions, { p: [1.5, 0], q: [0, 1] });
});

test("work with a problem is not saved", () => {
  const rules = rulesFor({ kind: "finite" });
  const work = drawn(rules);
  work.states[0].cells = [["a", "q7"]];
  assert.throws(() => workAsFile(work, rules), mistake(/“q7”, which is not a state/));
});
