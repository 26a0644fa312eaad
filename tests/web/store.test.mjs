import assert from "node:assert/strict";
import { test } from "node:test";
import { Store } from "../../fsmdocs/web/core/store.js";
import { pageWith, setStorage } from "./storage.mjs";

const asItIs = (saved) => saved;

function oneStore() {
  const { roots, items } = pageWith("/", "p1");
  return { store: new Store("fsmdocs", roots[0]), items };
}

test("work is kept by page and by name, and namesakes are numbered", () => {
  const { roots, items } = pageWith("/cs101/week2/index.html", "p1", "p2", "p1");
  for (const [n, root] of roots.entries()) new Store("fsmdocs", root).save({ n });
  assert.deepEqual(Object.fromEntries(items), {
    "fsmdocs:/cs101/week2/:0:p1": '{"n":0}',
    "fsmdocs:/cs101/week2/:0:p2": '{"n":1}',
    "fsmdocs:/cs101/week2/:1:p1": '{"n":2}',
  });
});

test("work is opened by the function given, until it is removed", () => {
  const { store, items } = oneStore();
  const text = (saved) => saved.text;
  store.save({ text: "a*" });
  assert.equal(store.load(text), "a*");
  store.save(undefined);
  assert.deepEqual([store.load(() => "opened"), items.size], [undefined, 0]);
});

for (const text of ['{"moves": [[0', "null", "{}"]) {
  test(`the damaged work ${text} is no work`, () => {
    const { store, items } = oneStore();
    items.set(store.key, text);
    assert.equal(
      store.load(({ moves }) => moves.length),
      undefined,
    );
  });
}

test("a storage that is denied stops no widget", () => {
  const { store } = oneStore();
  setStorage(() => {
    throw new DOMException("denied", "SecurityError");
  });
  store.save({ text: "a*" });
  assert.equal(store.load(asItIs), undefined);
});
