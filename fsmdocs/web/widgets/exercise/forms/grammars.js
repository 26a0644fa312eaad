// The forms of a grammar that its productions show; see tasks/forms/grammars.py.

import { listed, say } from "../../../core/messages.js";
import { showWord } from "../../../core/words.js";
import { deriving } from "../../../kinds/grammar/grammar.js";

/** @import { Production } from "../../../kinds/grammar/grammar.js" */
/** @import { TypedGrammar } from "../../../kinds/grammar/reader.js" */
/** @import { Breach, Form, FormTerms, Search } from "./form.js" */

/**
 * From a right side's shape, with V for a variable and t for a terminal, to what is wrong with it.
 * @typedef {(shape: string) => string} Fault
 */

/** @type {Fault} */
const unit = (shape) => (shape === "V" ? "{production} is a unit rule." : "");

/** @type {Fault} */
function chomsky(shape) {
  if (shape === "VV" || shape === "t") return "";
  if (shape.length > 2) return "{production} has more than two symbols on its right side.";
  return unit(shape) || "{production} has a terminal that does not stand alone.";
}

/** @type {Fault} */
function greibach(shape) {
  if (shape.startsWith("V")) return "{production} does not begin with a terminal.";
  return shape.includes("t", 1) ? "{production} has a terminal after its first symbol." : "";
}

/** @type {Fault} */
const rightLinear = (shape) =>
  /V./.test(shape) ? "{production} has a variable before its last symbol." : "";

/** @type {Fault} */
const leftLinear = (shape) =>
  /.V/.test(shape) ? "{production} has a variable after its first symbol." : "";

/** @type {(grammar: TypedGrammar, production: Production, terms: FormTerms) => string} */
export const arrow = ({ variables, alphabet }, [variable, body], { epsilon }) =>
  `${variable} → ${showWord(body, [...variables, ...alphabet], epsilon)}`;

/**
 * @param {TypedGrammar} grammar
 * @param {Production} production at fault
 * @param {FormTerms} terms
 * @param {string} message
 * @param {Record<string, string>} [more] slots
 * @returns {Breach}
 */
function breach(grammar, production, terms, message, more) {
  const slots = { production: arrow(grammar, production, terms), variable: production[0] };
  const text = say(message, { ...slots, start: grammar.start, ...more });
  return { text, place: grammar.places.get(production) };
}

/** @type {(fault: Fault) => Search<TypedGrammar>} */
const misshapen = (fault) =>
  function* (grammar, terms) {
    for (const production of grammar.productions) {
      const shape = production[1].map((each) => (grammar.variables.includes(each) ? "V" : "t"));
      const message = shape.length && fault(shape.join(""));
      if (message) yield breach(grammar, production, terms, message);
    }
  };

/** @type {Search<TypedGrammar>} a start variable that is on no right side may give ε */
function* epsilonRules(grammar, terms) {
  const { productions, start } = grammar;
  const use = productions.find(([, body]) => body.includes(start));
  for (const production of productions.filter(([, body]) => !body.length)) {
    if (production[0] !== start)
      yield breach(grammar, production, terms, "{production} is an ε rule.");
    else if (use) {
      const message = "{production} is not allowed while {start} is on a right side, as in {use}.";
      yield breach(grammar, production, terms, message, { use: arrow(grammar, use, terms) });
    }
  }
}

/** @type {(fault: Fault) => Search<TypedGrammar>} */
const notNormal = (fault) =>
  function* (grammar, terms) {
    yield* misshapen(fault)(grammar, terms);
    yield* epsilonRules(grammar, terms);
  };

/** @type {Search<TypedGrammar>} */
function* useless(grammar, terms) {
  const { productions, alphabet, start } = grammar;
  const fertile = deriving(productions, alphabet);
  const barren =
    productions.find(([variable]) => !fertile.has(variable)) ??
    productions.find(([, body]) => body.some((symbol) => !fertile.has(symbol)));
  if (barren) {
    const variable = barren.flat().find((symbol) => !fertile.has(symbol)) ?? "";
    const message = "{variable} derives no word, so {production} is of no use.";
    yield breach(grammar, barren, terms, message, { variable });
  }
  const reached = new Set([start]);
  for (const here of reached) {
    for (const [variable, body] of productions)
      if (variable === here) for (const symbol of body) reached.add(symbol);
  }
  const message = "{start} never leads to {variable}, so {production} is of no use.";
  for (const production of productions)
    if (!reached.has(production[0])) yield breach(grammar, production, terms, message);
}

/** @type {Search<TypedGrammar>} direct or indirect, and also behind variables that derive ε */
function* leftRecursion(grammar, terms) {
  const { productions, variables } = grammar;
  const nullable = deriving(productions, []);
  /** @type {Map<string, {front: string, production: Production}[]>} */
  const fronts = new Map(variables.map((variable) => [variable, []]));
  for (const production of productions) {
    for (const front of production[1]) {
      if (fronts.has(front)) fronts.get(production[0])?.push({ front, production });
      if (!nullable.has(front)) break;
    }
  }
  // A variable is safe if all that can stand at its front are. Any other leads into a cycle.
  /** @type {Production[]} */
  const needs = [...fronts].map(([variable, all]) => [variable, all.map(({ front }) => front)]);
  const safe = deriving(needs, []);
  /** @type {Map<string, Production>} */
  const path = new Map();
  let here = productions.find(([variable]) => !safe.has(variable))?.[0];
  while (here && !path.has(here)) {
    const next = fronts.get(here)?.find(({ front }) => !safe.has(front));
    if (next) path.set(here, next.production);
    here = next?.front;
  }
  if (!here) return;
  const cycle = [...path.values()].slice([...path.keys()].indexOf(here));
  const message = "With {productions}, {variable} derives a string that begins with {variable}.";
  const all = listed(cycle.map((each) => arrow(grammar, each, terms)));
  yield breach(grammar, cycle[0], terms, message, { productions: all });
}

/** @type {Record<string, Form<TypedGrammar>>} */
export const GRAMMAR_FORMS = {
  cnf: { demand: "The grammar must be in Chomsky normal form.", breaches: notNormal(chomsky) },
  gnf: { demand: "The grammar must be in Greibach normal form.", breaches: notNormal(greibach) },
  "right-linear": { demand: "The grammar must be right-linear.", breaches: misshapen(rightLinear) },
  "left-linear": { demand: "The grammar must be left-linear.", breaches: misshapen(leftLinear) },
  "no-epsilon": { demand: "The grammar must have no ε rules.", breaches: epsilonRules },
  "no-unit": { demand: "The grammar must have no unit rules.", breaches: misshapen(unit) },
  "no-useless": { demand: "The grammar must have no useless variables.", breaches: useless },
  "no-left-recursion": {
    demand: "The grammar must have no left recursion.",
    breaches: leftRecursion,
  },
};
