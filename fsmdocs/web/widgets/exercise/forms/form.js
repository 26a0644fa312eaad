// What a form is; see tasks/forms/form.py.

/** @import { Place } from "../../../kinds/kind.js" */
/** @import { ExerciseConfig } from "../exercise.js" */

/**
 * @typedef {{text: string, place?: Place, word?: string[], trees?: boolean}} Breach
 * @typedef {ExerciseConfig & {members: Iterable<string[]>}} FormTerms
 */

/**
 * It yields a text in order to pause, and may throw OverLimit. Only its first breach is taken.
 * @template Data
 * @typedef {(data: Data, terms: FormTerms) => Generator<string | Breach>} Search
 */

/**
 * @template Data
 * @typedef {object} Form
 * @property {string} demand
 * @property {Search<Data>} breaches
 * @property {boolean} [comesLast] it is worth checking only once the language is right
 * @property {string} [caveat] what passing doesn't prove, if the check only tries words
 */

export {};
