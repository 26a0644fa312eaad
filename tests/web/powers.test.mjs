import assert from "node:assert/strict";
import { test } from "node:test";
import { readPowers, showPowers } from "../../fsmdocs/web/widgets/pumping/powers.js";
import { mistake } from "./helpers.mjs";

const P = 3;

for (const [typed, alphabet, word] of [
  ["a^2b^p", "ab", "aabbb"],
  ["0^p10^p", "01", "0001000"],
  ["(ab)^p a^{p-2} b^(2p+1)", "ab", "ababababbbbbbb"],
  ["a^{p^2} b^{p!}", "ab", "a".repeat(9) + "b".repeat(6)],
  ["a²bᵖ", "ab", "aabbb"],
  ["(^p )^p {()}^2", "()", "((()))()()"],
  ["id^2 + id", ["id", "+"], "idid+id"],
  ["a^a^2", "a^", "a^aa"],
  ["ε", "ab", ""],
]) {
  test(`${typed} is read as a proof means it`, () => {
    assert.equal(readPowers(typed, [...alphabet], P).join(""), word);
  });
}

for (const [typed, complaint] of [
  ["a^99999999999", /at most 200/],
  ["()^{99!}", /at most 200/],
  ["a^n", /Write a power as/],
  ["a^p+1", /needs braces/],
  ["a^{p-9}", /negative/],
  ["(ab", /is missing/],
]) {
  test(`${typed} is a mistake`, () => {
    assert.throws(() => readPowers(typed, ["a", "b"], P), mistake(complaint));
  });
}

test("a run of three or more is shown as a power", () => {
  assert.equal(showPowers([..."aabbba", ..."b".repeat(12)], ["a", "b"], "ε"), "aab³ab¹²");
  assert.equal(showPowers(["id", "id", "id", "+"], ["id", "+"], "ε"), "id³ +");
  assert.equal(showPowers([], ["a"], "λ"), "λ");
});
