// The steps that show a word on a grammar; see constructions/context_free/derive.py.

import { OverLimit } from "../../core/errors.js";
import { agree, listed, say } from "../../core/messages.js";
import { showFront, showSymbol } from "../../core/words.js";
import { rewritingOrder, smallestTrees } from "./parse-trees.js";

/** @import { Grammar, Production, Prospect } from "./grammar.js" */
/** @import { ParseNode } from "./parse-trees.js" */

/**
 * @typedef {object} GrammarSettings
 * @property {string} method
 * @property {string} epsilon
 * @property {number} maxSteps
 * @property {number} maxNodes of a tree that is drawn
 * @property {number} maxParseSteps
 * @property {Record<string, string>} wording
 *
 * @typedef {object} DeriveStep
 * @property {string} caption
 * @property {Production[]} [productions] to be marked
 * @property {number} [tree] which is being derived
 * @property {number} [done] how many of its variables have been rewritten
 * @property {number} [node] the one that this step rewrites
 * @property {number} [read] how much of a word outside the language has been read
 */

const MOST_SPELLED = 30;

export class GrammarNarration {
  /** @type {ParseNode[][]} */
  trees = [];
  /** @type {number[][]} for each tree, its variables in their turn */
  orders = [];
  /** @type {DeriveStep[]} */
  steps = [];
  /** @type {boolean | undefined} */
  isWord;

  /**
   * @param {Grammar} grammar
   * @param {string[]} word
   * @param {GrammarSettings} settings
   */
  constructor(grammar, word, settings) {
    this.grammar = grammar;
    this.word = word;
    this.settings = settings;
    try {
      const prospects = grammar.prospects(word);
      this.isWord = prospects[word.length]?.isWord ?? false;
      this.steps = [...(this.isWord ? this.deriving() : this.failing(prospects))];
    } catch (error) {
      if (!(error instanceof OverLimit)) throw error;
      this.steps = [{ caption: this.phrase(this.isWord ? "too_large" : "undecided") }];
    }
  }

  /** @type {(key: string, more?: Record<string, string>) => string} */
  phrase(key, more) {
    const { wording, method: side } = this.settings;
    const word = this.spelled(this.word);
    return say(wording[key], { word, start: this.grammar.start, side, ...more });
  }

  /** @type {(symbols: string[], variables?: string[]) => string} */
  spelled(symbols, variables = []) {
    const alphabet = [...this.grammar.alphabet, ...variables];
    return showFront(symbols, MOST_SPELLED, alphabet, this.settings.epsilon);
  }

  /** @returns {Generator<DeriveStep>} */
  *deriving() {
    const found = smallestTrees(this.grammar, this.word, this.settings.maxSteps);
    let steps = 0;
    for (const tree of found.filter((each) => each !== null)) {
      const order = rewritingOrder(tree, this.settings.method === "leftmost");
      steps += order.length + 2;
      if (steps > this.settings.maxSteps || tree.length > this.settings.maxNodes) break;
      this.trees.push(tree);
      this.orders.push(order);
    }
    if (!this.trees.length) throw new OverLimit();

    yield { caption: this.phrase("begin"), tree: 0, done: 0 };
    yield* this.rewriting(0);
    const endings = ["only_tree", "second_too_large", "second_follows"];
    const ending = this.phrase(endings[found.length + this.trees.length - 2]);
    yield { caption: `${this.phrase("derived")} ${ending}`, tree: 0, done: this.orders[0].length };
    if (this.trees.length === 1) return;
    yield { caption: this.phrase("begin_again"), tree: 1, done: 0 };
    yield* this.rewriting(1);
    yield { caption: this.phrase("ambiguous"), tree: 1, done: this.orders[1].length };
  }

  /** @type {(which: number) => Generator<DeriveStep>} */
  *rewriting(which) {
    const [tree, form] = [this.trees[which], [0]];
    let hasParted = false;
    for (const [step, index] of this.orders[which].entries()) {
      const node = tree[index];
      const production = /** @type {Production} */ (node.production);
      const erases = !production[1].length;
      form.splice(form.indexOf(index), 1, ...(erases ? [] : node.children));
      const symbols = form.map((each) => tree[each].symbol);
      const sentences = [
        this.phrase(erases ? "erase" : "rewrite", {
          production: this.arrow(production),
          form: this.spelled(symbols, this.grammar.variables),
        }),
        erases ? this.phrase("yields_nothing") : this.reason(tree, node),
      ];
      const first = this.trees[0][this.orders[0][step]]?.production;
      if (!hasParted && first && first !== production) {
        sentences.push(this.phrase("parting", { production: this.arrow(first) }));
        hasParted = true;
      }
      const caption = sentences.join(" ");
      yield { caption, productions: [production], tree: which, done: step + 1, node: index };
    }
  }

  /** @param {Production} production */
  arrow([variable, body]) {
    return `${variable} → ${this.spelled(body, this.grammar.variables)}`;
  }

  /** @type {(tree: ParseNode[], node: ParseNode) => string} */
  reason(tree, node) {
    /** @param {ParseNode} each */
    const share = (each) => this.spelled(this.word.slice(each.start, each.stop));
    const added = node.children.map((child) => tree[child]).filter((each) => each.production);
    const through = agree(added, "yields_through_one", "yields_through_many");
    return this.phrase(added.length ? through : "yields_terminals", {
      variable: node.symbol,
      share: share(node),
      new: listed(added.map((each) => each.symbol)),
      shares: listed(added.map(share)),
    });
  }

  /** @type {(prospects: Prospect[]) => Generator<DeriveStep>} */
  *failing(prospects) {
    if (!prospects.length) {
      yield { caption: this.phrase("empty_language") };
      return;
    }
    /** @param {string} symbol */
    const quoted = (symbol) => `“${showSymbol(symbol)}”`;
    /** @type {(read: number, sentence: string, symbol?: string) => DeriveStep} */
    const step = (read, sentence, symbol = "") => {
      const { terminals, productions, isWord } = prospects[read];
      const options = [
        ...terminals.map(quoted),
        ...(isWord ? [this.settings.wording.the_end] : []),
      ];
      const next = listed(options, "or");
      const prefix = this.spelled(this.word.slice(0, read));
      return { caption: this.phrase(sentence, { prefix, next, symbol }), productions, read };
    };
    for (const read of prospects.keys()) yield step(read, read ? "prefix" : "no_prefix");
    const read = prospects.length - 1;
    if (read === this.word.length) yield step(read, "too_short");
    else yield step(read, read ? "stuck" : "stuck_first", quoted(this.word[read]));
  }
}
