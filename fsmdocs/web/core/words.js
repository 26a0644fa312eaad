// Words and symbols as the reader types and sees them; see automata/words.py.

import { say } from "./messages.js";
import { escapeRegex } from "./patterns.js";

export const EPSILONS = ["ε", "ϵ", "λ", "eps", "epsilon", "EMP"];

/** @type {(typed: string, alphabet: string[]) => string[]} */
export function readWord(typed, alphabet) {
  const text = typed.normalize("NFC");
  /** @param {string} symbol */
  const known = (symbol) => alphabet.includes(symbol);
  if (EPSILONS.includes(text.trim()) && ![...text.trim()].every(known)) return [];
  let symbols = [...text].filter((character) => known(character) || character.trim());
  if (hasLongSymbols(alphabet)) symbols = known(text) ? [text] : spaced(text, alphabet);
  return symbols.filter((symbol) => symbol && !EPSILONS.includes(symbol));
}

/** @type {(text: string, alphabet: string[]) => string[]} a symbol may hold spaces */
function spaced(text, alphabet) {
  const longest = alphabet
    .filter((symbol) => /\S\s+\S/.test(symbol))
    .sort((a, b) => b.length - a.length);
  const whole = longest.map((symbol) => `${escapeRegex(symbol)}(?!\\S)|`);
  return text.match(new RegExp(`${whole.join("")}\\S+`, "g")) ?? [];
}

/** @type {(alphabet: string[]) => boolean} */
export const hasLongSymbols = (alphabet) => alphabet.some((symbol) => [...symbol].length > 1);

/** @type {(symbol: string, epsilon?: string) => string} */
export const showSymbol = (symbol, epsilon = "") =>
  new Map([
    [" ", "␣"],
    ["\t", "␉"],
    ["\n", "␊"],
    ["\r", "␍"],
    ["", epsilon],
  ]).get(symbol) ?? symbol;

/** @type {(word: string[], alphabet: string[], epsilon: string) => string} */
export function showWord(word, alphabet, epsilon) {
  return (
    word.map((symbol) => showSymbol(symbol)).join(hasLongSymbols(alphabet) ? " " : "") || epsilon
  );
}

/** @type {(word: string[], most: number, alphabet: string[], epsilon: string) => string} */
export function showFront(word, most, alphabet, epsilon) {
  const front = showWord(word.slice(0, most), alphabet, epsilon);
  return word.length > most ? `${front}…` : front;
}

/** @type {(symbols: string[]) => string} with the middle of a long run left out: a, …, z */
export function shortList(symbols) {
  const codes = symbols.map((symbol) => symbol.codePointAt(0) ?? 0);
  /** @param {number} i */
  const inner = (i) =>
    symbols.length > 10 && codes[i - 1] + 1 === codes[i] && codes[i] + 1 === codes[i + 1];
  return symbols.flatMap((symbol, i) => (!inner(i) ? symbol : inner(i - 1) ? [] : "…")).join(", ");
}

/** @type {(symbol: string, alphabet: string[]) => string} */
export const notInAlphabet = (symbol, alphabet) =>
  say("“{symbol}” is not in the alphabet ({alphabet}).", { symbol, alphabet: shortList(alphabet) });

/** @type {(states: string[]) => string} */
export const setName = (states) => (states.length ? `{${states.join(",")}}` : "∅");
