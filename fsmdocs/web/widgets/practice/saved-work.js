// Keeps one practice's work in the browser, for as long as its machine stays the same.

import { Store } from "../../core/store.js";

/** @import { Machine } from "../../kinds/finite/machine.js" */
/** @import { SuperState } from "./progress.js" */

/**
 * @typedef {object} PracticeWork
 * @property {number[][]} moves the questions that each answered, by number
 * @property {number} asked the question at hand
 * @property {string[]} chosen the states ticked for it
 * @property {boolean} final
 * @property {boolean} closures whether they are shown
 */

const VERSION = 1;

export class SavedWork {
  /**
   * @param {HTMLElement} root
   * @param {Machine} nfa
   * @param {SuperState[]} superStates
   */
  constructor(root, nfa, superStates) {
    this.store = new Store("fsmdocs-practice", root);
    // All that decides what the questions are, how they are numbered, and their answers.
    const { start, finals, rules, alphabet, groups } = nfa;
    const sets = superStates.map(([, members]) => members.toSorted());
    const parts = [start, finals.toSorted(), rules.toSorted(), alphabet, groups, sets];
    this.machine = JSON.stringify(parts);
  }

  /** @returns {PracticeWork | undefined} */
  load() {
    /** @type {(move: number[]) => boolean} */
    const isMove = (move) => move.length > 0 && move.every(Number.isInteger);
    return this.store.load(({ version, machine, ...work }) => {
      const isWhole = work.moves.every(isMove) && Array.isArray(work.chosen);
      return version === VERSION && machine === this.machine && isWhole ? work : undefined;
    });
  }

  /** @param {PracticeWork} work */
  save(work) {
    const begun = work.moves.length || work.chosen.length || work.final || work.closures;
    this.store.save(begun ? { version: VERSION, machine: this.machine, ...work } : undefined);
  }
}
