// Cutting a regex into tokens: the common notation of automata/regular_expressions/scanner.py.

import { Mistake } from "../../core/errors.js";
import { longestOf } from "../../core/patterns.js";
import { notInAlphabet, onlySplit } from "../../core/words.js";
import { hintAt } from "./slips.js";

/**
 * @typedef {object} RegexNotation
 * @property {string[]} alphabet
 * @property {Record<string, string[]>} classes
 * @property {"union" | "repeat"} plus
 *
 * @typedef {object} RegexToken
 * @property {string} sign an operator, "symbols" for any one of them, "ε", "count" or "end"
 * @property {number} start
 * @property {number} end
 * @property {string[]} [symbols]
 * @property {number} [least] of a count
 * @property {number} [most]
 */

/** @type {(text: string, notation: RegexNotation) => RegexToken[]} */
export const regexTokens = (text, notation) => {
  const { alphabet, classes } = notation;
  const SIGNS = { "∪": "∪|∣⋃", "·": "·∘", "*": "*∗⋆", ε: "εϵλ" };
  // Look-alikes, which the alphabet can claim as symbols.
  const TWINS = { Σ: "∑", "∅": "øØ⌀", ε: "ɛ𝜀𝜖𝜆", "∪": "｜│", "·": "⋅∙•◦", "*": "＊" };
  const COMMANDS = {
    "∪": ["cup", "mid"],
    "·": ["cdot", "circ"],
    "*": ["ast", "star"],
    Σ: ["Sigma"],
    "∅": ["emptyset", "varnothing"],
    ε: ["epsilon", "varepsilon", "lambda"],
  };
  /** @type {Record<string, RegExp>} */
  const SHORTHANDS = { d: /^\d$/, w: /^\w$/, s: /^[ \t\n\r]$/ };
  /** @type {Record<string, string>} */
  const BLANKS = { n: "\n", t: "\t", r: "\r" };
  const LONG = String.raw`⟨(?:\\.|[^\\⟩])+⟩`;
  const CHARACTER = String.raw`\\[^dwsDWS]|[^\\]`;
  const MEMBER = String.raw`(?:\w[-–]\w|[^\s,\{\}\\εϵλ])`;

  /** @type {RegexToken[]} */
  const tokens = [];
  const sets = new Set(); // those met so far, as typed
  let [start, end] = [0, 0];

  /** @type {(cause: string) => never} */
  const refuse = (cause) => {
    throw new Mistake(cause, start, end);
  };
  /** @type {(table: Record<string, string | string[]>, typed: string) => string | undefined} */
  const signIn = (table, typed) => Object.keys(table).find((sign) => table[sign].includes(typed));
  const followsOperand = () => !["(", "∪", "·"].includes(tokens.at(-1)?.sign ?? "(");
  /** @param {string} typed */
  const listed = (typed) =>
    alphabet.includes(typed)
      ? [typed]
      : refuse(notInAlphabet(typed, alphabet, hintAt(text, start)));
  /** @param {string} name */
  const named = (name) =>
    Object.hasOwn(classes, name) && !alphabet.includes(name) ? classes[name] : listed(name);
  /** @param {string} typed */
  const long = (typed) => named(typed.slice(1, -1).replace(/\\(.)/gu, "$1"));
  /** @param {string} typed */
  const unescaped = (typed) => typed.replace(/^\\(.)/su, (_, after) => BLANKS[after] ?? after);
  /** @param {string} letter */
  const shorthand = (letter) =>
    alphabet.filter((a) => SHORTHANDS[letter.toLowerCase()].test(a) === letter >= "a");

  /** @type {(first: string, last: string) => string[]} */
  function range(first, last) {
    if (first > last) refuse(`the range ${first}-${last} runs backward. Write ${last}-${first}.`);
    return alphabet.filter((a) => [...a].length === 1 && first <= a && a <= last);
  }

  /** @type {(members: string[], negated?: boolean) => Partial<RegexToken>} */
  function oneOf(members, negated = false) {
    const symbols = alphabet.filter((symbol) => members.includes(symbol) !== negated);
    if (!symbols.length && !negated) refuse("no symbol of this is in the alphabet. Correct it.");
    return { sign: "symbols", symbols };
  }

  /** @type {(inside: string) => string[]} */
  function bracketed(inside) {
    const item = `(${LONG})|(${CHARACTER})[-–](${CHARACTER})|\\\\([dwsDWS])|${CHARACTER}`;
    return [...inside.matchAll(new RegExp(item, "gsu"))].flatMap(
      ([typed, name, first, last, letter]) => {
        if (name) return long(name);
        if (first) return range(unescaped(first), unescaped(last));
        return letter ? shorthand(letter) : listed(unescaped(typed));
      },
    );
  }

  /** @type {(inside: string) => string[]} */
  const braced = (inside) =>
    [...inside.matchAll(/([^\s,])[-–]([^\s,])|[^\s,]/gu)].flatMap(([typed, first, last]) =>
      first ? range(first, last) : listed(typed),
    );

  /** @type {(least: string, most?: string) => Partial<RegexToken>} */
  function count(least, most = least) {
    if (most && +most < +least) refuse(`this count runs backward. Write {${most},${least}}.`);
    return { sign: "count", least: +least, most: most ? +most : Infinity };
  }

  /** @param {string[]} found {0,1} is a set with nothing to count, if starred, or if it was one */
  function bracedCount([typed, least, comma, most]) {
    const isStarred = /[*∗^⁺]/.test(text.charAt(end)) && least === "0" && most === "1";
    if (!followsOperand() || isStarred || sets.has(typed.replace(/\s/g, ""))) return;
    return count(least || "0", comma ? most : least);
  }

  /** @param {string[]} found */
  function set([typed, inside]) {
    if (followsOperand() && !sets.size && /^\{\w\}$/.test(typed))
      refuse(`a count is a number, as in a{3}. For the symbol, write ${inside} alone.`);
    sets.add(typed.replace(/\s/g, ""));
    return oneOf(braced(inside));
  }

  /** @param {string[]} found */
  function power([typed]) {
    if (!typed.includes("{") && (!followsOperand() || alphabet.includes(typed[0]))) return;
    const exponent = typed.replace(/[\^{}\s]/g, "").normalize("NFKC");
    return /\d/.test(exponent) ? count(exponent) : { sign: exponent === "+" ? "⁺" : "*" };
  }

  /** @param {string[]} found */
  function escaped([typed, name]) {
    const sign = signIn(COMMANDS, name);
    if (sign) return { sign };
    const [first] = name;
    const isShorthand = first.toLowerCase() in SHORTHANDS;
    if ([...name].length > (isShorthand || first in BLANKS ? 2 : 1) && !"eE".includes(first))
      refuse(`“${typed}” is not read here. Write the sign itself, or take the backslash out.`);
    end = start + 1 + first.length;
    const members = isShorthand ? shorthand(first.toLowerCase()) : [BLANKS[first]];
    if (alphabet.includes(first) && !members.some((symbol) => alphabet.includes(symbol)))
      return oneOf([first]);
    return isShorthand ? oneOf(members, first < "a") : oneOf(listed(BLANKS[first] ?? first));
  }

  /** @param {string[]} found */
  function character([typed]) {
    if (typed === "[") refuse("this “[” is never closed. Add its “]”.");
    if ("{}".includes(typed))
      refuse("braces hold a count, a{3}, or symbols, {a,b}. For words, write (ab|ba).");
    if ("]⟨⟩\\".includes(typed)) refuse(`“${typed}” stands alone. Remove it.`);
    if ("()+⁺?∅Σ".includes(typed)) return { sign: typed };
    const sign = signIn(SIGNS, typed) ?? (alphabet.includes(typed) ? "" : signIn(TWINS, typed));
    return sign ? { sign } : oneOf(listed(typed));
  }

  const names = Object.keys(classes).filter((name) => !alphabet.includes(name));
  // A long symbol needs no ⟨ ⟩ if its characters can't be read one at a time.
  const short = [...names, ...alphabet.filter((symbol) => [...symbol].length === 1)];
  const bare = alphabet.filter((a) => /^[\w!#%&:;<=>@/~-]{2,}$/.test(a) && !onlySplit(a, short));
  const anyName = longestOf([...names, ...bare]);
  const braces = String.raw`\{\s*(${MEMBER}(?:\s*,\s*${MEMBER})*)\s*\}`;
  /**
   * At each place the first form that fits is taken. A form declines by giving no token.
   * @type {[RegExp, (found: string[]) => Partial<RegexToken> | undefined][]}
   */
  const forms = [
    [/\s+/uy, () => ({})],
    [new RegExp(LONG, "uy"), ([typed]) => oneOf(long(typed))],
    [/(?<![\p{L}\p{N}_])(?:eps|epsilon|EMP)(?![\p{L}\p{N}_])/uy, () => ({ sign: "ε" })],
    [new RegExp(`(${anyName})|\\{(${anyName})\\}`, "uy"), ([, a, b]) => oneOf(named(a ?? b))],
    [/\^(?:\d+|[*∗+]|\{\s*(?:\d+|[*∗+])\s*\})|[⁰¹²³⁴⁵⁶⁷⁸⁹]+/uy, power],
    [/\[(\^?)(\]?(?:\\.|[^\\\]])*)\]/suy, ([, not, inside]) => oneOf(bracketed(inside), !!not)],
    [new RegExp(`Σ\\s*[-−–∖]\\s*${braces}`, "uy"), ([, inside]) => oneOf(braced(inside), true)],
    [/\{\s*(?=,?\s*\d)(\d*)\s*(?:(,)\s*(\d*)\s*)?\}/uy, bracedCount],
    [new RegExp(braces, "uy"), set],
    [/\{\s*\}/uy, () => ({ sign: "∅" })],
    [/\\([A-Za-z]+|.)/suy, escaped],
    [/./suy, character],
  ];

  for (; start < text.length; start = end) {
    for (const [form, read] of forms) {
      form.lastIndex = start;
      const found = form.exec(text);
      if (!found) continue;
      end = form.lastIndex;
      const token = read(found);
      if (!token) continue;
      if (token.sign) tokens.push({ ...token, sign: token.sign, start, end });
      break;
    }
  }
  return [...tokens, { sign: "end", start, end }];
};
