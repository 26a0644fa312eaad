// How far the student has come in the subset construction. It knows nothing of the page.

import { inOrder } from "../../core/typeset.js";

/** @import { Machine } from "../../kinds/finite/machine.js" */

/**
 * @typedef {[name: string, members: string[]]} SuperState
 *
 * @typedef {object} Question a cell of the transition table, or the start super state
 * @property {string} [source] a super state; the start has none
 * @property {string} symbol "" for the start
 * @property {string[]} members the source's
 * @property {string[]} answer the target's members
 * @property {string} [target] none if it is the dead state, and that is left out
 */

export class Progress {
  /** @type {Question[][]} what each move answered, so that undo takes back one move */
  moves = [];
  /** @type {Question[][]} the moves before starting again, until the next is made */
  discarded = [];

  /**
   * @param {Machine} nfa
   * @param {SuperState[]} superStates the start first
   */
  constructor(nfa, superStates) {
    /** @type {(states: string[]) => string} */
    const key = (states) => JSON.stringify(states.toSorted());
    const names = new Map(superStates.map(([name, members]) => [key(members), name]));
    /** @type {(answer: string[]) => {answer: string[], target?: string}} */
    const reaching = (answer) => ({ answer, target: names.get(key(answer)) });

    this.names = [...names.values()];
    /** @type {Question} */
    this.start = { symbol: "", members: [], ...reaching(nfa.closure([nfa.start])) };
    /** @type {Question[]} row by row */
    this.cells = superStates.flatMap(([source, own]) => {
      const members = inOrder(own, nfa.states);
      return nfa.alphabet.map((symbol) => ({
        source,
        symbol,
        members,
        ...reaching(nfa.after(members, symbol)),
      }));
    });
    this.questions = [this.start, ...this.cells];
  }

  get done() {
    return new Set(this.moves.flat());
  }

  /** The super states that have been found. */
  get known() {
    return new Set(this.moves.flat().flatMap(({ target }) => target ?? []));
  }

  get unanswered() {
    const { done } = this;
    return this.questions.filter((question) => !done.has(question));
  }

  /** The questions that can be answered now. */
  get open() {
    const { known } = this;
    return this.unanswered.filter(({ source }) => source === undefined || known.has(source));
  }

  /** @param {Question[]} move */
  add(move) {
    this.moves.push(move);
    this.discarded = [];
  }

  restart() {
    if (this.moves.length) [this.moves, this.discarded] = [[], this.moves];
  }

  get canUndo() {
    return this.moves.length > 0 || this.discarded.length > 0;
  }

  /** @returns {Question | undefined} the first question that is open again */
  undo() {
    if (this.moves.length) return this.moves.pop()?.[0];
    [this.moves, this.discarded] = [this.discarded, []];
  }

  /** Each move as the numbers of its questions. */
  get numbered() {
    const numbers = new Map(this.questions.map((question, number) => [question, number]));
    const [moves, discarded] = [this.moves, this.discarded].map((all) =>
      all.map((move) => move.flatMap((question) => numbers.get(question) ?? [])),
    );
    return { moves, discarded };
  }

  /**
   * @param {{moves: number[][], discarded: number[][]}} numbered
   * @returns {boolean} false, with nothing changed, if no student could have made these moves
   */
  replay(numbered) {
    const [moves, discarded] = [numbered.moves, numbered.discarded].map((all) =>
      all.map((move) => move.map((number) => this.questions[number])),
    );
    if (!this.isPossible(moves) || !this.isPossible(discarded)) return false;
    Object.assign(this, { moves, discarded });
    return true;
  }

  /** @param {Question[][]} moves */
  isPossible(moves) {
    const [left, known] = [new Set(this.questions), new Set()];
    for (const question of moves.flat()) {
      if (!left.delete(question)) return false;
      if (question !== this.start && !known.has(question.source)) return false;
      known.add(question.target);
    }
    return true;
  }
}
