// What to tell the student about a question, and which of the NFA's rules show it.

import { agree, listed } from "../../core/messages.js";
import { setName } from "../../core/words.js";

/** @import { Machine } from "../../kinds/finite/machine.js" */
/** @import { Question } from "./progress.js" */

/**
 * @typedef {{text: string, rules: string[][]}} Remark
 * @typedef {{chosen: string[], final: boolean}} Guess
 */

export class Tutor {
  /**
   * @param {Machine} nfa
   * @param {string} epsilon
   */
  constructor(nfa, epsilon) {
    this.nfa = nfa;
    this.epsilon = epsilon;
  }

  /** @type {(question: Question) => string[][]} all that its answer follows */
  rules({ members, symbol, answer }) {
    return [...this.nfa.leaving(members, symbol), ...this.nfa.leaving(answer, "")];
  }

  /** @type {(question: Question) => string} with its answer */
  spelled({ source, symbol, target }) {
    if (source === undefined) return `the start super state, E(${this.nfa.start}) = ${target}`;
    const reached = target ?? `${setName([])}, which is left out`;
    return `${source} –${this.nfa.label(symbol)}→ ${reached}`;
  }

  /** @type {(question: Question, attempt: Guess) => Remark[]} */
  faults(question, { chosen, final }) {
    const faults = [...this.missing(question, chosen), ...this.extra(question, chosen)];
    const finals = question.answer.filter((state) => this.nfa.finals.includes(state));
    if (faults.length || final === finals.length > 0) return faults;
    const text = finals.length
      ? `The set is right, but it holds ${listed(finals)}, which ${agree(finals, "is", "are")} final, so it is final too.`
      : "The set is right, but it holds no final state, so it is not final.";
    return [{ text, rules: [] }];
  }

  /** @type {(question: Question, chosen: string[]) => Remark[]} the first */
  missing(question, chosen) {
    const { nfa, epsilon } = this;
    if (question.source === undefined && !chosen.includes(nfa.start)) {
      const text = `${nfa.start} is missing: the NFA starts there, so it can be there before it reads anything.`;
      return [{ text, rules: [] }];
    }
    const missed = this.rules(question).find(
      ([from, read, to]) => !chosen.includes(to) && (read || chosen.includes(from)),
    );
    if (!missed) return [];
    const [from, read, to] = missed;
    const lead = read ? `${question.source} holds ${from}` : `you reached ${from}`;
    const text = `${to} is missing: ${lead}; where does ${nfa.label(read, epsilon)} lead from ${from}?`;
    return [{ text, rules: [missed] }];
  }

  /** @type {(question: Question, chosen: string[]) => Remark[]} the first */
  extra({ source, symbol, answer }, chosen) {
    const { nfa, epsilon } = this;
    const extra = chosen.find((state) => !answer.includes(state));
    if (extra === undefined) return [];
    const text =
      source === undefined
        ? `${extra} is extra: nothing has been read yet, and no path of ${epsilon} rules leads there from ${nfa.start}.`
        : `${extra} is extra: no rule for ${nfa.label(symbol)} leads there from ${source}, even with ${epsilon} rules after it.`;
    const rules = nfa.rules.filter((rule) => rule[2] === extra);
    return [{ text: rules.length ? `${text} See which rules do enter ${extra}.` : text, rules }];
  }

  /** @type {(question: Question) => Remark[]} the gentlest first */
  hints(question) {
    const { nfa, epsilon } = this;
    const { source, symbol, members } = question;
    if (source === undefined) return this.startHints(question);
    const [shown, reading] = [nfa.label(symbol), nfa.leaving(members, symbol)];
    if (!reading.length) {
      const text = `No rule for ${shown} leaves ${source}. Which states does that leave the NFA in?`;
      return [{ text, rules: [] }];
    }
    return [
      {
        text: `Follow every rule for ${shown} that leaves ${listed(members)}; they are marked.`,
        rules: reading,
      },
      {
        text: `Those reach ${listed(nfa.move(members, symbol))}. Add all that ${epsilon} rules lead to from there, and look for a final state.`,
        rules: this.rules(question),
      },
    ];
  }

  /** @type {(question: Question) => Remark[]} */
  startHints(question) {
    const { nfa, epsilon } = this;
    const rules = this.rules(question);
    const first = `The NFA starts in ${nfa.start}. Can it get anywhere else without reading a symbol?`;
    const second = rules.length
      ? `Take ${nfa.start} and all that the marked ${epsilon} rules lead to, and look for a final state.`
      : `No ${epsilon} rule leaves ${nfa.start}, so the NFA can be nowhere else. Is ${nfa.start} final?`;
    return [
      { text: first, rules: [] },
      { text: second, rules },
    ];
  }
}
