// What a kind of machine is, to the widgets. Each folder here has a kind.js that says it.

import { OverLimit } from "../core/errors.js";

/** @import { Runner } from "../core/activity/runner.js" */
/** @import { WordBar } from "../core/activity/word-bar.js" */
/** @import { Equations } from "./equations.js" */
/** @import { Group, Machine } from "./finite/machine.js" */
/** @import { RegexNotation } from "./regex/tokens.js" */
/** @import { Rules, WorkbenchData } from "./rules.js" */

/**
 * @typedef {object} Outcome of one word
 * @property {"accepted" | "rejected" | "halted" | "loops" | "escapes" | "unfinished" | "undecided"}
 *   ending a machine that escapes walks over blanks for ever
 * @property {() => string[] | undefined} [tape] at a halt, unless the branches leave different ones
 *
 * @typedef {(word: string[]) => Outcome} Decider
 * @typedef {(word: string[]) => Generator<string, Outcome>} SlowDecider it yields to pause
 *
 * @typedef {object} Attempt a student's answer as it stands
 * @property {string} [problem] why it can't be run; the rest may then be missing
 * @property {() => void} [point] shows where that problem is
 * @property {string[]} [notices] how its text was read, where that may be a slip
 * @property {Decider} decide
 * @property {SlowDecider} [decideSlowly] if one word can take long
 * @property {Machine} [nfa] for the same words, if the answer is regular
 * @property {any} [data] the machine or grammar, as its simulator takes it
 *
 * Offsets in a written answer, or states of a machine and indexes into its rules.
 * @typedef {{start: number, end: number} | {states?: string[], rules?: number[]}} Place
 *
 * @typedef {object} Verdict
 * @property {"right" | "wrong" | "undecided"} verdict
 * @property {string} text
 * @property {string[]} [word] that shows the fault
 * @property {Place} [place] of the fault
 * @property {boolean} [goesOn] the word's run may never end, so only its beginning is shown
 * @property {boolean} [trees] the fault is that the word has two parse trees
 *
 * @typedef {object} Wording how a verdict speaks of an answer
 * @property {string} noun
 * @property {string} right
 * @property {string} accepted wrongly
 * @property {string} rejected wrongly
 * @property {string} shown
 */

/**
 * @template Settings those of the kind's simulator
 * @typedef {object} Terms what an exercise says of any answer
 * @property {string[]} alphabet
 * @property {string} epsilon
 * @property {Settings} settings
 * @property {Group[]} [groups]
 * @property {{forms: string[], maxStates: number | null}} requirements
 * @property {RegexNotation} [notation]
 */

/**
 * A kind that the reader draws.
 * @template {{alphabet: string[]}} Data
 * @template Settings
 * @typedef {object} DrawnKind
 * @property {string} [type] the key `type` of its files, if they have one
 * @property {string[]} conventionKeys those of its files that the reader can't change
 * @property {string} noun
 * @property {Wording} wording
 * @property {new (data: WorkbenchData) => Rules<Data>} Rules
 * @property {new (root: HTMLElement, data: Data, settings: Settings) => Runner<Data>} Runner
 * @property {(data: Data, terms: Terms<Settings>) => Attempt} attempt
 * @property {(data: Data, mostSteps: number) => Decider} decider
 * @property {(data: Data, equations: Equations) => void} [addEquations] for its own words
 */

/**
 * A kind that the reader writes as text.
 * @template Data
 * @template Settings
 * @typedef {object} WrittenKind
 * @property {Wording} wording
 * @property {boolean} isOneLine so that Enter checks it
 * @property {new (root: HTMLElement, terms: Terms<Settings>) => Explanation} Explanation
 * @property {(text: string, terms: Terms<Settings>) => Attempt} attempt it may throw a Mistake
 * @property {(data: Data, mostSteps: number) => Decider} decider
 * @property {(data: Data, equations: Equations) => void} [addEquations] for its own words
 */

/**
 * @typedef {object} Explanation of what a written answer does with a word
 * @property {(text: string, word: string[], verdict?: Verdict) => Element} show
 * @property {() => void} [hide]
 * @property {WordBar} [bar]
 */

/** @type {Wording} */
export const MACHINE_WORDING = {
  noun: "machine",
  right: "accepts exactly the words that it should",
  accepted: "accepts {word}, but should reject it",
  rejected: "rejects {word}, but should accept it",
  shown: " Its run is below.",
};

/** @type {(simulator: {accepts: (word: string[]) => boolean}) => Decider} */
export const deciderOf = (simulator) => (word) => {
  try {
    return { ending: simulator.accepts(word) ? "accepted" : "rejected" };
  } catch (error) {
    if (error instanceof OverLimit) return { ending: "undecided" };
    throw error;
  }
};

/** @type {(attempt: Attempt, word: string[]) => Generator<string, Outcome>} */
export function* outcomeOf(attempt, word) {
  return attempt.decideSlowly ? yield* attempt.decideSlowly(word) : attempt.decide(word);
}
