// A Turing machine's labels: 0 → 1, R as in Sipser, 0/1,R, 0;1,R, or 0,1 → R, which writes nothing.

import { Mistake } from "../../core/errors.js";
import { EPSILONS, TYPESET_EPSILON } from "../../core/words.js";
import { ARROW, ListedRules } from "../listed-rules.js";
import { tmSlips } from "../slips.js";
import { statesOf } from "../work.js";

/** @import { WorkbenchData } from "../rules.js" */
/** @import { Role, Work } from "../work.js" */
/** @import { TapeRule, TuringData } from "./machine.js" */

/** @typedef {{reads: string[], write: string, move: string, negated: boolean}[]} TapeLabel one for each tape */
const MOVES = { L: "l left ← <", R: "r right >", S: "s n stay -" };
const BLANKS = ["_", "␣", "⊔", "□", "☐", "◻", "\\sqcup", "\\Box", "\\square"];
const MOST_RULES = 2000; // from one label

export class TuringRules extends ListedRules {
  /** @param {WorkbenchData} data */
  constructor(data) {
    super(data);
    /** @type {Role[]} */
    this.roles = ["start", "final", "rejecting"];
    this.blank = data.conventions.blank;
    this.tapes = data.conventions.tapes;
    this.example = Array(this.tapes)
      .fill(`${data.alphabet[0] ?? "a"} → x, R`)
      .join(" | ");
    this.help = `Type read -> write, move, as in ${this.example.replaceAll("→", "->")}. The blank is ${this.blank.trim() || "_"}.`;
    this.signs = [this.shown(this.blank), "→"];
    this.heading = "Read → write, move";
  }

  /** @type {(text: string) => TapeLabel} */
  parse(text) {
    const parts = this.tapes > 1 ? this.cut(text, "\\|") : [text];
    if (parts.length !== this.tapes)
      throw new Mistake(
        `Give each of the ${this.tapes} tapes a label, with | between them, as in ${this.example}.`,
      );
    const label = parts.map((part) => this.oneTape(part));
    if (label.reduce((count, { reads }) => count * reads.length, 1) > MOST_RULES)
      throw new Mistake("This label stands for too many rules. List fewer symbols.");
    return label;
  }

  /** @type {(text: string) => TapeLabel[0]} */
  oneTape(text) {
    const halves = [ARROW, ";", "/"]
      .map((sign) => this.cut(text, sign))
      .find((parts) => parts.length === 2);
    const listed = this.cut(text, ",");
    const [reads, done] = halves
      ? [this.cut(halves[0], ","), this.cut(halves[1], "\\s*,\\s*|\\s+")]
      : [listed.slice(0, 1), listed.slice(1)];
    if (!done.length || done.length > 2 || (!halves && done.length < 2))
      throw new Mistake(
        `A label is read → write, move. Type it as in ${this.example}, with -> for the arrow.`,
      );
    const typed = done.at(-1) ?? "";
    const [move] =
      Object.entries(MOVES).find(([, all]) => all.split(" ").includes(typed.toLowerCase())) ?? [];
    if (!move) throw new Mistake(`A label ends in a move: L, R or S, as in ${this.example}.`);
    const write = done.length < 2 || ["", "~"].includes(done[0]) ? "" : this.symbol(done[0]);
    if (reads.length === 1 && ["any", "~"].includes(reads[0]))
      return { reads: [""], write, move, negated: true };
    const [, excluded] = /^(?:not |!)(.+)$/.exec(reads[0]) ?? [];
    if (excluded && reads.length > 1)
      throw new Mistake("“not” takes one symbol. List those that the rule reads.");
    return {
      reads: (excluded ? [excluded] : reads).map((each) => this.symbol(each)),
      write,
      move,
      negated: Boolean(excluded),
    };
  }

  /** @type {(text: string) => string} */
  symbol(text) {
    const { alphabet, longSymbols } = this.data;
    const bare = text.replace(/^'(.+)'$/, "$1");
    const isListed = bare !== text || [...alphabet, ...longSymbols].includes(text);
    if (!bare || EPSILONS.includes(bare) || (TYPESET_EPSILON.test(text) && !isListed))
      throw new Mistake(
        `A cell always holds a symbol. For an empty one, type the blank, ${this.blank.trim() || "_"}.`,
      );
    if (isListed) return bare;
    if (BLANKS.includes(text)) return this.blank;
    if (/\s/.test(text))
      throw new Mistake(
        `“${text}” is not one symbol. Put commas between those that the rule reads.`,
      );
    return text;
  }

