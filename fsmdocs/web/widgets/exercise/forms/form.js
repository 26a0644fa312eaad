// What a form is; see tasks/forms/form.py.

/** @import { Attempt, Place } from "../../../kinds/kind.js" */
/** @import { ExerciseConfig } from "../exercise.js" */

/**
 * @typedef {{text: string, place?: Place, word?: string[], trees?: boolean}} Breach
 *
 * @typedef {ExerciseConfig & {members: Iterable<string[]>}} FormTerms
 *
 * A search yields a text in order to pause. The first breach that it yields ends it.
 * @typedef {(attempt: Attempt, terms: FormTerms) => Generator<string | Breach>} Search
 *
 * @typedef {object} Form
 * @property {string} demand
 * @property {Search} breaches it may throw OverLimit
 * @property {boolean} [comesLast] it is worth checking only once the language is right
 * @property {string} [caveat] what passing doesn't prove, if the check only tries words
 */

export {};
