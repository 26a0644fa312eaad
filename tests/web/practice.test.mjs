// The subset construction of ND, as a student works through it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Machine } from "../../fsmdocs/web/kinds/finite/machine.js";
import { Progress } from "../../fsmdocs/web/widgets/practice/progress.js";
import { SavedWork } from "../../fsmdocs/web/widgets/practice/saved-work.js";
import { Tutor } from "../../fsmdocs/web/widgets/practice/tutor.js";
import { emptyStorage, tabWith } from "./storage.mjs";

const RULES = ["S a A", "S a B", "A b C", "B b D", "C a E", "D  S", "E  S"];
const ND = { states: [..."SABCDE"], alphabet: ["a", "b"], start: "S", finals: ["S"], kind: "nfa" };
const machine = (change) =>
  new Machine({ ...ND, rules: RULES.map((r) => r.split(" ")), ...change });
const SETS = ["S", "AB", "", "SCD", "SABE"].map((set) => [set ? `{${[...set]}}` : "∅", [...set]]);

const nfa = machine();
const tutor = new Tutor(nfa, "ε");
const { start, cells } = new Progress(nfa, SETS);
const cell = (source, symbol) => cells.find((q) => q.source === source && q.symbol === symbol);
const asked = (questions) => questions.map(({ source, symbol }) => `${source ?? "start"}${symbol}`);
const remarks = (all) => all.map(({ text, rules }) => [text, ...rules.map((r) => r.join(" "))]);

function after(...moves) {
  const progress = new Progress(nfa, SETS);
  assert.ok(progress.replay({ moves, discarded: [] }));
  return progress;
}

test("the questions are the start and each rule of the DFA", () => {
  assert.deepEqual(
    [start, ...cells].map((question) => tutor.spelled(question)),
    [
      "the start super state, E(S) = {S}",
      ...["{S} –a→ {A,B}", "{S} –b→ ∅", "{A,B} –a→ ∅", "{A,B} –b→ {S,C,D}", "∅ –a→ ∅", "∅ –b→ ∅"],
      ...["{S,C,D} –a→ {S,A,B,E}", "{S,C,D} –b→ ∅", "{S,A,B,E} –a→ {A,B}", "{S,A,B,E} –b→ {S,C,D}"],
    ],
  );
});

test("with no dead state, an empty answer finds nothing", () => {
  const progress = new Progress(nfa, SETS.toSpliced(2, 1));
  progress.replay({ moves: [[0], [2]], discarded: [] });
  assert.deepEqual([...progress.known], ["{S}"]);
  assert.equal(tutor.spelled(progress.cells[1]), "{S} –b→ ∅, which is left out");
});

test("a question opens when its source has been found", () => {
  assert.deepEqual(asked(after().open), ["start"]);
  assert.deepEqual(asked(after([0]).open), ["{S}a", "{S}b"]);
  assert.deepEqual(asked(after([0], [2]).open), ["{S}a", "∅a", "∅b"]);
});

test("undo takes back one whole move", () => {
  const progress = after([0], [1, 2]);
  assert.equal(progress.undo(), progress.cells[0]);
  assert.deepEqual([progress.numbered.moves, progress.unanswered.length], [[[0]], 10]);
  progress.undo();
  assert.equal(progress.canUndo, false);
});

test("starting again, even twice, can be undone until the next move", () => {
  const progress = after([0], [1]);
  progress.restart();
  progress.restart();
  assert.deepEqual([progress.numbered.moves, progress.canUndo], [[], true]);
  progress.undo();
  assert.deepEqual(progress.numbered.moves, [[0], [1]]);
  progress.restart();
  progress.add([progress.start]);
  progress.undo();
  assert.equal(progress.canUndo, false);
});

for (const moves of [[[0], [99]], [[0], [0]], [[1]], [[0], [9]]]) {
  test(`no student could have made the moves ${JSON.stringify(moves)}`, () => {
    const progress = after([0], [2]);
    assert.equal(progress.replay({ moves, discarded: [] }), false);
    assert.equal(progress.replay({ moves: [], discarded: moves }), false);
    assert.deepEqual(progress.numbered.moves, [[0], [2]]);
  });
}

