import assert from "node:assert/strict";
import { test } from "node:test";
import { History } from "../../fsmdocs/web/core/history.js";

/** After these acts. A letter is an edit, "!" starts again, "<" and ">" travel, and "/" reloads. */
function after(acts) {
  let history = new History({ text: "" });
  for (const act of acts) {
    if (act === "!") history.replace({ text: "" });
    else if (act === "<") history.undo();
    else if (act === ">") history.redo();
    else if (act !== "/") history.edit({ text: history.work.text + act });
    else history = Object.assign(new History({}), { kept: structuredClone(history.kept) });
  }
  return history;
}

for (const [rule, acts, text] of [
  ["starting again can be undone after a reload", "ab!/<", "ab"],
  ["and after a second press", "ab!!/!/<", "ab"],
  ["and after more edits and reloads", "ab!c/d/<", "ab"],
  ["and after starting again twice", "ab!c!/<<", "ab"],
  ["the newer work can then be redone, after a reload too", "ab!cd/</>", "cd"],
  ["and undone once more", "ab!cd/</>/<", "ab"],
  ["undoing every edit loses nothing", "abc<<</>", "abc"],
  ["plain edits are not kept", "ab/<", "ab"],
  ["an edit ends redo", "ab<c>", "ac"],
]) {
  test(rule, () => assert.equal(after(acts).work.text, text));
}

test("only the last five pieces of discarded work are kept", () => {
  const { past } = after("a!b!c!d!e!f!").kept;
  assert.equal(past.map(({ text }) => text).join(""), "bcdef");
});

test("the edits of one visit are undone together", () => {
  const [history, visit] = [after("a"), {}];
  for (const text of ["ab", "abc"]) history.edit({ text }, visit);
  history.undo();
  assert.equal(history.work.text, "a");
});
