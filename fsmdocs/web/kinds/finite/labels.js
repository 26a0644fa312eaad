// The label of a finite automaton's arrow: a, b, ε, or a set such as digit or 0-9.
// Where symbols are grouped, the first of each group stands for it.

import { Mistake } from "../../core/errors.js";
import { say } from "../../core/messages.js";
import { escapeRegex } from "../../core/patterns.js";
import { EPSILONS, notInAlphabet, showSymbol, TYPESET_EPSILON } from "../../core/words.js";

/** @import { WorkbenchData } from "../rules.js" */

const IN_BRACKETS = String.raw`\{.+?\}|\[.+?\]|`;
const RANGE = String.raw`([\p{L}\p{N}])(?:[-–…]|\.\.\.?)([\p{L}\p{N}])`;

export class FiniteLabels {
  /** @param {WorkbenchData} data */
  constructor(data) {
    this.data = data;
    const groups = data.groups ?? [];
    this.groups = new Map(groups.map(([label, members]) => [members[0], { label, members }]));
    /** Every real symbol, and the one that stands for it. */
    this.firsts = new Map(data.alphabet.flatMap((a) => this.members(a).map((each) => [each, a])));
  }

  /** @type {(symbol: string) => string[]} */
  members(symbol) {
    return this.groups.get(symbol)?.members ?? [symbol];
  }

  /** @type {(symbol: string) => string} */
  shown(symbol) {
    return this.groups.get(symbol)?.label ?? showSymbol(symbol, this.data.epsilon);
  }

  /** @type {(symbols: string[]) => string} */
  typed(symbols) {
    return symbols.map((symbol) => this.shown(symbol).replace(/^,$/, "','")).join(", ");
  }

  /** @type {(text: string, columns: string[], others?: string[]) => string[]} `others` are on no other arrow */
  read(text, columns, others = []) {
    const { free } = this.data;
    const all = columns.filter(Boolean);
    const sets = {
      Σ: all,
      ...(!free && { "∑": all, "\\Sigma": all, other: others, otherwise: others }),
    };
    /** @type {Map<string, string[]>} what comes later wins */
    const names = new Map([
      ...Object.entries(sets),
      ...Object.entries(this.data.classes ?? {}),
      ...columns.map((a) => /** @type {[string, string[]]} */ ([this.shown(a), [a]])),
      ...[...this.firsts.keys()].map((a) => /** @type {[string, string[]]} */ ([a, [a]])),
    ]);
    const known = [...names.keys()].filter((name) => name.trim() && name !== ",");
    const longest = known.sort((a, b) => b.length - a.length).map(escapeRegex);
    const item = new RegExp(
      `(?:${longest.join("|")})(?![^\\s,])|'.+?'|Σ ?[-−] ?\\{.*?\\}|${free ? "" : IN_BRACKETS}[^\\s,]+`,
      "gu",
    );
    const whole = text.normalize("NFC").trim();
    const items = whole === "," ? [whole] : (whole.match(item) ?? [""]);
    const symbols = items.flatMap((each) => names.get(each) ?? this.unnamed(each, columns));
    return [...new Set(symbols.map((symbol) => this.standIn(symbol)))];
  }

  /** @type {(item: string, columns: string[]) => string[]} */
  unnamed(item, columns) {
    const symbol = item.replace(/^'(.+)'$/, "$1");
    if (EPSILONS.includes(symbol) || TYPESET_EPSILON.test(item)) return [""];
    const listed = this.data.free ? undefined : inBrackets(item);
    if (listed && !item.startsWith("[^")) return this.read(listed, columns);
    const [, excepted = listed] = /^Σ ?[-−] ?\{(.*)\}$/.exec(item) ?? [];
    if (excepted) {
      const left = this.read(excepted, columns);
      return columns.filter((each) => each && !left.includes(each));
    }
    const [, first, last] = new RegExp(`^\\[?${RANGE}\\]?$`, "u").exec(item) ?? [];
    if (!first) return [symbol];
    const [from, to] = [first, last].map((end) => end.codePointAt(0) ?? 0);
    if (from > to) throw new Mistake(`“${item}” runs backward. Type ${last}-${first}.`);
    if (to - from > 200) throw new Mistake(`“${item}” is too many symbols. Type a shorter range.`);
    return Array.from({ length: to - from + 1 }, (_, offset) =>
      String.fromCodePoint(from + offset),
    );
  }

  /** @type {(symbol: string) => string} */
  standIn(symbol) {
    const first = this.firsts.get(symbol);
    if (first !== undefined) return first;
    if (!symbol || this.data.free) return symbol;
    const several = [[...symbol], symbol.split(/[|+∪/;]/)].find((items) =>
      items.every((each) => this.firsts.has(each)),
    );
    if (several) {
      const message = "A rule reads one symbol. For any one of these, type {list}.";
      throw new Mistake(say(message, { list: several.join(",") }));
    }
    throw new Mistake(notInAlphabet(symbol, [...this.firsts.keys()]));
  }
}

/** @type {(item: string) => string | undefined} what {a,b}, [a,b], [ab] or [^ab] lists */
function inBrackets(item) {
  const [, braced, bracketed] = /^\{(.+)\}$|^\[\^?(.+)\]$/.exec(item) ?? [];
  if (!bracketed || bracketed.includes(",")) return braced ?? bracketed;
  return bracketed.match(/.[-–].|\S/gu)?.join(",");
}
