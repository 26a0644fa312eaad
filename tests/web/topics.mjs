// The cases that pytest reads too; see topics.py.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

// pytest names a folder of its own, with many random cases.
const RANDOM = process.env.FSMDOCS_RANDOM_CASES;
const FOLDER = RANDOM ?? fileURLToPath(new URL("cases", import.meta.url));

/** The input of a case is what is given, with the data that Python made from it. */
export function casesOf(topic) {
  const { shared, cases } = JSON.parse(readFileSync(join(FOLDER, `${topic}.json`), "utf8"));
  assert.ok(cases.length, `${topic}.json has no cases`);
  return cases.map((each) => ({ ...each, input: { ...each.given, ...shared, ...each.data } }));
}

/** `solve` must make the expected result from the input of each case. */
export function checkScript(topic, solve) {
  function check({ name, given, data, input, expected }) {
    try {
      assert.deepEqual(solve(input), expected);
    } catch (error) {
      error.message += `\n${topic}, ${name}: ${JSON.stringify(given ?? data)}`;
      throw error;
    }
  }

  const cases = casesOf(topic);
  // Starting a test takes about as long as solving a case, so the many random ones share a test.
  if (RANDOM) test(`${cases.length} random cases`, () => cases.forEach(check));
  else for (const each of cases) test(each.name, () => check(each));
}

/** The page has curly quotes, where Python's messages have straight ones. */
export const straightQuotes = (text) => text.replace(/[“”]/g, '"');
