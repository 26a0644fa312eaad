// @ts-nocheck
// One word on a finite automaton, step by step, with the same captions as in Python.

import { agree, listed } from "../../core/messages.js";
import { showFront, showSymbol } from "../../core/words.js";
import { Machine } from "./machine.js";

/** @import { MachineData, Rule } from "./machine.js" */

export class FiniteNarration {
  /**
   * @param {Machine} machine
   * @param {string[]} word
   * @param {{epsilon: string, invariants?: [string, string, MachineData][]}} config
   */
  constructor(machine, word, { epsilon, invariants = [] }) {
    this.machine = machine;
    this.word = word;
    this.epsilon = epsilon;
    const live = machine.liveStates(word);
    const none = live.findIndex((states) => !states.length);
    this.isStuck = none >= 0;
    /** Where it is after each step but the verdict. If it gets stuck, the last is empty. */
    this.live = this.isStuck ? live.slice(0, none + 1) : live;
    this.path = machine.acceptingPath(word);
    this.invariants = new Map(
      invariants.map(([state, regex, data]) => {
        const claim = new Machine(data);
        return [
          state,
          { regex, holds: claim.liveStates(word).map((live) => claim.holdsFinal(live)) },
        ];
      }),
    );
  }

  /** @type {(word: string[]) => string} */
  spell(word) {
    return showFront(word, 40, this.machine.symbols, this.epsilon);
  }

  /** @type {(read: number) => Rule[]} those that led to the live states after `read` symbols */
  rulesAt(read) {
    const { machine, live, word } = this;
    const reading = read ? machine.leaving(live[read - 1], word[read - 1]) : [];
    return [...reading, ...machine.leaving(live[read], "")];
  }

  /** @type {(read: number) => string} */
  spellRules(read) {
    const rules = this.rulesAt(read).map(
      ([p, symbol, q]) => `${p} –${this.machine.label(symbol, this.epsilon)}→ ${q}`,
    );
    return listed(rules) || "no rule";
  }

  /** @returns {Rule[]} */
  pathRules() {
    const path = this.path ?? [];
    return path.slice(1).map(([read, state], i) => {
      return [path[i][1], read > path[i][0] ? this.word[read - 1] : "", state];
    });
  }

  /** @returns {string[]} */
  captions() {
    const { start } = this.machine;
    const steps = this.live.map((live, read) => {
      const caption = read
        ? this.reading(read)
        : `Start in ${start}${this.empties([start], live)}.`;
      return [caption, ...live.flatMap((state) => this.broken(state, read))].join(" ");
    });
    return [...steps, this.verdict()];
  }

  /** @type {(read: number) => string} */
  reading(read) {
    const [before, live, symbol] = [this.live[read - 1], this.live[read], this.word[read - 1]];
    const shown = showSymbol(symbol);
    const stuck = before.filter((state) => !this.machine.leaving([state], symbol).length);
    const lack = `${listed(stuck)} ${agree(stuck, "has", "have")} no rule for ${shown}`;
    if (!live.length) return `${lack}, so the machine is stuck.`;
    const moving = before.filter((state) => !stuck.includes(state));
    const reached = this.machine.move(before, symbol);
    const dropped = stuck.length ? ` ${lack} and ${agree(stuck, "drops", "drop")} out.` : "";
    return `Reading ${shown} takes ${listed(moving)} to ${listed(reached)}${this.empties(reached, live)}.${dropped}`;
  }

  /** @type {(reached: string[], live: string[]) => string} */
  empties(reached, live) {
    const added = live.filter((state) => !reached.includes(state));
    return added.length ? `; ${this.epsilon} adds ${listed(added)}` : "";
  }

  /** @type {(state: string, read: number) => string[]} */
  broken(state, read) {
    const invariant = this.invariants.get(state);
    if (!invariant || invariant.holds[read]) return [];
    const prefix = this.spell(this.word.slice(0, read));
    return [`The invariant of ${state} breaks here: ${prefix} is not in ${invariant.regex}.`];
  }

  /** @returns {string} */
  verdict() {
    const [word, live] = [this.spell(this.word), this.live.at(-1)];
    if (this.path) {
      const moves = this.pathRules().map(([, a, to]) => ` –${showSymbol(a, this.epsilon)}→ ${to}`);
      const path =
        this.machine.kind === "nfa" && moves.length <= 12
          ? ` One accepting path is ${this.machine.start}${moves.join("")}.`
          : "";
      return `${word} is accepted: all of it is read, and ${this.path.at(-1)[1]} is final.${path}`;
    }
    if (this.isStuck) {
      const where = listed(this.live.at(-2));
      const rest = this.spell(this.word.slice(this.live.length - 2));
      return `${word} is rejected: the machine is stuck in ${where}, with ${rest} unread.`;
    }
    const which = agree(live, "which is not final", "and none of them is final");
    return `${word} is rejected: it ends in ${listed(live)}, ${which}.`;
  }
}
