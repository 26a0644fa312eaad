// The steps of a split; see loop.py and split.py in activities/pumping/.

import { say } from "../../core/messages.js";
import { showFront } from "../../core/words.js";
import { splitAt } from "./pieces.js";

/** @import { Machine } from "../../kinds/finite/machine.js" */
/** @import { Split } from "./pieces.js" */

/**
 * @typedef {"x" | "y" | "z"} PieceName
 *
 * @typedef {object} SplitStep
 * @property {string} caption
 * @property {number} [moves] how many of the path's have been made, until the word is split
 * @property {PieceName[]} [pieces] those in the diagram; on a shared arrow the first wins
 * @typedef {{wording: Record<string, string>, advice: string, epsilon: string}} SplitWording
 */
export class SplitNarration {
  /** @type {SplitStep[]} */
  steps = [];
  /** @type {Split | undefined} */
  split;

  /**
   * @param {Machine} machine
   * @param {string[]} word
   * @param {SplitWording} config
   */
  constructor(machine, word, config) {
    this.machine = machine;
    this.word = word;
    this.config = config;
    /** @type {[read: number, state: string][]} */
    this.path = machine.acceptingPath(word) ?? [];
    this.states = this.path.map(([, state]) => state);
    /** The rule of each move. */
    this.rules = this.path.slice(1).map(([read, state], move) => {
      const [before, source] = this.path[move];
      return [source, machine.standIn(read > before ? word[before] : ""), state];
    });
    // The path has the fewest moves, so it goes round no ε cycle, and y is never empty.
    this.second = this.states.findIndex((state, index) => this.states.indexOf(state) < index);
    this.first = this.states.indexOf(this.states[this.second]);
    if (this.path.length) this.follow();
    else this.steps.push({ caption: `${this.phrase("rejected")} ${config.advice}` });
  }

  /** @param {string[]} word */
  spell(word) {
    return showFront(word, 40, this.machine.symbols, this.config.epsilon);
  }

  /** @type {(key: string, more?: Record<string, string | number>) => string} */
  phrase(key, more) {
    const { word, machine } = this;
    const { wording, epsilon } = this.config;
    const slots = { p: machine.states.length, w: this.spell(word), length: word.length, epsilon };
    return say(wording[key], { ...slots, ...more });
  }

  follow() {
    const { machine, word, path, steps } = this;
    const opening = this.phrase(word.length >= machine.states.length ? "long" : "short");
    const start = this.phrase(machine.kind === "dfa" ? "start" : "start_nfa", {
      state: machine.start,
    });
    steps.push({ caption: `${opening} ${start}`, moves: 0 });
    for (let moves = 1; moves < path.length; moves++) {
      const [[before], [read, state]] = [path[moves - 1], path[moves]];
      const parts = { symbol: this.spell(word.slice(before, read)), state, count: moves + 1 };
      const event = moves === this.second ? "again" : "new";
      steps.push({
        caption: this.phrase(read > before ? event : `${event}_silently`, parts),
        moves,
      });
      if (moves === this.second) return this.cut();
    }
    steps.push({
      caption: `${this.phrase("no_loop")} ${this.config.advice}`,
      moves: path.length - 1,
    });
  }

  cut() {
    const { path, first, second } = this;
    const split = splitAt(this.word, path[first][0], path[second][0]);
    const { x, y, z } = split;
    const words = { x, y, z, down: [...x, ...z], up: [...x, ...y, ...y, ...z] };
    const parts = {
      ...Object.fromEntries(Object.entries(words).map(([name, each]) => [name, this.spell(each)])),
      state: this.states[first],
      final: this.states[this.states.length - 1],
      y_length: y.length,
      xy_length: x.length + y.length,
    };
    const told = (/** @type {string} */ key) => this.phrase(key, parts);
    const hasEpsilon = this.machine.rules.some((rule) => !rule[1]);
    this.split = split;
    this.steps.push(
      { caption: told(x.length ? "x" : "x_empty"), pieces: ["x"] },
      { caption: hasEpsilon ? `${told("y")} ${told("no_silent_loop")}` : told("y"), pieces: ["y"] },
      { caption: told("bound"), pieces: ["y", "x"] },
      { caption: told(z.length ? "z" : "z_empty"), pieces: ["z"] },
      { caption: told("pump"), pieces: ["y", "x", "z"] },
    );
  }

  /** @param {PieceName} piece the rules that read it */
  route(piece) {
    const ends = { x: [0, this.first], y: [this.first, this.second], z: [this.second] };
    return this.rules.slice(...ends[piece]);
  }
}
