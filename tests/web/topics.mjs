// The cases that pytest reads too; see topics.py.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

// pytest names a folder of its own, with many random cases.
const FOLDER = process.env.FSMDOCS_CASES ?? fileURLToPath(new URL("cases", import.meta.url));

/** The input of a case is what is given, with the data that Python made from it. */
export function casesOf(topic) {
  const { shared, cases } = JSON.parse(readFileSync(join(FOLDER, `${topic}.json`), "utf8"));
  assert.ok(cases.length, `${topic}.json has no cases`);
  return cases.map((each) => ({ ...each, input: { ...each.given, ...shared, ...each.data } }));
}

/** One test for each case: `solve` must make the expected result from its input. */
export function checkScript(topic, solve) {
  for (const { name, given, data, input, expected } of casesOf(topic)) {
    test(name, () => {
      try {
        assert.deepEqual(solve(input), expected);
      } catch (error) {
        error.message += `\n${topic}, ${name}: ${JSON.stringify(given ?? data)}`;
        throw error;
      }
    });
  }
}
