// Symbols, rules and configurations as the books write them; see constructions/turing/labels.py.

import { hasLongSymbols, showSymbol } from "../../core/words.js";

/** @import { TapeRule, TuringData } from "./machine.js" */
/** @import { TuringReplay } from "./replay.js" */

const SYMBOLS = 20; // of a word, or on each side of a head

export class TuringNotation {
  /**
   * @param {TuringReplay} replay
   * @param {string} epsilon
   */
  constructor(replay, epsilon) {
    this.replay = replay;
    this.epsilon = epsilon;
    /** @type {TuringData} */
    this.data = replay.data;
    const named = this.data.rules.flatMap(({ actions }) =>
      actions.flatMap(({ read, write }) => [read, write]),
    );
    /** Those that a tape may hold. */
    this.symbols = [...new Set([...this.data.alphabet, ...named, this.data.blank])];
    this.gap = hasLongSymbols(this.symbols) ? " " : "";
  }

  /** @type {(symbol: string) => string} */
  show(symbol) {
    const isFaint = symbol === this.data.blank && ["_", " ", "␣"].includes(symbol);
    return isFaint ? "⊔" : showSymbol(symbol);
  }

  /** @type {(symbols: string[]) => string} */
  joined(symbols) {
    return symbols.map((symbol) => this.show(symbol)).join(this.gap);
  }

  /** @param {string[]} word */
  spelled(word) {
    const front = this.joined(word.slice(0, SYMBOLS)) || this.epsilon;
    return word.length > SYMBOLS ? `${front}…` : front;
  }

  /** @param {TapeRule} rule as in a diagram */
  label({ actions }) {
    const quoted = (/** @type {string} */ symbol) =>
      [",", "|", "→", "any"].includes(symbol) ? `'${symbol}'` : this.show(symbol);
    const pieces = actions.map(({ read, write, move, negated }) => {
      const excluded = read ? `not ${quoted(read)}` : "any";
      const writes = write && (negated || write !== read);
      return `${negated ? excluded : quoted(read)} → ${writes ? `${quoted(write)}, ` : ""}${move}`;
    });
    return pieces.join(" | ");
  }

  /** @type {(step: number) => string[][]} what is left of each head, and the rest */
  sides(step) {
    const most = SYMBOLS;
    return this.replay.seek(step).tapes.map((tape) => {
      const { cells, head } = tape;
      const [first, last] = this.replay.written(tape);
      let from = first < 0 ? head : Math.min(first, head);
      if (this.data.tape === "one-way") from = 0;
      const to = Math.max(last, head) + 1;
      const left = this.joined(cells.slice(Math.max(from, head - most), head));
      const right = this.joined(cells.slice(head, Math.min(to, head + most)));
      return [head - from > most ? `…${left}` : left, to - head > most ? `${right}…` : right];
    });
  }

  /** @param {number} step the state stands before the symbol under the head */
  configuration(step) {
    const tapes = this.sides(step).map(([left, right]) => `${left} ${this.replay.state} ${right}`);
    return tapes.map((tape) => tape.trim()).join(" | ");
  }
}
