// A word on a student's regex: the symbols that match it are marked in the regex itself.

import { find, html } from "../../core/dom.js";
import { showWord } from "../../core/words.js";
import { readRegex } from "./reader.js";

/** @import { Machine } from "../finite/machine.js" */
/** @import { Terms } from "../kind.js" */
/** @import { RegexNotation, RegexToken } from "./tokens.js" */

export class RegexExplanation {
  /**
   * @param {HTMLElement} root
   * @param {Terms<undefined>} terms
   */
  constructor(root, terms) {
    this.terms = terms;
    this.excerpt = find(root, ".fsm-excerpt");
  }

  /** @type {(text: string, word: string[]) => Element} */
  show(text, word) {
    const { nfa, tokens } = readRegex(text, /** @type {RegexNotation} */ (this.terms.notation));
    const path = nfa.acceptingPath(word);
    if (path) {
      const readers = path.flatMap(([, state]) => tokens.get(state) ?? []);
      this.excerpt.replaceChildren(...this.matching(word, text, readers));
    } else this.excerpt.replaceChildren(this.failing(word, nfa));
    return this.excerpt;
  }

  /** @param {string[]} word */
  spell(word) {
    return showWord(word, this.terms.alphabet, this.terms.epsilon);
  }

  /** @type {(word: string[], text: string, readers: RegexToken[]) => (Node | string)[]} */
  matching(word, text, readers) {
    if (!word.length) return ["It matches the empty word: each of its symbols can be passed by."];
    /** @type {(Node | string)[]} */
    const parts = [`It matches ${this.spell(word)} by the marked symbols: `];
    let at = 0;
    for (const { start, end } of [...new Set(readers)].sort((a, b) => a.start - b.start)) {
      parts.push(text.slice(at, start), html("mark", {}, text.slice(start, end)));
      at = end;
    }
    return [...parts, text.slice(at)];
  }

  /** @type {(word: string[], nfa: Machine) => string} */
  failing(word, nfa) {
    const live = nfa.liveStates(word);
    const stuck = live.findIndex((states) => !states.length);
    if (stuck >= 0)
      return `No word that it matches begins with ${this.spell(word.slice(0, stuck))}.`;
    if (!word.length) return "It does not match the empty word.";
    return `It can read all of ${this.spell(word)}, but it can't end there.`;
  }
}
