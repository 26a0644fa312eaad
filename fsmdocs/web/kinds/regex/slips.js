// What a student's regex may not have meant; see doubts.py, hints.py and plus.py in
// automata/regular_expressions/.

import { say } from "../../core/messages.js";
import { EPSILON_LOOK_ALIKES } from "../../core/words.js";

/** @import { RegexNotation, RegexToken } from "./tokens.js" */

export const OPENINGS = ["symbols", "ε", "(", "∅", "Σ"];

/** @type {(text: string, start: number) => string} for a symbol that is not in the alphabet */
export function hintAt(text, start) {
  const wholeWord = "A regex always matches the whole word, so leave an anchor out.";
  const emptyWord = "For the empty word, write ε.";
  const range = "For a range, write a class such as [a-z].";
  /** @type {[RegExp, string][]} the first fit counts */
  const hints = [
    [/(?<![^(|∪+\s])\^(?![^)|∪+\s])|(?<![^(|∪\s])\^/y, wholeWord],
    [/\^|ⁿ/y, "For a power, write a number, as in a^3."],
    [/(?<![^(|∪+\s])[$!€∈](?![^)|∪+\s])|Λ/y, emptyWord],
    [/\$(?=\s*(?:[)|∪]|$))/y, wholeWord],
    [/\.(?=\.\.)|…|(?<=[0-8])[-–](?=9)|(?<=a)[-–](?=[fz])|(?<=A)[-–](?=[FZ])/y, range],
    [/\./y, "For any symbol of the alphabet, write Σ; for concatenation, write ·."],
    [/[Φφϕ]/y, "For the empty language, write ∅."],
    [/∨|(?<=\s)U(?=\s)|(?<=\(\w),(?=\s*\w\))/y, "For union, write ∪ or |."],
    [
      /[∩¬∖]|(?<=[Σ∑])[-−]|~(?=\()/y,
      "A regex has no intersection, complement or difference, but [^ab] is any symbol except a and b.",
    ],
    [new RegExp(`(?:${EPSILON_LOOK_ALIKES.join("|")})(?![A-Za-z])`, "y"), emptyWord],
    [/[U,]/y, "For union, write ∪ or |."],
  ];
  const found = hints.find(([pattern]) => Object.assign(pattern, { lastIndex: start }).test(text));
  return found?.[1] ?? "";
}

/** @type {(text: string, tokens: RegexToken[], notation: RegexNotation) => string[]} each + is still + */
export function regexSlips(text, tokens, notation) {
  /** @type {Map<string, string>} one notice for each sign, where it first arises */
  const repeats = new Map();
  for (const [n, token] of tokens.entries()) {
    const typed = text.slice(token.start, token.end);
    const slip = !repeats.has(typed) && repeatSlip(text, token, tokens[n - 1], notation.alphabet);
    if (slip) repeats.set(typed, slip);
  }
  return [...repeats.values(), ...plusSlips(tokens, notation)];
}

/** @type {(text: string, token: RegexToken, before: RegexToken | undefined, alphabet: string[]) => string | undefined} */
function repeatSlip(text, { sign, start, end }, before, alphabet) {
  const [typed, place] = [text.slice(start, end), start + 1];
  if (
    sign === "?" &&
    before &&
    ["+", "count"].includes(before.sign) &&
    "+}".includes(text[before.end - 1])
  )
    return say(
      "Character {place}: “?” makes what is before it optional. For that, put parentheses round it; for a lazy repeat, which has the same words, leave the ? out.",
      { place },
    );
  if (sign !== "count") return;
  if (typed.replaceAll(" ", "") === "{0,1}" && alphabet.some((a) => a === "0" || a === "1"))
    return say(
      "Character {place}: {typed} is read as a count. For at most one, write ?; for the set, write [01].",
      { place, typed },
    );
  if (/^\^\d\d+$/.test(typed) && [...typed.slice(2)].every((digit) => alphabet.includes(digit)))
    return say(
      "Character {place}: {typed} is read as one power. For that, write {whole}; for a power and then symbols, write {split}.",
      { place, typed, whole: `^{${typed.slice(1)}}`, split: `^{${typed[1]}}${typed.slice(2)}` },
    );
}

/** @type {(tokens: RegexToken[], notation: RegexNotation) => Generator<string>} */
function* plusSlips(tokens, { plus, alphabet }) {
  /** @param {boolean} isBetween */
  const first = (isBetween) =>
    tokens.find(
      ({ sign }, n) => sign === "+" && OPENINGS.includes(tokens[n + 1].sign) === isBetween,
    );
  const [between, ending] = [first(true), first(false)];
  const hasBar = tokens.some(({ sign }) => sign === "∪");
  const place = (between?.start ?? 0) + 1;
  if (between && plus === "union" && ending)
    yield say(
      "“+” is read as union at character {union}, and as “one or more” at character {repeat}. Write | for union, and ^+ for “one or more”.",
      { union: place, repeat: ending.start + 1 },
    );
  else if (between && plus === "union" && hasBar)
    yield say("“+” is read as union at character {place}. For “one or more”, write ^+.", { place });
  else if (between && plus === "repeat" && !hasBar && !ending)
    yield say("“+” is read as “one or more” at character {place}. For union, write |.", { place });
  const isUsed = tokens.some(({ symbols }) => symbols?.includes("+"));
  if ((between || ending) && alphabet.includes("+") && !isUsed)
    yield say("“+” is read as an operator. For the symbol of the alphabet, write \\+.");
}
