// What a student's grammar may not have meant; see formats/yaml/grammar/slips.py.

import { Mistake } from "../../core/errors.js";
import { say } from "../../core/messages.js";
import { epsilonHint, notInAlphabet } from "../../core/words.js";
import { deriving } from "./grammar.js";

/** @import { GrammarData } from "./grammar.js" */
/** @import { Piece } from "./reader.js" */

// Names such as <term>, A_2 and S', which fall apart into signs if they are not variables.
const NAMES = /<\p{L}[^<>]*>|⟨[^⟨⟩]+⟩|\p{Lu}(?:_\{\w+\}|_?\d+|_\p{L}|[₀-₉]+|['′’]+)?/gu;
const WORDS = new RegExp(String.raw`\p{Lu}\p{Ll}{2,}|${NAMES.source}`, "gu");

/** @type {(sign: string) => string} for the notation of other kinds of grammar, and of regexes */
function notationHint(sign) {
  if ("*?[]{}".includes(sign))
    return say("A grammar has no sign for a repeat or an option. Write A -> aA | ε.");
  if (sign === "+") return say("Write | between alternatives, and a repeat as A -> aA | a.");
  if ("/∪,".includes(sign)) return say("Write | between alternatives.");
  if ("()".includes(sign)) return say("Brackets don't group here. Give that part a variable.");
  if ("-–.…".includes(sign)) return say("A grammar has no ranges. Write each alternative out.");
  return epsilonHint(sign);
}

/**
 * A symbol that is neither a variable nor in the alphabet, with what was probably meant.
 * @type {(unknown: Piece, run: Piece[], alphabet: string[]) => Mistake} a run has no space in it
 */
export function unknownSymbol(unknown, run, alphabet) {
  const { text, start, end } = unknown;
  if (unknown.kind !== "bare") return new Mistake(notInAlphabet(text, alphabet), start, end);
  // A quoted terminal is no part of a name.
  const typed = run.map((piece) => piece.text.padEnd(piece.end - piece.start, "·")).join("");
  const from = run[0].start;
  const foreign = run.filter(({ kind }) => kind === "bare");
  if (epsilonHint(typed) || (/^\p{Ll}+$/u.test(typed) && foreign.length > 1))
    return new Mistake(notInAlphabet(typed, alphabet), from, from + typed.length);
  // Term is a name, but Sab is a variable and two terminals.
  const names = foreign.filter((piece) => /\p{Ll}/u.test(piece.text)).length > 1 ? WORDS : NAMES;
  for (const { 0: name, index } of typed.matchAll(names)) {
    const [first, last] = [from + index, from + index + name.length];
    const message = "{name} has no production. Give it one, or correct it.";
    if (first <= start && start < last) return new Mistake(say(message, { name }), first, last);
  }
  return new Mistake(notInAlphabet(text, alphabet, notationHint(text)), start, end);
}

/** @type {(grammar: GrammarData) => string[]} */
export function grammarNotices({ variables, alphabet, productions, start }) {
  const letters = [...variables, ...alphabet];
  const notices = variables
    .filter((name) => name !== start && /\p{Lu}/u.test(name) && [...name].length > 1)
    .filter((name) => [...name].every((letter) => letters.includes(letter)))
    .map((name) =>
      say("“{name}” is read as one variable, since only one may be on the left.", { name }),
    );
  if (deriving(productions, alphabet).has(start)) return notices;
  const message = "No derivation from {start} ends. Add a right side with no variable.";
  return [...notices, say(message, { start })];
}
