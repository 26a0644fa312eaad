// Words with powers, as a proof writes them: a^5 b^5, a^p b^{p+1}, (ab)^p and a⁵.

import { Mistake } from "../../core/errors.js";
import { EPSILONS, hasLongSymbols, notInAlphabet, showSymbol } from "../../core/words.js";
import { raised } from "./pieces.js";

const LONGEST = 200;
const RAISED = /^[⁰¹²³⁴⁵⁶⁷⁸⁹ᵖ⁺]+/;
const CLOSERS = new Map([
  ["(", ")"],
  ["{", "}"],
]);
const FACTOR = /(\d+|p)(?:\^(\d+|p)|(!))?/g;
const ONE = String.raw`(?:\d+(?!\d)|p)(?:\^(?:\d+(?!\d)|p)|!)?`;
const SUM = new RegExp(`^${ONE}(?:[-+*]?${ONE})*$`);
const HOW = "Write a power as ^3, ^p or ^{2p+1}, and a space after it if a digit comes next.";

/** @type {(n: number) => number} */
const factorial = (n) => (n > 20 ? Infinity : n > 1 ? n * factorial(n - 1) : 1);

/** @type {(typed: string, p: number) => number} a sum of products, such as 2p+1, p^2 or p! */
function evaluate(typed, p) {
  const text = typed.replace(/\s/g, "").replace(/−/g, "-");
  if (!SUM.test(text)) throw new Mistake(`“${typed}” is not a power that can be read. ${HOW}`);
  const value = (/** @type {string} */ atom) => (atom === "p" ? p : +atom);
  let sum = 0;
  for (const term of text.split(/(?=[-+])/)) {
    let product = term.startsWith("-") ? -1 : 1;
    for (const [, base, exponent = "1", bang] of term.matchAll(FACTOR))
      product *= bang ? factorial(value(base)) : value(base) ** value(exponent);
    sum += product;
  }
  if (sum < 0) throw new Mistake(`The power ${typed} is negative when p = ${p}.`);
  return sum;
}

/** @type {(rest: string, alphabet: string[]) => [typed: string, exponent: string] | null} */
function powerAt(rest, alphabet) {
  const [high] = RAISED.exec(rest) ?? [];
  if (high && !alphabet.includes(high[0])) return [high, high.normalize("NFKC")];
  const found = /^\^\s*(?:\{([^}]*)\}|\(([^)]*)\)|(\d*p|\d+))/.exec(rest);
  // Where ^ is a symbol, it makes a power only before something that is not one.
  const next = rest.slice(1).trimStart();
  const isSymbol = alphabet.includes("^") && alphabet.some((each) => next.startsWith(each));
  return found && !isSymbol ? [found[0], found[1] ?? found[2] ?? found[3]] : null;
}

/** @type {(length: number) => void} */
function checkLength(length) {
  if (!(length <= LONGEST)) throw new Mistake(`Here a word can have at most ${LONGEST} symbols.`);
}

/** @type {(rest: string, alphabet: string[]) => Mistake} */
function foreign(rest, alphabet) {
  if (rest.startsWith("^")) return new Mistake(HOW);
  const [symbol] = hasLongSymbols(alphabet) ? rest.split(/[\s^]/) : rest;
  const braces = "+-".includes(symbol) ? " A sum in a power needs braces: ^{p+1}." : "";
  return new Mistake(notInAlphabet(symbol, alphabet) + braces);
}

/**
 * @param {string} typed
 * @param {string[]} alphabet
 * @param {number} p
 * @returns {string[]}
 * @throws {Mistake}
 */
export function readPowers(typed, alphabet, p) {
  const longestFirst = alphabet.toSorted((a, b) => b.length - a.length);
  /** @type {string[]} */
  const word = [];
  /** @type {{closer?: string, start: number}[]} */
  const open = [];
  /** @type {number | undefined} where the symbol or group that a power would repeat begins */
  let base;
  for (let rest = typed.normalize("NFC"); rest; checkLength(word.length)) {
    const power = powerAt(rest, alphabet);
    const symbol = longestFirst.find((each) => rest.startsWith(each));
    if (power) {
      if (base === undefined) throw new Mistake(HOW);
      const [repeated, times] = [word.splice(base), evaluate(power[1], p)];
      checkLength(word.length + Math.max(repeated.length, 1) * times);
      word.push(...Array(times).fill(repeated).flat());
      base = undefined;
    } else if (symbol) {
      base = word.push(symbol) - 1;
    } else if (CLOSERS.has(rest[0])) {
      open.push({ closer: CLOSERS.get(rest[0]), start: word.length });
      base = undefined;
    } else if (rest[0] === open.at(-1)?.closer) {
      base = open.pop()?.start;
    } else if (rest[0].trim() && !EPSILONS.includes(rest[0])) {
      throw foreign(rest, alphabet);
    }
    rest = rest.slice((power?.[0] ?? symbol ?? rest[0]).length);
  }
  if (open.length) throw new Mistake(`A closing “${open.at(-1)?.closer}” is missing.`);
  return word;
}

/** @type {(word: string[], alphabet: string[], epsilon: string) => string} runs as powers */
export function showPowers(word, alphabet, epsilon) {
  const runs = [];
  for (let start = 0, stop = 0; start < word.length; start = stop) {
    while (word[stop] === word[start]) stop++;
    const [symbol, length] = [showSymbol(word[start]), stop - start];
    if (length > 2) runs.push(symbol + raised(length));
    else runs.push(...Array(length).fill(symbol));
  }
  const shown = runs.length > 40 ? [...runs.slice(0, 40), "…"] : runs;
  return shown.join(hasLongSymbols(alphabet) ? " " : "") || epsilon;
}
