// A PDA's labels: a, Z → AZ as in Sipser, a,Z/AZ as in Hopcroft and Ullman, or a,Z;AZ as in JFLAP.

import { Mistake } from "../../core/errors.js";
import { say } from "../../core/messages.js";
import { escapeRegex } from "../../core/patterns.js";
import {
  EPSILONS,
  epsilonHint,
  hasLongSymbols,
  onlySplit,
  shortList,
  showWord,
  TYPESET_EPSILON,
} from "../../core/words.js";
import { ARROW, ListedRules, QUOTED } from "../listed-rules.js";
import { pdaSlips } from "../slips.js";
import { statesOf } from "../work.js";

/** @import { WorkbenchData } from "../rules.js" */
/** @import { Role, Work } from "../work.js" */
/** @import { PushdownData, StackRule } from "./summaries.js" */

/** @typedef {{read: string[], pop: string[], push: string[]}} StackLabel */
export class PushdownRules extends ListedRules {
  /** @param {WorkbenchData} data */
  constructor(data) {
    super(data);
    /** @type {Role[]} */
    this.roles = data.conventions.acceptBy === "empty-stack" ? ["start"] : ["start", "final"];
    this.example = `${data.alphabet[0] ?? "a"}, ${data.epsilon} → A`;
    this.help = `Type read, pop -> push, as in a,A->BA. Leave a part empty for ${data.epsilon}.`;
    this.signs = [data.epsilon, "→"];
    this.heading = "Read, pop → push";
  }

  /** @type {(text: string) => StackLabel} */
  parse(text) {
    const halves = [ARROW, ";", "/"]
      .map((sign) => this.cut(text, sign))
      .find((parts) => parts.length === 2);
    const parts = halves
      ? [...this.cut(halves[0], ","), ...this.cut(halves[1], ",")]
      : this.cut(text, ",");
    if (parts.length !== 3 || (halves && this.cut(halves[0], ",").length !== 2))
      throw new Mistake(
        `A label has three parts: read, pop → push. Type it as in ${this.example}, with -> for the arrow.`,
      );
    const { alphabet, free, longSymbols } = this.data;
    const read = this.word(parts[0], alphabet).flatMap(
      (text) => (!free && !alphabet.includes(text) && onlySplit(text, alphabet)) || text,
    );
    const foreign = read.find((symbol) => !alphabet.includes(symbol));
    if (foreign && !free) {
      const slots = { foreign, alphabet: shortList(alphabet) };
      const cause = say("It reads “{foreign}”, which is not in the alphabet ({alphabet}).", slots);
      throw new Mistake(`${cause} ${epsilonHint(parts[0])}`.trim());
    }
    return { read, pop: this.word(parts[1], longSymbols), push: this.word(parts[2], longSymbols) };
  }

  /** @type {(text: string, known: string[]) => string[]} separated by spaces, or else one for each character */
  word(text, known) {
    if (EPSILONS.includes(text) || (TYPESET_EPSILON.test(text) && !known.includes(text))) return [];
    const longest = known.filter((each) => each.trim()).sort((a, b) => b.length - a.length);
    const subscripted = String.raw`[A-Z](?:_\{\w+\}|_\d+|_\p{L}|[₀-₉]+)`;
    const unquoted = /\s/.test(text) ? ["\\S+"] : [...longest.map(escapeRegex), subscripted, "\\S"];
    const found = text.match(new RegExp([QUOTED, ...unquoted].join("|"), "gu")) ?? [];
    return found
      .map((each) => each.replace(/^'(.+)'$/, "$1"))
      .filter((each) => !EPSILONS.includes(each));
  }

  /** @type {(label: StackLabel) => string} so that it is read back the same */
  spell({ read, pop, push }) {
    const { alphabet, longSymbols, epsilon } = this.data;
    /** @type {(word: string[], known: string[]) => string} */
    const part = (word, known) => {
      /** @param {string} text */
      const readsBack = (text) =>
        !/[,;/→⟶>']/.test(text) && JSON.stringify(this.word(text, known)) === JSON.stringify(word);
      const plain = [hasLongSymbols(word) ? word.join(" ") : word.join(""), word.join(" ")];
      return (plain.find(readsBack) ?? word.map((symbol) => `'${symbol}'`).join(" ")) || epsilon;
    };
    return `${part(read, alphabet)}, ${part(pop, longSymbols)} → ${part(push, longSymbols)}`;
  }

  /** @param {StackLabel} label */
  expanded(label) {
    return [label];
  }

  /** @param {StackLabel} label a runner calls a rule by its text */
  drawn({ read, pop, push }) {
    /** @param {string} epsilon */
    const text = (epsilon) => {
      const [a, x, y] = [read, pop, push].map((word) => showWord(word, word, epsilon));
      return `${a}, ${x} → ${y}`;
    };
    return { text: text(this.data.epsilon), symbols: [text("ε")] };
  }

  /** @type {(work: Work, rules: StackRule[]) => void} */
  fill(work, rules) {
    work.rules = rules.map((rule) => ({
      from: rule.source,
      label: this.spell(rule),
      to: rule.target,
    }));
  }

  /** @type {(work: Work, rules: StackRule[]) => PushdownData} */
  machine(work, rules) {
    const alphabet = [...new Set([...this.data.alphabet, ...rules.flatMap(({ read }) => read)])];
    return { ...statesOf(work), ...this.data.conventions, alphabet, rules };
  }

  /** @param {PushdownData} machine */
  slips(machine) {
    return pdaSlips(machine, this.data.alphabet, this.data.epsilon);
  }

  /** @param {PushdownData} machine */
  entries({ alphabet, bottom, acceptBy, rules }) {
    /** @param {string[]} word */
    const value = (word) => (word.length > 1 ? word : word.join(""));
    return {
      alphabet,
      "stack-alphabet": [
        ...new Set([...bottom, ...rules.flatMap(({ pop, push }) => [...pop, ...push])]),
      ],
      bottom: bottom.length ? value(bottom) : undefined,
      "accept-by": acceptBy,
      rules: rules.map(({ source, read, pop, push, target }) => [
        source,
        ...[read, pop, push].map(value),
        target,
      ]),
    };
  }

  /** @type {(row: (string | string[])[]) => string | undefined} */
  sentence(row) {
    const words = row.slice(1, 4).map((word) => [word].flat());
    if (!words.flat().every((symbol) => /^(\w*|[$+*()])$/.test(symbol))) return;
    const [read, pop, push] = words.map((word) => word.join(" ") || "ε");
    return `${read},${pop} -> ${push}`;
  }

  /** @type {(rows: any[][]) => StackRule[]} */
  fromRows(rows) {
    return rows.map((row) => {
      const [read, pop, push] = row.slice(1, -1).map((word) => [word].flat().filter(Boolean));
      if (row.length !== 5) throw new TypeError();
      return { source: row[0], read, pop, push, target: row[4] };
    });
  }
}
