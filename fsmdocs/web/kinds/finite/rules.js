// A finite automaton's rules while it is being made: a cell of targets for each state and symbol.

import { Mistake } from "../../core/errors.js";
import { escapeRegex } from "../../core/patterns.js";
import { finalSlips } from "../slips.js";
import { bareName, statesOf } from "../work.js";
import { FiniteLabels } from "./labels.js";

/** @import { WorkbenchData } from "../rules.js" */
/** @import { ArrowPick, LabelPiece, Role, Work, WorkState } from "../work.js" */
/** @import { MachineData, Rule } from "./machine.js" */

export class FiniteRules {
  /** @type {Role[]} */
  roles = ["start", "final"];
  cells = this;
  example = "";
  help = "Type its symbols, with commas between them, and press Enter.";

  /** @param {WorkbenchData} data */
  constructor(data) {
    this.data = data;
    this.labels = new FiniteLabels(data);
    if (!data.requireDfa) this.example = data.epsilon;
  }

  /** @type {(work: Work) => string[]} the symbols, and last ε */
  columns({ states }) {
    const { alphabet, free, requireDfa, starter } = this.data;
    const cells = states.flatMap((state) => state.cells);
    const added = free
      ? cells
          .map(([symbol]) => symbol)
          .filter(Boolean)
          .sort()
      : [];
    const hasEmpty =
      !requireDfa ||
      cells.some(([symbol]) => !symbol) ||
      starter?.rules.some((/** @type {Rule} */ [, symbol]) => !symbol);
    return [...new Set([...alphabet, ...added, ...(hasEmpty ? [""] : [])])];
  }

  /** @type {(work: Work) => (text: string) => string[]} a state's own name may hold commas */
  cellReader({ states }) {
    const known = states.map(({ name }) => name).sort((a, b) => b.length - a.length);
    const whole = known.map(escapeRegex).join("|");
    const name = new RegExp(`(?:${whole})(?![^\\s,}])|(?:_\\{[^{}]*\\}|[^\\s,{}])+`, "g");
    /** @param {string} typed */
    const meant = (typed) => {
      if (known.includes(typed)) return typed;
      const alike = known.filter((each) => bareName(each) === bareName(typed));
      return alike.length === 1 ? alike[0] : typed;
    };
    return (text) =>
      [...new Set(text.match(name)?.map(meant))].filter(
        (q) => known.includes(q) || !"∅-–".includes(q),
      );
  }

  /** @type {(work: Work) => Rule[]} those that go to no state too */
  all(work) {
    const [columns, targets] = [this.columns(work), this.cellReader(work)];
    return work.states.flatMap(({ name, cells }) => {
      const row = new Map(cells);
      return columns.flatMap((a) =>
        targets(row.get(a) ?? "").map((target) => /** @type {Rule} */ ([name, a, target])),
      );
    });
  }

  /** @type {(work: Work, rules: string[][]) => void} */
  fill({ states }, rules) {
    for (const state of states) {
      const cells = new Map(state.cells);
      for (const [, symbol, target] of rules.filter(([source]) => source === state.name))
        cells.set(symbol, cells.get(symbol) ? `${cells.get(symbol)}, ${target}` : target);
      state.cells = [...cells];
    }
  }

  /** @type {(work: Work, old: string, name: string | undefined) => void} */
  retarget(work, old, name) {
    const targets = this.cellReader(work);
    // Every cell is written anew, so that "p,q" can't come to mean a state of that name.
    for (const cell of work.states.flatMap((state) => state.cells))
      cell[1] = targets(cell[1])
        .flatMap((q) => (q === old ? (name ?? []) : q))
        .join(", ");
  }

  /** @type {(work: Work) => LabelPiece[]} */
  pieces(work) {
    /** @type {Map<string, LabelPiece[]>} */
    const arrows = new Map();
    for (const [from, symbol, to] of this.read(work).machine.rules) {
      const key = JSON.stringify([from, to]);
      const own = arrows.get(key) ?? [];
      own.push({ from, to, symbols: [symbol], text: this.labels.shown(symbol) });
      arrows.set(key, own);
    }
    return [...arrows.values()].flatMap((own) => this.withRanges(own));
  }

  /** @type {(pieces: LabelPiece[]) => LabelPiece[]} 0,1,2,3 is drawn as 0–3 */
  withRanges(pieces) {
    /** @type {LabelPiece[][]} */
    const runs = [];
    for (const piece of pieces) {
      const [run, before] = [runs.at(-1), runs.at(-1)?.at(-1)?.text ?? ""];
      const follows = piece.text.charCodeAt(0) === before.charCodeAt(0) + 1;
      if (run && follows && /^[a-z\d]{2}$/i.test(before + piece.text)) run.push(piece);
      else runs.push([piece]);
    }
    return runs.flatMap((run) => {
      if (run.length < 4) return run;
      const text = `${run[0].text}–${run.at(-1)?.text}`;
      return { ...run[0], text, symbols: run.flatMap(({ symbols }) => symbols) };
    });
  }

