// Telling apart the widgets of a page that share a name or a title, or that have neither.

import { findAll } from "./dom.js";

/**
 * Where a widget stands among its namesakes.
 * @typedef {object} Standing
 * @property {string[]} questions a fingerprint of each, in the page's order
 * @property {number} index its own
 */

/** @type {(text: string) => string} by the hash FNV-1a */
function fingerprint(text) {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return (hash >>> 0).toString(36);
}

/** @type {(root: HTMLElement) => string} The build gives one to a block with no name or title. */
const questionOf = (root) =>
  root.closest(".fsm")?.getAttribute("data-question") ?? fingerprint(root.dataset.config ?? "");

/** @type {(root: HTMLElement) => Standing} */
export function standingOf(root) {
  const { key } = root.dataset;
  const namesakes = findAll(document, root.localName).filter((each) => each.dataset.key === key);
  // Copies of one question are numbered.
  const questions = namesakes.map(questionOf).map((question, index, all) => {
    const earlier = all.slice(0, index).filter((each) => each === question).length;
    return earlier ? `${question}.${earlier}` : question;
  });
  return { questions, index: namesakes.indexOf(root) };
}

/** @type {(then: Standing, now: Standing) => boolean} wherever it has moved to */
export const isSame = (then, now) => then.questions[then.index] === now.questions[now.index];

/**
 * Whether a question has been edited where it stood: between the same neighbours, as many have
 * come as have gone. If one has been added or removed there too, we can't tell which it is.
 * @type {(then: Standing, now: Standing) => boolean}
 */
export const isEdited = (then, now) => {
  const [before, after] = [gapOf(then, now.questions), gapOf(now, then.questions)];
  return before !== undefined && before === after;
};

/** @type {(standing: Standing, others: string[]) => string | undefined} its place between the nearest questions that the others have too */
function gapOf({ questions, index }, others) {
  if (others.includes(questions[index])) return;
  let [above, below] = [index, index];
  while (above >= 0 && !others.includes(questions[above])) above--;
  while (below < questions.length && !others.includes(questions[below])) below++;
  return [questions[above], index - above, below - index, questions[below]].join();
}
