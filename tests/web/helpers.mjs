import assert from "node:assert/strict";
import { Mistake } from "../../fsmdocs/web/core/errors.js";

/** For assert.throws: a reader's mistake, whose message matches. */
export const mistake = (pattern) => (error) => {
  assert.ok(error instanceof Mistake, error);
  assert.match(error.message, pattern);
  return true;
};

/** What a generator returns once it has done all its work. */
export function finished(work) {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}
