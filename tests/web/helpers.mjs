import assert from "node:assert/strict";
import { Mistake } from "../../fsmdocs/web/core/errors.js";

export { finished } from "../../fsmdocs/web/core/slices.js";

/** For assert.throws: a reader's mistake, whose message matches. */
export const mistake = (pattern) => (error) => {
  assert.ok(error instanceof Mistake, error);
  assert.match(error.message, pattern);
  return true;
};
