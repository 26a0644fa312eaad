import assert from "node:assert/strict";
import { test } from "node:test";
import {
  addState,
  freeSpot,
  removeState,
  renameState,
  statesOf,
  toggleRole,
  upgradedWork,
} from "../../fsmdocs/web/kinds/work.js";
import { mistake } from "./helpers.mjs";
import { drawn, rulesFor } from "./workbench.mjs";

const [finite, tm] = [rulesFor({ kind: "finite" }), rulesFor({ kind: "tm" })];
const P = { name: "p", final: false, cells: [["a", "p, q"]] };
const Q = { name: "q", final: true, cells: [] };
const WHOLE = { version: 2, kind: "finite", start: 0, states: [P, Q], rules: [] };

test("version 1 becomes version 2, and what was saved is not touched", () => {
  const saved = { version: 1, start: 0, states: [P, Q] };
  assert.deepEqual(upgradedWork(saved, "finite"), WHOLE);
  assert.equal(saved.version, 1);
  assert.equal(upgradedWork(saved, "pda"), undefined);
});

test("version 2 opens as it is, with its places and its wrong labels", () => {
  const states = [{ ...Q, at: [-5, 40.5] }];
  const saved = { ...WHOLE, kind: "tm", states, rules: [{ from: "q", label: "?", to: "q" }] };
  assert.deepEqual(upgradedWork(saved, "tm"), saved);
});

for (const [name, change] of Object.entries({
  "a later version": { version: 3 },
  "another kind": { kind: "pda" },
  "states that are no list": { states: 3 },
  "no states": { states: [] },
  "a start that is no state": { start: 2 },
  "two states of one name": { states: [P, P] },
  "a name that is no text": { states: [P, { ...Q, name: 7 }] },
  "half a cell": { states: [{ ...P, cells: [["a"]] }] },
  "a cell that is no text": { states: [{ ...P, cells: [["a", ["p"]]] }] },
  "a place that is no number": { states: [{ ...P, at: ["1", 2] }] },
  "a place far away": { states: [{ ...P, at: [1e9, 0] }] },
  "a rule to no state": { rules: [{ from: "p", label: "a", to: "gone" }] },
  "a rule with no label": { rules: [{ from: "p", to: "q" }] },
})) {
  test(`work with ${name} is not opened`, () => {
    assert.equal(upgradedWork({ ...WHOLE, ...change }, "finite"), undefined);
  });
}

test("what is no work at all is not opened", () => {
  for (const saved of [null, "text", 7, []]) assert.equal(upgradedWork(saved, "finite"), undefined);
});

test("a new state gets the first free name, in the style of the others", () => {
  const added = (...names) => {
    const states = names.map((name) => ({ name }));
    addState({ states }, [0, 0]);
    return states.at(-1).name;
  };
  assert.deepEqual([added("p"), added("q0", "q2"), added("q_0", "q_{1}")], ["q0", "q1", "q_2"]);
  assert.throws(() => added(...Array(60).fill("p")), mistake(/60 states at most/));
});

test("a free spot is clear of the others, row by row", () => {
  const work = { states: [{ at: [10, 20] }, { at: [150, 30] }, {}] };
  assert.deepEqual(freeSpot(work, 3), [270, 20]);
  assert.deepEqual(freeSpot(work, 2), [10, 130]);
});

for (const [rules, label] of [
  [finite, "a"],
  [tm, "a -> R"],
]) {
  const chain = () => drawn(rules, `p ${label} q`, `q ${label} qq`, `qq ${label} p`);
  const arrows = (work) => rules.pieces(work).map(({ from, to }) => `${from} to ${to}`);

  test(`${rules.data.kind}: a renamed state keeps its arrows, and needs a name of its own`, () => {
    const work = chain();
    renameState(work, 1, " {x,y} ", rules);
    assert.deepEqual(arrows(work), ["p to {x,y}", "{x,y} to qq", "qq to p"]);
    for (const name of ["p", " "])
      assert.throws(() => renameState(work, 1, name, rules), mistake(/a name of its own/));
  });

  test(`${rules.data.kind}: a removed state takes its arrows with it, and one state stays`, () => {
    const work = chain();
    toggleRole(work, 2, "start");
    removeState(work, 1, rules);
    assert.deepEqual([arrows(work), statesOf(work).start], [["qq to p"], "qq"]);
    removeState(work, 1, rules);
    assert.deepEqual(statesOf(work), { states: ["p"], start: "p", finals: [] });
    assert.throws(() => removeState(work, 0, rules), mistake(/at least one state/));
  });
}

test("no state both accepts and rejects", () => {
  const work = drawn(tm, "p a -> R f");
  const ends = (role) => {
    toggleRole(work, 1, role);
    const { finals, rejecting } = tm.read(work).machine;
    return [finals, rejecting];
  };
  assert.deepEqual(ends("rejecting"), [[], ["f"]]);
  assert.deepEqual(ends("final"), [["f"], []]);
  assert.deepEqual(ends("final"), [[], []]);
});
