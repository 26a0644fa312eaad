// A student's regex as an NFA; see automata/regular_expressions/parser.py.

import { Mistake } from "../../core/errors.js";
import { say } from "../../core/messages.js";
import { Machine } from "../finite/machine.js";
import { OPENINGS, regexSlips } from "./slips.js";
import { regexTokens } from "./tokens.js";

/** @import { Rule } from "../finite/machine.js" */
/** @import { RegexNotation, RegexToken } from "./tokens.js" */

/**
 * @typedef {(from: string) => string} RegexPart adds its states after this one, and gives its last
 * @typedef {object} ReadRegex
 * @property {Machine} nfa
 * @property {Map<string, RegexToken>} tokens for each state that a symbol leads to, what reads it
 * @property {string[]} notices
 */

/**
 * @type {(text: string, notation: RegexNotation) => ReadRegex}
 * @throws {Mistake}
 */
export const readRegex = (text, notation) => {
  const [LONGEST, DEEPEST, MOST_STATES, MOST_RULES] = [5000, 100, 2000, 50_000];
  /** @type {Record<string, number[]>} the least and most copies */
  const REPEATS = { "*": [0, Infinity], "⁺": [1, Infinity], "?": [0, 1], count: [] };
  const tooLarge = () =>
    new Mistake("written out, this is too long to check. Shorten it.", 0, text.length);
  if (text.length > LONGEST) throw tooLarge();
  if (!text.trim()) throw new Mistake("the field is empty. Write a regex in it.", 0);

  const tokens = regexTokens(text, notation);
  const notices = regexSlips(text, tokens, notation);
  for (const [index, token] of tokens.entries()) {
    if (token.sign !== "+") continue;
    // With nothing after it to unite, as in (a+b)+, it can only repeat.
    token.sign = notation.plus === "union" && OPENINGS.includes(tokens[index + 1].sign) ? "∪" : "⁺";
  }
  let at = 0;
  /** @param {string} sign */
  const take = (sign) => tokens[at].sign === sign && ++at;
  /** @type {(token: RegexToken, cause: string) => Error} */
  const mistake = ({ start, end }, cause) => new Mistake(cause, start, end);

  /** @type {string[]} */
  const states = [];
  /** @type {Rule[]} */
  const rules = [];
  /** @type {Map<string, RegexToken>} */
  const readers = new Map();

  /** @type {(sources: string[], symbols?: string[]) => string} a new state, that these lead to */
  function stateAfter(sources, symbols = [""]) {
    if (states.length >= MOST_STATES || rules.length > MOST_RULES) throw tooLarge();
    const state = String(states.length);
    states.push(state);
    for (const source of sources) for (const symbol of symbols) rules.push([source, symbol, state]);
    return state;
  }

  /** @type {(depth: number) => RegexPart} */
  function union(depth) {
    const options = [concatenation(depth)];
    while (take("∪")) options.push(concatenation(depth));
    if (options.length === 1) return options[0];
    return (from) => stateAfter(options.map((option) => option(from)));
  }

  /** @type {(depth: number) => RegexPart} */
  function concatenation(depth) {
    const factors = [postfix(depth)];
    while (take("·") || !["∪", ")", "end"].includes(tokens[at].sign)) factors.push(postfix(depth));
    return (from) => factors.reduce((state, factor) => factor(state), from);
  }

  /** @type {(depth: number) => RegexPart} */
  function postfix(depth) {
    let part = atom(depth);
    for (let nesting = depth; tokens[at].sign in REPEATS; nesting++) {
      const token = tokens[at++];
      if (nesting > DEEPEST) throw mistake(token, "this is nested too deep. Simplify it.");
      const [least = token.least ?? 0, most = token.most ?? 0] = REPEATS[token.sign];
      part = repeated(part, least, most);
    }
    return part;
  }

  /** @type {(body: RegexPart, least: number, most: number) => RegexPart} */
  function repeated(body, least, most) {
    return (from) => {
      const stops = [from];
      let again = from;
      while (stops.length <= (most === Infinity ? Math.max(least, 1) : most)) {
        again = stateAfter(stops.slice(-1));
        stops.push(body(again));
      }
      if (most === Infinity) rules.push([stops[stops.length - 1], "", again]);
      return stateAfter(stops.slice(least));
    };
  }

  /** @type {(depth: number) => RegexPart} */
  function atom(depth) {
    const token = tokens[at];
    if (take("(")) {
      if (depth >= DEEPEST) throw mistake(token, "this is nested too deep. Simplify it.");
      const inside = union(depth + 1);
      if (!take(")")) throw mistake(token, "this “(” is never closed. Add its “)”.");
      return inside;
    }
    if (take("∅")) return () => stateAfter([]);
    if (take("ε")) return (from) => stateAfter([from]);
    if (take("symbols") || take("Σ")) {
      return (from) => {
        const state = stateAfter([from], token.symbols ?? notation.alphabet);
        readers.set(state, token);
        return state;
      };
    }
    const sign = text.charAt(token.start);
    if (notation.alphabet.includes(sign))
      throw mistake(
        token,
        say("“{sign}” is read as an operator. Write \\{sign} for the symbol.", { sign }),
      );
    if (token.sign in REPEATS) throw mistake(token, `“${sign}” has nothing to repeat. Remove it.`);
    throw mistake(token, "an expression is missing here. Write ε for the empty word.");
  }

  const whole = union(0);
  if (!take("end"))
    throw mistake(tokens[at], "this “)” closes nothing. Remove it, or add its “(”.");
  const start = stateAfter([]);
  const finals = [whole(start)];
  const nfa = new Machine({
    states,
    alphabet: notation.alphabet,
    start,
    finals,
    rules,
    kind: "nfa",
  });
  return { nfa, tokens: readers, notices };
};
