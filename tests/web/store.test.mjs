import assert from "node:assert/strict";
import { test } from "node:test";
import { Store } from "../../fsmdocs/web/core/store.js";
import { emptyStorage, setStorage, tabWith } from "./storage.mjs";

const keptOf = (text) => ({ work: { text }, past: [], future: [] });

/** A widget that shows the text of its work. */
function widgetAt(root) {
  const follow = (kept) => Object.assign(widget, { kept, text: kept?.work.text });
  const parse = ({ text }) => (typeof text === "string" ? { text } : undefined);
  const store = new Store("fsmdocs", root, { parse, follow, advice: "Save it." });
  const widget = { write: (text) => store.save(keptOf(text)), status: root.querySelector(), store };
  return follow(store.load());
}

function visit(...blocks) {
  const { roots, hear } = tabWith("/week2/index.html", ...blocks);
  return Object.assign(roots.map(widgetAt), { hear });
}

const texts = (widgets) => widgets.map(({ text }) => text ?? "-").join(" ");

test("work is kept by page and by name, until it is removed", () => {
  const { items } = emptyStorage();
  const widgets = visit("p1/a", "p2/b", "p1/c");
  for (const widget of widgets) widget.write("x");
  const keys = ["0:p1", "0:p2", "1:p1"].map((end) => `fsmdocs:/week2/:${end}`);
  assert.deepEqual(Object.keys(items), keys);
  widgets[1].store.save(undefined);
  assert.equal(texts(visit("p1/a", "p2/b", "p1/c")), "x - x");
});

// The reader answers each question with its own letter, and then the teacher changes the page.
for (const [change, before, after, shown] of [
  ["inserts a block with no title", "/a /b", "/c /a /b", "- a b"],
  ["removes one", "/a /b", "/b", "b"],
  ["reorders them", "/a /b /c", "/c /a /b", "c a b"],
  ["replaces one", "/a /b", "/c /b", "- b"],
  ["inserts one above two copies", "/a /a", "/c /a /a", "- a a"],
  ["inserts a namesake", "T/a", "T/c T/a", "- a"],
  ["removes a namesake", "T/a T/b", "T/b", "b"],
  ["removes a namesake, and adds one elsewhere", "T/a T/b", "T/b T/c", "b -"],
  ["reorders namesakes", "T/a T/b", "T/b T/a", "b a"],
  ["corrects an answer", "T/a", "T/A", "a"],
  ["corrects the answers of namesakes", "T/a T/b", "T/A T/B", "a b"],
  ["corrects one, and adds one elsewhere", "T/a T/b", "T/A T/b T/c", "a b -"],
  ["corrects one, and adds one beside it", "T/a T/b", "T/c T/A T/b", "- - b"],
  ["has a title that ends like another", "T/a 0:T/b", "0:T/b T/a", "b a"],
]) {
  test(`work stays with its question when the teacher ${change}`, () => {
    emptyStorage();
    const blocks = before.split(" ");
    for (const [index, widget] of visit(...blocks).entries()) widget.write(blocks[index].at(-1));
    assert.equal(texts(visit(...after.split(" "))), shown);
  });
}

test("a new question writes over no other's work, which comes back with its question", () => {
  emptyStorage();
  visit("/a")[0].write("a");
  visit("/b")[0].write("b");
  assert.equal(texts(visit("/b", "/a")), "b a");
});

test("released work opens by its place, and follows its question after one visit", () => {
  const { items } = emptyStorage();
  items["fsmdocs:/week2/:1:"] = '{"text":"b"}';
  assert.equal(texts(visit("/a", "/b")), "- b");
  assert.equal(texts(visit("/c", "/a", "/b")), "- - b");
  const kept = { version: 1, questions: ["c", "a", "b"], index: 2, past: [], future: [] };
  assert.deepEqual(JSON.parse(items["fsmdocs:/week2/:1:"]), { text: "b", kept });
});

for (const text of ['{"text": "', "null", "{}", '{"text":"x","kept":{"version":2}}']) {
  test(`${text} is not opened, and not written over`, () => {
    const { items } = emptyStorage();
    items["fsmdocs:/week2/:0:T"] = text;
    const [widget] = visit("T/a");
    assert.equal(widget.kept, undefined);
    widget.write("new");
    assert.deepEqual([texts(visit("T/a")), items["fsmdocs:/week2/:0:T"]], ["new", text]);
  });
}

for (const event of ["storage", "pageshow"]) {
  test(`a tab follows another at the event ${event}`, () => {
    emptyStorage();
    const [first, second] = [visit("/a", "/b"), visit("/b", "/a")];
    first[0].write("one");
    second.hear(event);
    assert.equal(texts(second), "- one");
    second[1].write("two");
    assert.equal(texts(visit("/a")), "two");
  });
}

test("a tab that has missed a change takes it up, and does not write over it", async () => {
  emptyStorage();
  const [[first], [stale]] = [visit("T/a"), visit("T/a")];
  first.write("an hour's work");
  stale.write("a click");
  await Promise.resolve();
  assert.deepEqual([stale.text, texts(visit("T/a"))], ["an hour's work", "an hour's work"]);
  assert.match(stale.status.textContent, /changed in another tab/);
  stale.write("more");
  assert.deepEqual([texts(visit("T/a")), stale.status.textContent], ["more", ""]);
});

test("a reader is told at once that storage is denied, and what to do", () => {
  setStorage(() => {
    throw new DOMException("denied", "SecurityError");
  });
  const tab = visit("T/a");
  assert.match(tab[0].status.textContent, /does not let the page keep your work.* Save it\.$/);
  tab[0].write("x");
  tab.hear("pageshow");
  assert.match(tab[0].status.textContent, /does not let/);
});

test("a full storage is reported, and work that it refused outlives another tab's change", () => {
  const { methods } = emptyStorage();
  visit("T/a")[0].write("old");
  const { setItem } = methods;
  methods.setItem = () => {
    throw new DOMException("full", "QuotaExceededError");
  };
  const tab = visit("T/a");
  tab[0].write("long");
  assert.equal(tab[0].text, "old");
  assert.match(tab[0].status.textContent, /storage is full.* Save it\.$/);
  methods.setItem = setItem;
  visit("T/a")[0].write("short");
  tab.hear("storage");
  assert.deepEqual([tab[0].text, tab[0].kept.past], ["short", [{ text: "long" }]]);
  tab[0].write("long");
  assert.equal(tab[0].status.textContent, "");
});
