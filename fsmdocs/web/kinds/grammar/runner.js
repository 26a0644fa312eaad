// The reader's word on a grammar.

import { Runner } from "../../core/activity/runner.js";
import { find, html } from "../../core/dom.js";
import { setMark } from "../../core/marks.js";
import { typesetHtml } from "../../core/typeset.js";
import { showSymbol } from "../../core/words.js";
import { Grammar } from "./grammar.js";
import { drawListing, markListing } from "./listing.js";
import { GrammarNarration } from "./narration.js";
import { drawTree } from "./tree.js";

/** @import { GrammarData } from "./grammar.js" */
/** @import { DeriveStep, GrammarSettings } from "./narration.js" */
/** @import { ParseNode } from "./parse-trees.js" */

const TREES = ["tree", "second"];
const COULD_SUPPLY = "production that can supply the next symbol";

/** @extends {Runner<GrammarData>} */
export class GrammarRunner extends Runner {
  /** @type {GrammarNarration | undefined} */
  narration;
  /** @type {Element[]} */
  drawings = [];

  /**
   * @param {HTMLElement} root
   * @param {GrammarData} data which the page lists already
   * @param {GrammarSettings} settings
   */
  constructor(root, data, settings) {
    super(root, data, { epsilon: settings.epsilon, longest: settings.maxSteps - 2 });
    this.settings = settings;
    this.used = this.find("[data-legend=current]").textContent;
  }

  /** @param {string} symbol */
  typeset(symbol) {
    return typesetHtml(showSymbol(symbol, this.settings.epsilon), this.data.variables);
  }

  /** @type {(data: GrammarData, word: string[], step?: number) => void} */
  run(data, word, step = Infinity) {
    const { epsilon, maxParseSteps, wording } = this.settings;
    if (data !== this.data) this.find(".fsm-grammar").replaceWith(drawListing(data, epsilon));
    this.data = data;
    this.narration = new GrammarNarration(new Grammar(data, maxParseSteps), word, this.settings);
    const { steps, trees, isWord } = this.narration;
    this.drawTrees(trees);
    const form = this.find("[data-pane=form]");
    find(form, ".fsm-heading").textContent = wording[trees.length ? "form_title" : "word_title"];
    // Room for the longest form keeps the trees from jumping. No form outgrows the leaves.
    const leaves = trees.map((tree) => tree.filter((node) => !node.production));
    const longest = leaves.reduce((a, b) => (b.length > a.length ? b : a), []);
    form.dataset.longest = longest.map(({ symbol }) => symbol || "M").join(" ");
    this.find("[data-legend=current]").textContent = isWord ? this.used : COULD_SUPPLY;
    this.player.classList.toggle("fsm-treeless", !trees.length);
    this.load(
      word,
      steps.map(({ caption }) => caption),
      step,
    );
    if (isWord === undefined) this.bar.report("Undecided", "wrong");
    else this.bar.announce(isWord);
    this.player.querySelector("fsm-stage")?.removeAttribute("class"); // with no tree, the panes flow
    this.arrange();
  }

  /** @param {ParseNode[][]} trees */
  drawTrees(trees) {
    for (const old of this.player.querySelectorAll("fsm-diagram")) old.remove();
    this.drawings = trees.map((tree, which) => {
      const nodes = tree.map(({ symbol, parent, production }) => {
        return { text: showSymbol(symbol, this.settings.epsilon), parent, isTerminal: !production };
      });
      const title = this.settings.wording[`${TREES[which]}_title`];
      const drawing = drawTree(title, nodes, this.data.variables);
      const template = /** @type {HTMLTemplateElement} */ (this.find("template"));
      const pane = /** @type {HTMLElement} */ (template.content.children[0].cloneNode(true));
      pane.dataset.pane = TREES[which];
      pane.querySelector(".fsm-heading span")?.append(title);
      pane.querySelector(".fsm-viewport")?.append(drawing);
      this.find(".fsm-panes").append(pane);
      return drawing;
    });
  }

  /** @param {number} number */
  paint(number) {
    const { narration } = this;
    if (!narration) return;
    const step = narration.steps[number];
    markListing(this.find(".fsm-grammar"), this.data, step.productions ?? []);
    const forms = this.drawings.map((_, which) => this.paintTree(narration, which, step));
    const form =
      forms[step.tree ?? 0] ?? this.reading(narration, step, number === this.player.last);
    const pieces = (form.length ? form : [["", "unused"]]).map(([symbol, mark]) =>
      html("span", { "data-mark": mark }, ...this.typeset(symbol)),
    );
    this.find("[data-pane=form] .fsm-line").replaceChildren(...pieces);
  }

  /** @type {(narration: GrammarNarration, which: number, step: DeriveStep) => string[][]} its form, as symbols and marks */
  paintTree({ trees, orders }, which, { tree: now = 0, done, node: rewriting }) {
    const [tree, order] = [trees[which], orders[which]];
    const rewritten = new Set(which < now ? order : order.slice(0, done));
    /** @type {(index: number, parent: number | null) => string} */
    const markOf = (index, parent) => {
      if (which > now || (parent !== null && !rewritten.has(parent))) return "hidden";
      if (which === now && index === rewriting) return "source";
      return which === now && parent === rewriting ? "target" : "unused";
    };
    return tree.flatMap(({ symbol, parent }, index) => {
      const mark = markOf(index, parent);
      setMark(this.drawings[which].children[index], mark);
      if (mark === "hidden" || rewritten.has(index) || !symbol) return [];
      return [[symbol, mark === "target" ? "current" : "unused"]];
    });
  }

  /** @type {(narration: GrammarNarration, step: DeriveStep, isLast: boolean) => string[][]} the word, as symbols and marks */
  reading({ word }, { read = -1 }, isLast) {
    return word.map((symbol, index) => {
      if (index < read) return [symbol, "current"];
      return [symbol, isLast && index === read ? "stuck" : "unused"];
    });
  }
}
