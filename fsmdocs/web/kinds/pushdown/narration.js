// A PDA's computation in words. The sentences, and the choice among them, are pda_captions.py's.

import { say } from "../../core/messages.js";
import { showWord } from "../../core/words.js";

/** @import { PushdownAutomaton, StackComputation, StackConfiguration } from "./machine.js" */
/** @import { StackRule } from "./summaries.js" */

/**
 * @typedef {object} PushdownSettings
 * @property {string} epsilon
 * @property {Record<string, string>} phrases
 * @property {number} mostMoves
 * @property {number} mostWork
 * @property {number} longest the most symbols that a word may have
 */
export class PushdownNarration {
  /**
   * @param {PushdownAutomaton} machine
   * @param {StackComputation} computation
   * @param {PushdownSettings} settings
   */
  constructor(machine, computation, settings) {
    this.machine = machine;
    this.computation = computation;
    this.settings = settings;
  }

  /** @type {(symbols: string[], shown?: number, epsilon?: string) => string} */
  spelled(symbols, shown = Infinity, epsilon = this.settings.epsilon) {
    const front = symbols.slice(0, shown);
    return showWord(front, front, epsilon) + (symbols.length > shown ? "…" : "");
  }

  /** @type {(from: number, to: number, shown?: number) => string} a part of the word */
  text(from, to, shown = 16) {
    const front = this.computation.word.slice(from, Math.min(to, from + shown));
    const text = showWord(front, this.machine.data.alphabet, this.settings.epsilon);
    return to - from > shown ? `${text}…` : text;
  }

  /** @type {(rule: StackRule, epsilon?: string) => string} */
  label(rule, epsilon) {
    const spell = (/** @type {string[]} */ part) => this.spelled(part, Infinity, epsilon);
    return `${spell(rule.read)}, ${spell(rule.pop)} → ${spell(rule.push)}`;
  }

  /** @type {(now: StackConfiguration, shown?: number) => string} */
  configuration({ state, read, stack }, shown = 16) {
    const unread = this.text(read, this.computation.word.length, shown);
    return `(${state}, ${unread}, ${this.spelled(stack, shown)})`;
  }

  /** @type {(keys: string[], now: StackConfiguration, more?: Record<string, string | number>) => string} */
  phrases(keys, now, more) {
    const { word, read } = this.computation;
    const slots = {
      word: this.text(0, word.length),
      prefix: this.text(0, read),
      state: now.state,
      unread: this.text(now.read, word.length),
      stack: this.spelled(now.stack, 16),
      now: this.configuration(now),
      most: this.settings.mostMoves.toLocaleString("en"),
      ...more,
    };
    return keys.map((key) => say(this.settings.phrases[key], slots)).join(" ");
  }

  /** One for the start, one for each move, and the verdict. */
  captions() {
    const { accepted, rules, configurations } = this.computation;
    const [first, end] = [configurations[0], configurations[configurations.length - 1]];
    const start = first.stack.length ? "start" : "start-empty";
    if (!rules) {
      const verdict = accepted ? "long-accepted" : "long-rejected";
      return [this.phrases([start], first), this.phrases([verdict], first)];
    }
    return [
      this.phrases([start, accepted ? "follow-accepting" : "follow-furthest"], first),
      ...rules.map((rule, i) => this.move(rule, configurations[i], configurations[i + 1])),
      this.phrases(accepted ? this.acceptance(end) : this.rejection(end), end),
    ];
  }

  /** @type {(rule: StackRule, before: StackConfiguration, now: StackConfiguration) => string} */
  move(rule, before, now) {
    const { read, pop, push } = rule;
    const count = this.machine.fitting(this.computation.word, before).length;
    const why = `fits${read.length ? "-read" : ""}${pop.length ? "-pop" : ""}`;
    let effect = pop.length ? "pop" : "push";
    if (JSON.stringify(pop) === JSON.stringify(push)) effect = "keep";
    else if (pop.length && push.length) effect = "replace";
    return this.phrases(count > 1 ? [why, effect, "choice"] : [why, effect], now, {
      rule: `“${this.label(rule)}”`,
      read: this.spelled(read),
      pop: this.spelled(pop),
      push: this.spelled(push),
      goes: this.phrases([rule.source === rule.target ? "stays" : "moves"], now),
      count,
    });
  }

  /** @param {StackConfiguration} end */
  acceptance(end) {
    const verdict = `accepted-${this.machine.data.acceptBy}`;
    return end.stack.length ? [verdict, "leftover"] : [verdict];
  }

  /** @param {StackConfiguration} end */
  rejection(end) {
    const { word } = this.computation;
    const canMove = this.machine.fitting(word, end).length > 0;
    if (end.read < word.length) {
      const stuck = end.stack.length ? "stuck" : "stuck-empty";
      return [end.read ? "reads-part" : "reads-none", canMove ? "never-reads" : stuck];
    }
    const fault = this.machine.isAccepting(end.state, true) ? "not-empty" : "not-final";
    return ["reads-all", fault, canMove ? "never-accepts" : "no-rule"];
  }
}
