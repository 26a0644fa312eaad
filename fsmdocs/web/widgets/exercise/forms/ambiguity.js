// The form `unambiguous`: a search for a word with two parse trees. See tasks/forms/ambiguity.py.

import { say } from "../../../core/messages.js";
import { showWord } from "../../../core/words.js";
import { Grammar } from "../../../kinds/grammar/grammar.js";
import { rewritingOrder, smallestTrees } from "../../../kinds/grammar/parse-trees.js";
import { arrow } from "./grammars.js";

/** @import { TypedGrammar } from "../../../kinds/grammar/reader.js" */
/** @import { Form, Search } from "./form.js" */

// The bounds of the search. Python has the same, so that both find the same word.
const LONGEST = 40;
const MOST_SYMBOLS = 300_000;

const LOOKING = "Looking for a word with two parse trees…";

/** @type {(grammar: TypedGrammar) => Generator<string, Map<string, string[]>>} by symbol */
function* shortestWords({ alphabet, productions }) {
  const words = new Map(alphabet.map((symbol) => [symbol, [symbol]]));
  for (let isGrowing = true; isGrowing; yield LOOKING) {
    isGrowing = false;
    for (const [variable, body] of productions) {
      if (!body.every((symbol) => words.has(symbol))) continue;
      const word = body.flatMap((symbol) => words.get(symbol) ?? []);
      if (word.length >= (words.get(variable)?.length ?? LONGEST + 1)) continue;
      words.set(variable, word);
      isGrowing = true;
    }
  }
  return words;
}

/**
 * It follows every leftmost derivation, in order of the shortest word that it can still give.
 * Two that meet in one sentential form give that word two trees. None is shorter than `cleared`.
 * @type {(grammar: TypedGrammar) => Generator<string, {found?: string[], cleared: number}>}
 */
function* search(grammar) {
  const { variables, productions, start } = grammar;
  const shortest = yield* shortestWords(grammar);
  /** @param {string[]} form */
  const wordOf = (form) => form.flatMap((symbol) => shortest.get(symbol) ?? []);
  /** @type {Map<string, {body: string[], growth: number}[]>} */
  const choices = new Map(variables.map((variable) => [variable, []]));
  for (const [variable, body] of productions) {
    const growth = wordOf(body).length - wordOf([variable]).length;
    if ([variable, ...body].every((symbol) => shortest.has(symbol)))
      choices.get(variable)?.push({ body, growth });
  }
  /** @type {string[][][]} */
  const byLength = Array.from({ length: LONGEST + 1 }, () => []);
  if (shortest.has(start)) byLength[wordOf([start]).length].push([start]);
  let symbols = 0;
  for (const [length, forms] of byLength.entries()) {
    const seen = new Set();
    for (const form of forms) {
      const key = JSON.stringify(form);
      if (seen.has(key)) return { found: wordOf(form), cleared: length };
      seen.add(key);
      const place = form.findIndex((symbol) => choices.has(symbol));
      for (const { body, growth } of choices.get(form[place]) ?? []) {
        symbols += form.length + body.length;
        if (symbols > MOST_SYMBOLS) return { cleared: length };
        byLength[length + growth]?.push(form.toSpliced(place, 1, ...body));
      }
      yield LOOKING;
    }
  }
  return { cleared: LONGEST + 1 };
}

/** @type {Search<TypedGrammar>} */
function* twoTrees(data, terms) {
  const { members, settings, epsilon } = terms;
  const { found, cleared } = yield* search(data);
  const grammar = new Grammar(data, settings.maxParseSteps);
  for (const word of found ? [found] : members) {
    yield LOOKING;
    const trees = word.length < cleared ? [] : smallestTrees(grammar, word, settings.maxSteps);
    if (trees.length < 2) continue;
    const shown = showWord(word, data.alphabet, epsilon);
    const text = say("The word {word} has two parse trees.", { word: shown });
    const [first, second] = trees.map((tree) =>
      tree ? rewritingOrder(tree, true).map((node) => tree[node].production) : [],
    );
    const step = first.findIndex((production, index) => production !== second[index]);
    const [one, other] = [first[step], second[step]];
    if (one && other) {
      const slots = { one: arrow(data, one, terms), other: arrow(data, other, terms) };
      const parting = say("One uses {one} where the other uses {other}.", slots);
      yield { text: `${text} ${parting}`, word, trees: true, place: data.places.get(other) };
    } else yield { text, word }; // the trees are too large to draw
  }
}

/** @type {Form<TypedGrammar>} */
export const UNAMBIGUOUS = {
  demand: "The grammar must be unambiguous.",
  breaches: twoTrees,
  comesLast: true,
  caveat: "No word that was tried has two parse trees, but a longer one might.",
};