const AB_ON_B = cell("{A,B}", "b");
for (const [question, chosen, final, ...expected] of [
  [AB_ON_B, "DCS", true],
  [cell("{S}", "b"), "", false],
  [AB_ON_B, "CD", true, ["S is missing: you reached D; where does ε lead from D?", "D  S"]],
  [AB_ON_B, "C", true, ["D is missing: {A,B} holds B; where does b lead from B?", "B b D"]],
  [
    AB_ON_B,
    "SCDE",
    true,
    [
      "E is extra: no rule for b leads there from {A,B}, even with ε rules after it. See which rules do enter E.",
      "C a E",
    ],
  ],
  [
    AB_ON_B,
    "SCD",
    false,
    ["The set is right, but it holds S, which is final, so it is final too."],
  ],
  [
    cell("{S}", "a"),
    "AB",
    true,
    ["The set is right, but it holds no final state, so it is not final."],
  ],
  [
    start,
    "A",
    false,
    ["S is missing: the NFA starts there, so it can be there before it reads anything."],
    [
      "A is extra: nothing has been read yet, and no path of ε rules leads there from S. See which rules do enter A.",
      "S a A",
    ],
  ],
]) {
  test(`the guess {${[...chosen]}}${final ? ", final," : ""} for ${asked([question])}`, () => {
    assert.deepEqual(remarks(tutor.faults(question, { chosen: [...chosen], final })), expected);
  });
}

test("hints mark the rules that read, and then the ε rules too", () => {
  assert.deepEqual(remarks(tutor.hints(AB_ON_B)), [
    ["Follow every rule for b that leaves A and B; they are marked.", "A b C", "B b D"],
    [
      "Those reach C and D. Add all that ε rules lead to from there, and look for a final state.",
      ...["A b C", "B b D", "D  S"],
    ],
  ]);
  assert.deepEqual(remarks(tutor.hints(cell("{S}", "b"))), [
    ["No rule for b leaves {S}. Which states does that leave the NFA in?"],
  ]);
});

test("the last hint for the start says whether an ε rule leaves it", () => {
  assert.match(tutor.hints(start)[1].text, /^No ε rule leaves S/);
  const fromD = machine({ start: "D" });
  const hints = new Tutor(fromD, "λ").hints(new Progress(fromD, [["{S,D}", ["S", "D"]]]).start);
  assert.deepEqual(remarks(hints)[1], [
    "Take D and all that the marked λ rules lead to, and look for a final state.",
    "D  S",
  ]);
});

const WORK = {
  moves: [[0], [1, 2]],
  asked: 4,
  chosen: ["C"],
  final: true,
  closures: false,
  discarded: [],
};

function saving() {
  const [{ items }, { roots }] = [emptyStorage(), tabWith("/", "nd")];
  const saved = new SavedWork(roots[0], nfa, SETS);
  saved.save(WORK);
  return { saved, items, root: roots[0] };
}

test("work lasts as long as the machine, whatever the order of its rules", () => {
  const { root } = saving();
  const loaded = (change) => new SavedWork(root, machine(change), SETS).load();
  assert.deepEqual(loaded({ rules: nfa.rules.toReversed() }), WORK);
  assert.equal(loaded({ rules: nfa.rules.slice(1) }), undefined);
  assert.equal(loaded({ finals: ["A"] }), undefined);
});

test("work that has not begun leaves nothing stored", () => {
  const { saved, items } = saving();
  saved.save({ ...WORK, moves: [], chosen: [], final: false });
  assert.deepEqual(items, {});
});

for (const change of [
  { version: 2 },
  { chosen: null },
  { moves: [[0], []] },
  { moves: [["length"]] },
  { moves: "0" },
]) {
  test(`saved work with ${JSON.stringify(change)} is dropped`, () => {
    const { saved, items } = saving();
    const [[key, text]] = Object.entries(items);
    items[key] = JSON.stringify({ ...JSON.parse(text), ...change });
    assert.equal(saved.load(), undefined);
  });
}
