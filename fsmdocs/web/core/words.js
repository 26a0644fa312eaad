// Words and symbols as the reader types and sees them; see automata/words.py.

import { say } from "./messages.js";
import { escapeRegex } from "./patterns.js";

export const EPSILONS = ["ε", "ϵ", "λ", "eps", "epsilon", "EMP"];
/** These are ε too in a rule, unless the alphabet lists them. */
export const TYPESET_EPSILON = /^(?:[𝜀𝜖𝜆]|(\$?)\\(?:epsilon|varepsilon|lambda)\1)$/u;
/** These are not ε. Where one is not in the alphabet either, ε was probably meant. */
export const EPSILON_LOOK_ALIKES = [
  ...["e", "E", "ɛ", "є", "Λ", "€", "∈"],
  ...["lambda", "Lambda", "Epsilon", "Eps", "emp", "empty", "null"],
];

/** @param {string} text */
const isNumber = (text) => /^\d{2,}$/.test(text);

/** @type {(typed: string, alphabet: string[]) => string[]} */
export function readWord(typed, alphabet) {
  const text = typed.normalize("NFC");
  /** @param {string} symbol */
  const known = (symbol) => alphabet.includes(symbol);
  /** @param {string} symbol */
  const isSymbol = (symbol) => !EPSILONS.includes(symbol);
  const characters = [...text].filter((character) => known(character) || character.trim());
  const bare = characters.join("");
  if (!isSymbol(bare) && text.includes(bare) && !characters.every(known)) return [];
  if (!hasLongSymbols(alphabet)) return characters.filter(isSymbol);
  if (known(text)) return [text];
  // Where 10 and 1 are symbols, 101 is more likely another number than those two.
  const hasNumbers = alphabet.some(isNumber);
  return spaced(text, alphabet)
    .filter(isSymbol)
    .flatMap((part) => (hasNumbers && isNumber(part) ? part : (onlySplit(part, alphabet) ?? part)));
}

/** @type {(text: string, alphabet: string[]) => string[] | undefined} if just one way spells it */
export function onlySplit(text, alphabet) {
  const symbols = new Set(alphabet);
  const ways = [...Array(text.length).fill(0), 1]; // from each place on, counted up to two
  /** @type {string[]} */
  const first = Array(text.length);
  for (let place = text.length - 1; place >= 0; place--) {
    for (const symbol of symbols) {
      if (!text.startsWith(symbol, place) || !ways[place + symbol.length]) continue;
      ways[place] = Math.min(ways[place] + ways[place + symbol.length], 2);
      first[place] = symbol;
    }
  }
  if (ways[0] !== 1) return;
  const word = [];
  for (let place = 0; place < text.length; place += first[place].length) word.push(first[place]);
  return word;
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

/** @type {(typed: string) => string} */
export const epsilonHint = (typed) =>
  EPSILON_LOOK_ALIKES.includes(typed) ? say("For the empty word, write ε.") : "";

/** @type {(symbol: string, alphabet: string[], hint?: string) => string} */
export function notInAlphabet(symbol, alphabet, hint = epsilonHint(symbol)) {
  const slots = { symbol, alphabet: shortList(alphabet) };
  return `${say("“{symbol}” is not in the alphabet ({alphabet}).", slots)} ${hint}`.trim();
}

/** @type {(states: string[]) => string} */
export const setName = (states) => (states.length ? `{${states.join(",")}}` : "∅");
