// What an answer must be, whatever its language: its forms and its size. See tasks/requirements.py.

import { OverLimit } from "../../core/errors.js";
import { say } from "../../core/messages.js";
import { UNAMBIGUOUS } from "./forms/ambiguity.js";
import { PUSHDOWN_FORMS, TURING_FORMS } from "./forms/determinism.js";
import { FINITE_FORMS } from "./forms/finite.js";
import { GRAMMAR_FORMS } from "./forms/grammars.js";

/** @import { Attempt, Verdict } from "../../kinds/kind.js" */
/** @import { ExerciseConfig } from "./exercise.js" */
/** @import { Form, FormTerms } from "./forms/form.js" */

/** @typedef {Generator<string, Verdict | undefined>} Check it gives nothing if all is well */

/** @type {Record<string, Record<string, Form<any>>>} by kind */
const FORMS = {
  finite: FINITE_FORMS,
  grammar: { ...GRAMMAR_FORMS, unambiguous: UNAMBIGUOUS },
  pda: PUSHDOWN_FORMS,
  tm: TURING_FORMS,
};

const TOO_MANY_STATES = {
  all: "The language is right, but you have {states} states, and may have {most}.",
  some: "Each word that was checked is right, but you have {states} states, and may have {most}.",
  none: "You have {states} states, and may have {most}.",
};
const ONLY_THE_FORM = {
  all: "The language is right, but the form is not.",
  some: "Each word that was checked is right, but the form is not.",
};

/** @type {(config: ExerciseConfig) => Form<any>[]} */
const formsOf = ({ kind, requirements }) => requirements.forms.map((name) => FORMS[kind][name]);

/** @type {(forms: Form<any>[], attempt: Attempt, terms: FormTerms) => Check} */
function* firstBreach(forms, attempt, terms) {
  for (const { demand, breaches } of forms) {
    try {
      for (const found of breaches(attempt.data, terms)) {
        if (typeof found === "string") yield found;
        else return { ...found, verdict: "wrong", text: `${demand} ${found.text}` };
      }
    } catch (error) {
      if (!(error instanceof OverLimit)) throw error;
      const stopped = say("Checking that takes too long. Try a simpler answer.");
      return { verdict: "undecided", text: `${demand} ${stopped}` };
    }
  }
}

/** @type {(attempt: Attempt, config: ExerciseConfig) => Check} before the language is checked */
export function unmetBefore(attempt, config) {
  const forms = formsOf(config).filter((form) => !form.comesLast);
  return firstBreach(forms, attempt, { ...config, members: [] });
}

/**
 * Once no word has shown a mistake.
 * @param {Attempt} attempt
 * @param {ExerciseConfig} config
 * @param {Iterable<string[]>} members the words tried that the answer accepts, shortest first
 * @param {"all" | "some" | "none"} passed on which words the language is known to be right
 * @returns {Check}
 */
export function* unmetAfter(attempt, config, members, passed) {
  const [states, most] = [attempt.data?.states?.length ?? 0, config.requirements.maxStates];
  if (most && states > most)
    return { verdict: "wrong", text: say(TOO_MANY_STATES[passed], { states, most }) };
  const forms = formsOf(config).filter((form) => form.comesLast);
  const unmet = yield* firstBreach(forms, attempt, { ...config, members });
  if (unmet?.verdict !== "wrong" || passed === "none") return unmet;
  return { ...unmet, text: `${say(ONLY_THE_FORM[passed])} ${unmet.text}` };
}

/** @type {(config: ExerciseConfig) => string} what a pass doesn't prove, or "" */
export const caveat = (config) =>
  formsOf(config)
    .flatMap((form) => form.caveat ?? [])
    .join(" ");
