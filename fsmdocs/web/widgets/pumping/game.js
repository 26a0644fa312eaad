// <fsm-pumping-game>: the page names p, the student w, the page a split, and the student i.

import { find, showFeedback } from "../../core/dom.js";
import { Mistake } from "../../core/errors.js";
import { membership } from "./language.js";
import { hardestSplit } from "./opponent.js";
import { drawPieces, LARGEST_I, pumped, raised, readI } from "./pieces.js";
import { readPowers, showPowers } from "./powers.js";
import * as remarks from "./remarks.js";

/** @import { TapeRule } from "../../kinds/turing/machine.js" */
/** @import { GameConfig } from "./language.js" */
/** @import { Defence } from "./opponent.js" */

const PS = [4, 6, 3, 7, 5, 8];

export class Game {
  round = 0;
  thinking = new AbortController();

  /** @type {Defence | undefined} */
  defence;

  /**
   * @param {HTMLElement} root
   * @param {GameConfig} config
   */
  constructor(root, config) {
    this.root = root;
    this.config = config;
    const [a = "a", b = a] = this.config.language.alphabet;
    this.find("word", ".fsm-aid span").textContent = `${a}^3, ${b}^p or ${a}^{2p+1}`;
    root.onsubmit = (event) => {
      event.preventDefault();
      if (event.target === this.find("word", "form")) this.playWord();
      else this.playI();
    };
    find(root, "[data-action=round]").onclick = () => {
      this.round++;
      this.begin();
      this.field("word").focus();
    };
    this.begin();
  }

  get p() {
    return PS[this.round % PS.length];
  }

  /** @type {(move: "word" | "i" | "outcome", selector?: string) => HTMLElement} */
  find(move, selector = "") {
    return find(this.root, `[data-move=${move}] ${selector}`);
  }

  /** @type {(move: "word" | "i") => HTMLInputElement} */
  field(move) {
    return find(this.find(move), "input");
  }

  /** @param {string[]} word */
  spell(word) {
    return showPowers(word, this.config.language.alphabet, this.config.epsilon);
  }

  /** @type {(move: "word" | "i", text: string, verdict?: string) => void} */
  answer(move, text, verdict) {
    showFeedback(this.find(move, ".fsm-feedback"), text, verdict);
  }

  /** The word stays in its field: one written with p can be played again. */
  begin() {
    this.takeBack();
    this.find("word", ".fsm-said").textContent = remarks.claim(this.p);
  }

  takeBack() {
    this.thinking.abort();
    this.thinking = new AbortController();
    this.find("i").hidden = this.find("outcome").hidden = true;
    this.field("i").value = "";
    this.answer("word", "");
    this.answer("i", "");
  }

  async playWord() {
    this.takeBack();
    const word = this.legalWord();
    if (!word) return;
    const { config, p } = this;
    this.answer("word", "Your opponent is trying every split…");
    const defence = await hardestSplit(config, word, p, this.thinking.signal);
    if (!defence) return;
    this.defence = defence;
    const { split } = defence;
    const [x, y, z] = [split.x, split.y, split.z].map((piece) => this.spell(piece));
    this.answer("word", `${this.spell(word)} is in the language, and long enough.`, "accept");
    this.find("i").hidden = false;
    this.find("i", ".fsm-said").textContent = remarks.split(x, y, z, p);
    this.find("i", ".fsm-pieces").replaceChildren(...drawPieces(split, 1, config.epsilon));
    if (this.find("word").contains(document.activeElement)) this.field("i").focus();
  }

  /** @returns {string[] | undefined} with none, it has said why the move is illegal */
  legalWord() {
    try {
      const word = readPowers(this.field("word").value, this.alphabet(), this.p);
      const fault = this.faultOf(word);
      if (!fault) return word;
      this.answer("word", fault, "wrong");
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      this.answer("word", error.message, "wrong");
    }
  }

  /** A Turing machine that lists no alphabet, and reads "anything but", takes what is typed. */
  alphabet() {
    const { alphabet, takesAny, rules } = this.config.language;
    const negates = (/** @type {TapeRule} */ rule) => rule.actions[0].negated;
    if (!takesAny || !rules.some(negates)) return alphabet;
    return [...alphabet, ...(this.field("word").value.match(/[\p{Ll}\p{Lu}\d]/gu) ?? [])];
  }

  /** @param {string[]} word */
  faultOf(word) {
    const w = this.spell(word);
    if (word.length < this.p) return remarks.tooShort(w, word.length, this.p);
    const found = membership(this.config, word);
    if (found === "in") return "";
    if (found === "out") return remarks.notInLanguage(w);
    return `${remarks.noAnswer(w, found, this.config)} Pick a word known to be in the language.`;
  }

  playI() {
    const { config, defence } = this;
    const i = readI(this.field("i").value);
    this.find("outcome").hidden = i === undefined;
    if (i === undefined || !defence)
      return this.answer("i", `Choose a whole number from 0 to ${LARGEST_I}.`, "wrong");
    const word = pumped(defence.split, i);
    const found = membership(config, word);
    const named = `xy${raised(i)}z = ${this.spell(word)}`;
    let remark = `${remarks.noAnswer(named, found, config)} Try another i, or another word.`;
    if (found === "out") {
      this.answer("i", "You win this round.", "right");
      remark = remarks.won(named, this.p);
    } else if (found === "in") {
      this.answer("i", `You lose with i = ${i}.`, "wrong");
      remark = remarks.lost(named, i, defence);
    } else this.answer("i", "Nobody wins.", "undecided");
    this.find("outcome", ".fsm-pieces").replaceChildren(
      ...drawPieces(defence.split, i, config.epsilon),
    );
    this.find("outcome", ".fsm-said").textContent = remark;
  }
}
