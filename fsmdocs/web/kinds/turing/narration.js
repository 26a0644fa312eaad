// A Turing machine's run in words. Python sends the sentences.

import { listed, longestText, say } from "../../core/messages.js";
import { fits } from "./configurations.js";
import { TuringNotation } from "./notation.js";

/** @import { TapeRule } from "./machine.js" */
/** @import { TuringReplay } from "./replay.js" */

/**
 * @typedef {object} TuringSettings
 * @property {string} epsilon
 * @property {Record<string, string>} phrases
 * @property {number} mostSteps
 * @property {number} longest the most symbols that a word may have
 */
const ROWS = { whole: 60, first: 30, last: 10 };

export class TuringNarration {
  /**
   * @param {TuringReplay} replay
   * @param {TuringSettings} settings
   */
  constructor(replay, settings) {
    this.replay = replay;
    this.settings = settings;

    this.data = replay.data;

    this.run = replay.run;
    this.last = this.run.rules.length;
    this.notation = new TuringNotation(replay, settings.epsilon);
  }

  /** @type {(key: string, values?: Record<string, string | number>) => string} */
  phrase(key, values = {}) {
    const slots = Object.entries(values).map(([name, value]) => [name, value.toLocaleString("en")]);
    return say(this.settings.phrases[key], Object.fromEntries(slots));
  }

  /** @param {number} step */
  caption(step) {
    const sentences = step ? this.move(step) : this.start();
    const { repeats } = this.run;
    if (step === this.last) {
      if (repeats !== undefined) sentences.push(this.phrase("again", { earlier: repeats }));
      sentences.push(this.outcome());
    }
    return sentences.join(" ");
  }

  start() {
    const { word, hasChoices } = this.run;
    const values = { state: this.data.start, word: this.notation.spelled(word) };
    const sentences = [this.phrase(word.length ? "start" : "start-empty", values)];
    if (word.length && this.data.tapes > 1) sentences.push(this.phrase("other-tapes"));
    if (hasChoices) sentences.push(this.following());
    return sentences;
  }

  /** @param {number} step */
  move(step) {
    const { replay } = this;
    const { underHeads, tapes } = replay.seek(step - 1);
    const isOneWay = this.data.tape === "one-way";
    const atLeftEnd = tapes.map(({ head }) => isOneWay && head === 0);
    return this.told(replay.ruleOf(step), underHeads, atLeftEnd);
  }

  /** @type {(rule: TapeRule, read: string[], atLeftEnd: boolean[]) => string[]} */
  told(rule, read, atLeftEnd) {
    const { source, actions, target } = rule;
    const isAlone = actions.length === 1;
    const count = this.data.rules.filter(
      (other) => other.source === source && fits(other, read),
    ).length;
    const reading = {
      state: source,
      reading: this.reading(read),
      rule: this.notation.label(rule),
      count,
    };
    const effects = actions.map(({ write, move }, tape) => {
      const writing = write && write !== read[tape] ? "write" : "keep";
      const head = isAlone ? this.phrase("head") : this.phrase("head-of", { tape: tape + 1 });
      const way = move === "L" && atLeftEnd[tape] ? "end" : move;
      return this.phrase(`${writing}-${way}`, { head, write: this.notation.show(write) });
    });
    return [
      this.phrase(count > 1 ? "chooses" : "fits", reading),
      ...effects,
      this.phrase(source === target ? "stays" : "enters", { state: target }),
    ];
  }

  /** @param {string[]} symbols */
  reading(symbols) {
    return listed(symbols.map((symbol) => this.notation.show(symbol)));
  }

  /** What the sentences about the end of the run may name. */
  get facts() {
    const { state, underHeads, output } = this.replay.seek(this.last);
    return {
      state,
      word: this.notation.spelled(this.run.word),
      reading: this.reading(underHeads),
      output: this.notation.spelled(output),
      steps: this.last,
    };
  }

  outcome() {
    const { facts } = this;
    const { ending, hasChoices } = this.run;
    const keys = [hasChoices && ending !== "accepted" ? `${ending}-choices` : ending];
    if (ending === "rejected" || ending === "halted")
      keys.unshift(this.data.rejecting.includes(facts.state) ? "rejecting" : "stuck");
    if (ending === "accepted") keys.push(this.data.tapes === 1 ? "leaves" : "leaves-first");
    return keys.map((key) => this.phrase(key, facts)).join(" ");
  }

  /** What stands below the table. */
  summary() {
    return this.run.hasChoices ? `${this.following()} ${this.outcome()}` : this.outcome();
  }

  following() {
    return this.phrase(this.run.ending === "accepted" ? "follow-accepting" : "follow-last");
  }

  verdict() {
    return this.phrase(`verdict-${this.run.ending}`, this.facts);
  }

  /** About the longest caption, found without a look at every step. */
  longest() {
    const moves = this.data.rules.map((rule) => {
      const read = rule.actions.map((action) => action.read || this.data.blank);
      const atLeftEnd = read.map(() => this.data.tape === "one-way");
      return this.told(rule, read, atLeftEnd).join(" ");
    });
    return longestText([...moves, this.caption(0), this.caption(this.last)]);
  }

  /** The table of configurations, less the middle of a long run. */
  rows() {
    const { whole, first, last } = ROWS;
    /** @type {(from: number, count: number) => string[][]} */
    const stretch = (from, count) =>
      Array.from({ length: count }, (_, index) => from + index).map((step) => [
        step.toLocaleString("en"),
        step ? this.notation.label(this.replay.ruleOf(step)) : "",
        this.notation.configuration(step),
      ]);
    if (this.last <= whole) return stretch(0, this.last + 1);
    if (["loops", "unfinished"].includes(this.run.ending))
      return [...stretch(0, first), ["⋮", "", this.phrase("cut-short")]];
    const resumed = this.last + 1 - last;
    const gap = ["⋮", "", this.phrase("left-out", { first, last: resumed - 1 })];
    return [...stretch(0, first), gap, ...stretch(resumed, last)];
  }
}
