// A word on a student's grammar: it is derived, or read for as long as it can be.

import { readGrammar } from "./reader.js";
import { GrammarRunner } from "./runner.js";

/** @import { Terms, Verdict } from "../kind.js" */
/** @import { GrammarSettings } from "./narration.js" */

export class GrammarExplanation {
  /**
   * @param {HTMLElement} root
   * @param {Terms<GrammarSettings>} terms
   */
  constructor(root, { alphabet, settings }) {
    this.alphabet = alphabet;
    this.runner = new GrammarRunner(root, readGrammar("S -> ∅", alphabet), settings);
    this.bar = this.runner.bar;
  }

  hide() {
    this.runner.player.hidden = true;
  }

  /** @type {(text: string, word: string[], verdict?: Verdict) => Element} */
  show(text, word, verdict) {
    const { runner } = this;
    runner.player.hidden = false;
    runner.run(readGrammar(text, this.alphabet), word);
    // Unless ambiguity is the fault, a second parse tree is beside the point.
    const first = runner.narration?.orders[0];
    if (first && !verdict?.trees) runner.player.go(first.length + 1);
    return runner.player;
  }
}