  /** @type {(work: Work, pick: ArrowPick) => string[]} */
  symbolsOn(work, { from, to }) {
    return this.all(work)
      .filter(([p, , q]) => p === from && q === to)
      .map(([, symbol]) => symbol);
  }

  /** @type {(work: Work, pick: ArrowPick) => string} */
  typed(work, pick) {
    return this.labels.typed(this.symbolsOn(work, pick));
  }

  /** @type {(work: Work, pick: ArrowPick, text: string) => void} */
  write(work, pick, text) {
    const columns = this.columns(work);
    const taken = this.all(work).filter(([p, , q]) => p === pick.from && q !== pick.to);
    const others = columns.filter((symbol) => symbol && !taken.some(([, a]) => a === symbol));
    const symbols = this.labels.read(text, columns, others);
    if (symbols.includes("") && !columns.includes(""))
      throw new Mistake(`A DFA has no ${this.data.epsilon} rules. Type a symbol.`);
    this.relabel(work, pick, symbols);
  }

  /** @type {(work: Work, pick: ArrowPick) => void} */
  erase(work, pick) {
    this.relabel(work, pick, []);
  }

  /** @type {(work: Work, pick: ArrowPick, symbols: string[]) => void} */
  relabel(work, pick, symbols) {
    const [targets, had] = [this.cellReader(work), this.symbolsOn(work, pick)];
    const state = /** @type {WorkState} */ (work.states.find(({ name }) => name === pick.from));
    const cells = new Map(state.cells);
    for (const symbol of new Set([...had, ...symbols])) {
      if (had.includes(symbol) && symbols.includes(symbol)) continue;
      const names = targets(cells.get(symbol) ?? "").filter((q) => q !== pick.to);
      if (symbols.includes(symbol)) names.push(pick.to);
      if (names.length) cells.set(symbol, names.join(", "));
      else cells.delete(symbol);
    }
    state.cells = [...cells];
  }

  /** @type {(work: Work) => {machine: MachineData, problems: string[], notices: string[]}} */
  read(work) {
    const [ends, all] = [statesOf(work), this.all(work)];
    const states = new Set(ends.states);
    const rules = all.filter(([, , target]) => states.has(target));
    const problems = all
      .filter(([, , target]) => !states.has(target))
      .map(
        ([p, a, q]) =>
          `${p} on ${this.labels.shown(a)} goes to “${q}”, which is not a state. Add it, or correct it.`,
      );
    const moves = new Set(rules.map(([source, symbol]) => JSON.stringify([source, symbol])));
    const kind = moves.size === rules.length && rules.every(([, symbol]) => symbol) ? "dfa" : "nfa";
    return {
      machine: { ...ends, alphabet: this.columns(work).filter(Boolean), rules, kind },
      problems,
      notices: problems.length ? [] : finalSlips(ends, rules),
    };
  }

  /** @type {(machine: {alphabet: string[], rules: string[][]}) => object} with real symbols */
  entries({ alphabet, rules }) {
    /** @type {(symbol: string) => string[]} */
    const members = (symbol) => this.labels.members(symbol);
    return {
      alphabet: this.data.symbols ?? alphabet,
      rules: rules.flatMap(([p, first, q]) => members(first).map((symbol) => [p, symbol, q])),
    };
  }

  /** @type {(row: string[]) => string | undefined} a row's label in a block, if it needs no quotes */
  sentence([, symbol]) {
    return /^[A-Za-z\d]*$/.test(symbol) ? symbol || "ε" : undefined;
  }

  /** @type {(rows: string[][]) => string[][]} the rules of a file */
  fromRows(rows) {
    if (!rows.every((row) => row.length === 3 && typeof row[1] === "string")) throw new TypeError();
    const narrowed = rows.map(([p, symbol, q]) =>
      JSON.stringify([p, this.labels.standIn(symbol), q]),
    );
    const rules = [...new Set(narrowed)].map((rule) => JSON.parse(rule));
    const given = new Set(rows.map((row) => JSON.stringify(row)));
    for (const [p, first, q] of rules) {
      if (!this.labels.members(first).every((a) => given.has(JSON.stringify([p, a, q]))))
        throw new Mistake(
          `It tells apart the symbols of ${this.labels.shown(first)}, which go together here.`,
        );
    }
    return rules;
  }
}
