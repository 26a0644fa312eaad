// What the game says. Words come spelled.

import { listed } from "../../core/messages.js";
import { TRIED } from "./opponent.js";

/** @import { GameConfig, Membership } from "./language.js" */
/** @import { Defence } from "./opponent.js" */

/** @type {(p: number) => string} */
export const claim = (p) =>
  `Your opponent claims that this language is regular, with pumping length p = ${p}. ` +
  `Pick a word w in the language, with |w| ≥ ${p}. ` +
  "Your opponent will split it, and you win if you can pump it out of the language.";

/** @type {(w: string, length: number, p: number) => string} */
export const tooShort = (w, length, p) =>
  `${w} is too short: its length is ${length}, ` +
  `and the lemma speaks only of words of length p = ${p} or more.`;

/** @type {(w: string) => string} */
export const notInLanguage = (w) =>
  `${w} is not in the language, and the lemma speaks only of words that are. Pick one that is.`;

/** @type {(word: string, answer: Membership, config: GameConfig) => string} */
export function noAnswer(word, answer, { budget }) {
  const steps = budget.toLocaleString("en");
  if (answer === "loops") return `The machine never halts on ${word}, and that is no rejection.`;
  if (answer === "unfinished")
    return `The machine is still running on ${word} when its time is up. That is no rejection.`;
  return `Deciding whether ${word} is in the language takes more than ${steps} steps.`;
}

/** @type {(x: string, y: string, z: string, p: number) => string} */
export const split = (x, y, z, p) =>
  `Your opponent splits w into x = ${x}, y = ${y} and z = ${z}, keeping to |xy| ≤ ${p} and ` +
  "|y| ≥ 1. Pick i, the number of copies of y, so that xyⁱz is not in the language.";

/** @type {(pumped: string, p: number) => string} */
export const won = (pumped, p) =>
  `${pumped} is not in the language. But one win is not a proof: you beat one split, for ` +
  `p = ${p}, and a regular language might just need a larger p. A proof gives a word for ` +
  "every p, and an i for every split of it. Does your idea work for another p?";

/** @type {(pumped: string, i: number, defence: Defence) => string} */
export function lost(pumped, i, { beating, undecided }) {
  const most = TRIED.at(-1);
  const fact =
    i === 1 ? `${pumped} is w itself, so i = 1 never wins.` : `${pumped} is still in the language.`;
  if (beating.length) return `${fact} This split can be beaten, though: try another i.`;
  if (undecided.length) {
    const which = listed(undecided.map(String));
    return (
      `${fact} No i from 0 to ${most} is known to beat this split: a quick check got no ` +
      `answer for i = ${which}. Try another i, or another word.`
    );
  }
  return (
    `${fact} No i from 0 to ${most} beats this split, so try another word: one where repeating ` +
    "or dropping any part of the first p symbols breaks the pattern. Losing does not show that " +
    "the language is regular; but if it is, and p is large enough, no word can win."
  );
}
