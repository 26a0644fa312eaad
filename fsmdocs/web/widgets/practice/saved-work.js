// Keeps one practice's work in the browser, for as long as its machine stays the same.

import { say } from "../../core/messages.js";
import { Store } from "../../core/store.js";

/** @import { Kept } from "../../core/store.js" */
/** @import { Machine } from "../../kinds/finite/machine.js" */
/** @import { SuperState } from "./progress.js" */

/**
 * @typedef {object} PracticeWork
 * @property {number[][]} moves the questions that each answered, by number
 * @property {number} asked the question at hand
 * @property {string[]} chosen the states ticked for it
 * @property {boolean} final
 * @property {boolean} closures whether they are shown
 *
 * @typedef {PracticeWork & {discarded: number[][]}} Session with the moves before "Start again"
 */

const VERSION = 1;

/** @type {(kept: Kept<PracticeWork> | undefined) => Session | undefined} */
function sessionOf(kept) {
  if (!kept) return;
  const { moves, asked, chosen, final, closures } = kept.work;
  return { moves, asked, chosen, final, closures, discarded: kept.past.at(-1)?.moves ?? [] };
}

export class SavedWork {
  /**
   * @param {HTMLElement} root
   * @param {Machine} nfa
   * @param {SuperState[]} superStates
   * @param {(session: Session | undefined) => void} follow another tab
   */
  constructor(root, nfa, superStates, follow) {
    this.store = new Store("fsmdocs-practice", root, {
      parse: (saved) => this.parse(saved),
      follow: (kept) => follow(sessionOf(kept)),
      advice: say("Keep this page open until you have finished."),
    });
    // All that decides what the questions are, how they are numbered, and their answers.
    const { start, finals, rules, alphabet, groups } = nfa;
    const sets = superStates.map(([, members]) => members.toSorted());
    const parts = [start, finals.toSorted(), rules.toSorted(), alphabet, groups, sets];
    this.machine = JSON.stringify(parts);
  }

  /** @type {(saved: any) => PracticeWork | undefined} */
  parse(saved) {
    /** @type {(move: number[]) => boolean} */
    const isMove = (move) => move.length > 0 && move.every(Number.isInteger);
    const isWhole = saved.moves.every(isMove) && Array.isArray(saved.chosen);
    if (saved.version === VERSION && saved.machine === this.machine && isWhole) return saved;
  }

  load() {
    return sessionOf(this.store.load());
  }

  /** @param {Session} session */
  save({ discarded, ...now }) {
    const work = { version: VERSION, machine: this.machine, ...now };
    const past = discarded.length ? [{ ...work, moves: discarded }] : [];
    const begun = past.length || now.moves.length || now.chosen.length || now.final || now.closures;
    this.store.save(begun ? { work, past, future: [] } : undefined);
  }
}
