// Any step of a Turing machine's run. Only the rules are kept, so to go back is to start again.

/** @import { TapeAction, TapeRule, TuringData, TuringRun } from "./machine.js" */

/**
 * @typedef {object} TuringTape
 * @property {string[]} cells
 * @property {number} head an index of cells
 * @property {number} low all cells before it are blank
 * @property {number} high and all after it
 */
export class TuringReplay {
  step = 0;
  state = "";
  /** @type {TuringTape[]} */
  tapes = [];

  /**
   * @param {TuringData} data
   * @param {TuringRun} run
   */
  constructor(data, run) {
    this.data = data;
    this.run = run;
    this.spans = Array.from({ length: data.tapes }, (_, tape) => this.spanOf(tape));
    this.restart();
  }

  /** @type {(head: number, move: TapeAction["move"]) => number} */
  moved(head, move) {
    if (move === "R") return head + 1;
    return move === "S" || (head === 0 && this.data.tape === "one-way") ? head : head - 1;
  }

  /** @param {number} tape how many cells the whole run needs, and the one at which it starts */
  spanOf(tape) {
    let [head, low, high] = [0, 0, tape ? 0 : this.run.word.length - 1];
    for (const index of this.run.rules) {
      head = this.moved(head, this.data.rules[index].actions[tape].move);
      low = Math.min(low, head);
      high = Math.max(high, head);
    }
    return { origin: Math.abs(low), size: Math.max(high, 0) - low + 1 };
  }

  restart() {
    this.step = 0;
    this.state = this.data.start;
    this.tapes = this.spans.map(({ origin, size }, tape) => ({
      cells: Array(size).fill(this.data.blank),
      head: origin,
      low: origin,
      high: origin + (tape ? 0 : this.run.word.length) - 1,
    }));
    const [{ cells, head }] = this.tapes;
    for (const [index, symbol] of this.run.word.entries()) cells[head + index] = symbol;
  }

  /** @param {number} step */
  seek(step) {
    if (step < this.step) this.restart();
    while (this.step < step) {
      const { actions, target } = this.ruleOf(++this.step);
      for (let index = 0; index < actions.length; index++) {
        const tape = this.tapes[index];
        if (actions[index].write) this.write(tape, actions[index].write);
        tape.head = this.moved(tape.head, actions[index].move);
      }
      this.state = target;
    }
    return this;
  }

  /** @type {(tape: TuringTape, symbol: string) => void} */
  write(tape, symbol) {
    tape.cells[tape.head] = symbol;
    if (symbol === this.data.blank) return;
    tape.low = Math.min(tape.low, tape.head);
    tape.high = Math.max(tape.high, tape.head);
  }

  /** @type {(step: number) => TapeRule} the one that led to this step */
  ruleOf(step) {
    return this.data.rules[this.run.rules[step - 1]];
  }

  /** @param {number} step the next at which the state is another, or else the last */
  nextChange(step) {
    const last = this.run.rules.length;
    for (let next = step + 1; next < last; next++)
      if (this.ruleOf(next).source !== this.ruleOf(next).target) return next;
    return last;
  }

  get underHeads() {
    return this.tapes.map(({ cells, head }) => cells[head]);
  }

  /** @param {TuringTape} tape the first and last cells that aren't blank; -1 if all are */
  written(tape) {
    const { blank } = this.data;
    while (tape.low <= tape.high && tape.cells[tape.low] === blank) tape.low++;
    while (tape.low <= tape.high && tape.cells[tape.high] === blank) tape.high--;
    return tape.low <= tape.high ? [tape.low, tape.high] : [-1, -1];
  }

  /** Tape 1, less the blanks at either end. */
  get output() {
    const [first, last] = this.written(this.tapes[0]);
    return first < 0 ? [] : this.tapes[0].cells.slice(first, last + 1);
  }
}
