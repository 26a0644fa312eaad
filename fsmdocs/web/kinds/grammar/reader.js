// A student's grammar; see formats/yaml/grammar/.

import { Mistake } from "../../core/errors.js";
import { longestOf } from "../../core/patterns.js";
import { EPSILONS } from "../../core/words.js";
import { unknownSymbol } from "./slips.js";

/** @import { GrammarData, Production } from "./grammar.js" */

const LONGEST = 3000;
const ARROW = /-{1,2}>|[–—]>|=>|[→⟶]|::?=|\\(?:to|rightarrow)(?![a-z])/;
// After a capital, ' is a prime, unless it opens something like '+'.
const QUOTED = String.raw`(?<![A-Z'])'[^']*'|'[^'\sA-Z|]+'|'\|'|"[^"]*"`;
const BRACKETED = /^(?:<[^<>]+>|⟨[^⟨⟩]+⟩|\[[^\][]+\])$/;
const NAME = /^[\p{L}_\\](?:[\p{L}\p{N}_'′’.^-]|(?<=[_^])\{[^{}\s]+\})*$/u;
const TERMINAL_FIRST = /^(?:[a-z]{1,2}[A-Z]{1,2}|[a-z][A-Z][a-z])$/; // aB, but not ifStmt
const TEX_EPSILONS = ["\\epsilon", "\\varepsilon", "\\lambda"];
const TYPESET_EPSILONS = ["𝜀", "𝜖", "𝜆", ...TEX_EPSILONS.flatMap((tex) => [tex, `$${tex}$`])];

/**
 * @typedef {{text: string, start: number}} Span
 * @typedef {Span & {kind: "variable" | "terminal" | "bare", end: number}} Piece
 * @typedef {GrammarData & {places: Map<Production, {start: number, end: number}>}} TypedGrammar
 */

/** @type {(span: Span, cause: string) => Error} */
const mistake = ({ text, start }, cause) => new Mistake(cause, start, start + text.length);

/** @type {(line: string, alphabet: string[]) => string} # may be a terminal too */
function uncommented(line, alphabet) {
  const signs = line.matchAll(new RegExp(String.raw`${QUOTED}|\s(#|\/\/)\s*(\S.*)`, "g"));
  const found = [...signs].find(([, sign]) => sign);
  if (!found || found[2].startsWith("|")) return line;
  const before = line.slice(0, found.index);
  return alphabet.includes(found[1]) && !before.endsWith(" ") ? line : before.trimEnd();
}

/** @type {(text: string, alphabet: string[]) => {left: Span, right: Span}[]} */
function sides(text, alphabet) {
  /** @type {{left: Span, right: Span}[]} */
  const written = [];
  for (const { 0: typed, index: start } of text.matchAll(/(?!- )\S.*/g)) {
    if (/^(#|\/\/)/.test(typed)) continue;
    const line = uncommented(typed.trimEnd(), alphabet);
    const arrow = line.startsWith("|") ? null : ARROW.exec(line);
    const above = written.at(-1);
    /** @param {number} from */
    const rest = (from) => ({ text: line.slice(from), start: start + from });
    if (arrow) {
      const right = rest(arrow.index + arrow[0].length);
      const bare = right.text.replace(new RegExp(QUOTED, "g"), "");
      if (bare.includes(arrow[0]) && !alphabet.includes(arrow[0]))
        throw mistake(right, "this has a second arrow. Give each variable a line of its own.");
      written.push({ left: { text: line.slice(0, arrow.index).trim(), start }, right });
    } else if (above && (line.startsWith("|") || /(^|\|)$/.test(above.right.text))) {
      // A bar or arrow at the end of the line above leads here, and not to ε.
      above.right.text = above.right.text.replace(/\|$/, "");
      if (!above.right.text.trim()) written.pop();
      written.push({ left: above.left, right: rest(line.startsWith("|") ? 1 : 0) });
    } else throw mistake(rest(0), "this has no arrow. Write it like S -> AB | ε.");
  }
  return written;
}

/** @type {(left: Span, alphabet: string[]) => void} */
function checkVariable(left, alphabet) {
  const { text } = left;
  if (!text || EPSILONS.includes(text))
    throw mistake(left, "this has no variable on its left. Write one, as in S -> AB.");
  if (alphabet.includes(text))
    throw mistake(left, `“${text}” is in the alphabet, so it can't be a variable. Rename it.`);
  if (!BRACKETED.test(text) && (!NAME.test(text) || TERMINAL_FIRST.test(text)))
    throw mistake(left, `“${text}” is not one variable. If it is one name, put it in < >.`);
}

/** @type {(variables: string[], alphabet: string[]) => RegExp} */
function piecePattern(variables, alphabet) {
  const names = longestOf([...variables, ...alphabet].filter((name) => /[^ |'"]/.test(name)));
  const piece = String.raw`(\s+)|${longestOf(TYPESET_EPSILONS)}|([|∣│]|\\mid(?![a-z]))|(${names})|(${QUOTED})|.`;
  return new RegExp(piece, "gu");
}

/** @type {(right: Span, variables: string[], pattern: RegExp) => Piece[][][]} in runs */
function alternatives(right, variables, pattern) {
  /** @type {Piece[][][]} */
  const all = [[[]]];
  for (const found of right.text.matchAll(pattern)) {
    const [typed, space, bar, name, quoted] = found;
    const [runs, start] = [all[all.length - 1], right.start + found.index];
    const piece = { text: typed, start, end: start + typed.length };
    if (bar) all.push([[]]);
    else if (space) runs.push([]);
    else if (quoted) runs.at(-1)?.push({ ...piece, text: typed.slice(1, -1), kind: "terminal" });
    else if (variables.includes(typed)) runs.at(-1)?.push({ ...piece, kind: "variable" });
    else runs.at(-1)?.push({ ...piece, kind: name ? "terminal" : "bare" });
  }
  return all;
}

/** @type {(runs: Piece[][], alphabet: string[]) => string[] | undefined} nothing for ∅ */
function body(runs, alphabet) {
  /** @param {string} text */
  const isEmpty = (text) => ["", ...EPSILONS, ...TYPESET_EPSILONS].includes(text);
  /** @param {Piece[]} run */
  const spellsEpsilon = (run) =>
    isEmpty(run.map(({ text }) => text).join("")) && run.some(({ kind }) => kind === "bare");
  const pieces = runs.flatMap((run) => (spellsEpsilon(run) ? [] : run));
  const symbols = pieces.filter(({ text }) => !isEmpty(text));
  if (symbols.length === 1 && symbols[0].text === "∅" && symbols[0].kind === "bare") return;
  const unknown = symbols.find(({ text, kind }) => kind !== "variable" && !alphabet.includes(text));
  if (!unknown) return symbols.map(({ text }) => text);
  throw unknownSymbol(unknown, runs.find((run) => run.includes(unknown)) ?? [], alphabet);
}

/**
 * @type {(text: string, alphabet: string[]) => TypedGrammar}
 * @throws {Mistake}
 */
export const readGrammar = (text, alphabet) => {
  if (text.length > LONGEST) throw new Mistake("this is too long. Shorten it.", LONGEST);
  const written = sides(text, alphabet);
  if (!written.length) throw new Mistake("write a production, like S -> AB | ε.", 0);
  const variables = [...new Set(written.map(({ left }) => left.text))];
  for (const { left } of written) checkVariable(left, alphabet);
  const pattern = piecePattern(variables, alphabet);
  const cut = written.map(({ right }) => alternatives(right, variables, pattern));

  // AB is two variables if A and B have productions, unless spaces show it used as one.
  const runs = cut.flat(2).filter((run) => run.length);
  const isSpaced =
    cut.flat().some((each) => each.filter((run) => run.length).length > 1) &&
    runs.every((run) => run.length === 1 || run.every(({ kind }) => kind !== "variable"));
  const whole = [variables[0], ...(isSpaced ? runs.map(([first]) => first.text) : [])];
  for (const { left } of written) {
    const isSeveral = /^[A-Z]{2,}$/.test(left.text) && !whole.includes(left.text);
    if (isSeveral && [...left.text].every((letter) => variables.includes(letter)))
      throw mistake(left, `“${left.text}” is several variables. Only one may be on the left.`);
  }

  /** @type {TypedGrammar["places"]} */
  const places = new Map();
  const seen = new Set();
  for (const [index, { left }] of written.entries()) {
    for (const alternative of cut[index]) {
      const [symbols, pieces] = [body(alternative, alphabet), alternative.flat()];
      const key = JSON.stringify([left.text, symbols]);
      if (!symbols || seen.has(key)) continue;
      seen.add(key);
      // An empty right side has only its variable to point at.
      const end = pieces.at(-1)?.end ?? left.start + left.text.length;
      places.set([left.text, symbols], { start: (pieces[0] ?? left).start, end });
    }
  }
  return { variables, alphabet, productions: [...places.keys()], start: variables[0], places };
};