  /** @type {(symbol: string) => string} */
  shown(symbol) {
    if (symbol === this.blank && ["_", " ", "␣"].includes(symbol)) return "⊔";
    const isBlankLike = symbol !== this.blank && BLANKS.includes(symbol);
    return isBlankLike || /[\s,;/|→⟶>']|^(any|~)$|^!./.test(symbol) ? `'${symbol}'` : symbol;
  }

  /** @type {(label: TapeLabel) => string} */
  spell(label) {
    const parts = label.map(({ reads, write, move, negated }) => {
      let read = reads.map((symbol) => this.shown(symbol)).join(",");
      if (negated) read = read ? `not ${read}` : "any";
      return `${read} → ${write ? `${this.shown(write)}, ` : ""}${move}`;
    });
    return parts.join(" | ");
  }

  /** @param {TapeLabel} label one that reads any of several symbols is a rule for each */
  expanded(label) {
    /** @type {object[][]} */
    let choices = [[]];
    for (const { reads, ...rest } of label)
      choices = choices.flatMap((actions) => reads.map((read) => [...actions, { read, ...rest }]));
    return choices.map((actions) => ({ actions }));
  }

  /** @type {(label: TapeLabel, numbers: number[]) => {text: string, symbols: string[]}} a runner calls a rule by its number */
  drawn(label, numbers) {
    return { text: this.spell(label), symbols: numbers.map(String) };
  }

  /** @type {(work: Work, rules: TapeRule[]) => void} those that differ in one read share a label */
  fill(work, rules) {
    /** @type {Map<string, {from: string, label: TapeLabel, to: string}>} */
    const lines = new Map();
    for (const { source: from, actions, target: to } of rules) {
      const label = actions.map(({ read, ...rest }) => ({ reads: [read], ...rest }));
      const [{ read, write, move, negated }, ...others] = actions;
      const key = JSON.stringify([from, to, write, move, negated && [read], others]);
      const line = lines.get(key);
      if (!line) lines.set(key, { from, label, to });
      else if (!negated) line.label[0].reads.push(read);
    }
    work.rules = [...lines.values()].map((line) => ({ ...line, label: this.spell(line.label) }));
  }

  /** @type {(work: Work, rules: TapeRule[]) => TuringData} */
  machine(work, rules) {
    const { alphabet, conventions, takesAny } = this.data;
    const rejecting = work.states.filter((state) => state.rejecting).map(({ name }) => name);
    return { ...statesOf(work), ...conventions, alphabet, takesAny, rejecting, rules };
  }

  /** @param {TuringData} machine */
  slips(machine) {
    return tmSlips(machine, this.blank.trim() || "␣");
  }

  /** @param {TuringData} machine */
  entries({ alphabet, takesAny, blank, tape, tapes, rejecting, rules }) {
    const used = rules.flatMap(({ actions }) =>
      actions.flatMap(({ read, write }) => [read, write]),
    );
    const rows = rules.map(({ source, actions, target }) => {
      const parts = [
        actions.map(({ read, negated }) => (negated ? { not: read } : read)),
        actions.map(({ write }) => write),
        actions.map(({ move }) => move),
      ];
      return [source, ...parts.map((part) => (tapes > 1 ? part : part[0])), target];
    });
    return {
      rejecting: rejecting.length ? rejecting : undefined,
      alphabet: takesAny ? undefined : alphabet,
      "tape-alphabet": [...new Set([...alphabet, ...used, blank])].filter(Boolean),
      blank,
      tape,
      tapes: tapes > 1 ? tapes : undefined,
      rules: rows,
    };
  }

  /** @type {(row: any[]) => string | undefined} */
  sentence(row) {
    const [{ actions }] = this.fromRows([row]);
    if (actions.some(({ read, write, negated }) => negated || !/^\w+$/.test(read + write))) return;
    return actions
      .map(({ read, write, move }) => `${read} -> ${write ? `${write},` : ""}${move}`)
      .join(" | ");
  }

  /** @type {(rows: any[][]) => TapeRule[]} */
  fromRows(rows) {
    return rows.map((row) => {
      const [reads, writes, moves] = row.slice(1, -1).map((part) => [part].flat());
      const actions = reads.map((read, tape) => {
        const negated = typeof read !== "string";
        return { read: negated ? read.not : read, write: writes[tape], move: moves[tape], negated };
      });
      return { source: row[0], actions, target: row[4] };
    });
  }
}
