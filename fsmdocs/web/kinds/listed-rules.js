// The rules of a PDA or a Turing machine while it is being made: a list, each with its label as
// it was typed. A subclass has the notation.

import { Mistake } from "../core/errors.js";

/** @import { WorkbenchData } from "./rules.js" */
/** @import { ArrowPick, LabelPiece, Work } from "./work.js" */

/**
 * What a subclass adds.
 * @template Label
 * @template Data
 * @typedef {object} LabelNotation
 * @property {(text: string) => Label} parse it may throw a Mistake
 * @property {(label: Label) => string} spell
 * @property {(label: Label) => object[]} expanded its rules, without their ends
 * @property {(label: Label, numbers: number[]) => {text: string, symbols: string[]}} drawn
 * @property {(work: Work, rules: any[]) => Data} machine
 * @property {(machine: Data) => string[]} slips
 */

/** A symbol in quotes. The prime of A' opens none. */
export const QUOTED = String.raw`(?<![\p{L}\p{N}'])'.+?'(?!')`;
export const ARROW = String.raw`-+>|→|⟶|=>|\\(?:to|rightarrow)(?![a-z])`;

export class ListedRules {
  /** @param {WorkbenchData} data */
  constructor(data) {
    this.data = data;
  }

  /** @type {(text: string, sign: string) => string[]} at each sign that is not in quotes */
  cut(text, sign) {
    const parts = [];
    let end = 0;
    for (const found of text.matchAll(new RegExp(`${QUOTED}|(${sign})`, "gu"))) {
      if (!found[1]) continue;
      parts.push(text.slice(end, found.index));
      end = found.index + found[0].length;
    }
    return [...parts, text.slice(end)].map((part) => part.trim());
  }

  /** @type {(work: Work, old: string, name: string | undefined) => void} */
  retarget(work, old, name) {
    work.rules = work.rules.flatMap(({ from, label, to }) => {
      const [source, target] = [from, to].map((end) => (end === old ? name : end));
      return source && target ? { from: source, label, to: target } : [];
    });
  }

  /** @type {(work: Work, pick: ArrowPick) => string} */
  typed({ rules }, { index = -1 }) {
    return rules[index]?.label ?? "";
  }

  /**
   * @template Label
   * @this {LabelNotation<Label, unknown>}
   * @param {Work} work
   * @param {ArrowPick} pick
   * @param {string} text
   */
  write(work, pick, text) {
    const { from, to, index = work.rules.length } = pick;
    work.rules[index] = { from, label: this.spell(this.parse(text.normalize("NFC"))), to };
  }

  /** @type {(work: Work, pick: ArrowPick) => void} */
  erase({ rules }, { index }) {
    if (index !== undefined) rules.splice(index, 1);
  }

  /**
   * @template Label
   * @this {ListedRules & LabelNotation<Label, unknown>}
   * @param {Work} work
   */
  pieces(work) {
    return this.read(work).pieces;
  }

  /**
   * @template Label, Data
   * @this {LabelNotation<Label, Data>}
   * @param {Work} work
   * @returns {{machine: Data, problems: string[], notices: string[], pieces: LabelPiece[]}}
   */
  read(work) {
    /** @type {Map<string, number>} a rule that is listed twice is one rule */
    const numbers = new Map();
    /** @type {string[]} */
    const problems = [];
    const pieces = work.rules.map(({ from, label, to }, index) => {
      try {
        const parsed = this.parse(label.normalize("NFC"));
        const own = this.expanded(parsed).map((body) => {
          const key = JSON.stringify({ source: from, ...body, target: to });
          if (!numbers.has(key)) numbers.set(key, numbers.size);
          return Number(numbers.get(key));
        });
        return { from, to, index, ...this.drawn(parsed, own) };
      } catch (error) {
        if (!(error instanceof Mistake)) throw error;
        problems.push(`Rule ${index + 1}, from ${from} to ${to}: ${error.message}`);
        return { from, to, index, symbols: [], text: `${label.slice(0, 20)}?` };
      }
    });
    const rules = [...numbers.keys()].map((key) => JSON.parse(key));
    const machine = this.machine(work, rules);
    // With a rule left out, the notices would be about another machine.
    return { machine, problems, notices: problems.length ? [] : this.slips(machine), pieces };
  }
}
