// The reader's own word on a machine or a grammar, played by the ordinary player.

import { find, html } from "../dom.js";
import { followLink } from "../player/links.js";
import { typesetHtml } from "../typeset.js";
import { WordBar } from "./word-bar.js";

/** @import { DrawnRule } from "../marks.js" */
/** @import { Player } from "../player/player.js" */

/**
 * Each kind extends this with `run`, which works the steps out, and `paint`, which shows one.
 * @template {{alphabet: string[]}} Data a machine or a grammar, as Python sends it
 */
export class Runner {
  /** @type {string | undefined} why no word can be run just now */
  obstacle;
  /** @type {string[]} the names that may have a subscript */
  names = [];

  /**
   * @param {HTMLElement} root holds an <fsm-steps> with a word bar
   * @param {Data} data what typed words are run on, until `run` is given another
   * @param {{epsilon: string, longest: number}} settings
   */
  constructor(root, data, settings) {
    this.data = data;
    /** @type {Player} */
    this.player = find(root, "fsm-steps");
    this.player.dropTimelines();
    this.bar = new WordBar(find(root, ".fsm-word"), this, settings);
    this.player.wordBar = this.bar;
    this.player.addEventListener("fsm-step", () => this.paint(this.player.step));
  }

  /**
   * @abstract
   * @param {Data} _data
   * @param {string[]} _word
   * @param {number} [_step] which to show; the last, if it is left out
   * @param {number} [_mostSteps] for a machine that may not halt
   */
  run(_data, _word, _step, _mostSteps) {}

  /**
   * @abstract
   * @param {number} _step
   */
  paint(_step) {}

  /**
   * @abstract
   * @param {number} _index of one of the machine's rules
   * @returns {DrawnRule}
   */
  drawnRule(_index) {
    return [];
  }

  /** The symbols that a typed word can hold. */
  get alphabet() {
    return this.data.alphabet;
  }

  /** @type {(symbol: string) => boolean} whether it can be typed, though the alphabet lacks it */
  allows(_symbol) {
    return false;
  }

  /** @param {string[]} word */
  runTyped(word) {
    this.run(this.data, word);
  }

  /** @type {(word: string[], step?: number) => this} Show the block's word, or that of a link. */
  open(word, step = this.player.step) {
    this.run(this.data, word, step);
    followLink(this.player, location);
    return this;
  }

  /**
   * Take up a machine that the reader has just edited. What is being typed stays.
   * @type {(machine: {machine: Data, problems: string[]}) => void}
   */
  restart({ machine, problems }) {
    const typed = this.bar.input.value;
    this.obstacle = problems[0];
    this.run(machine, [], 0);
    this.bar.input.value = typed;
  }

  /** @param {string} selector */
  find(selector) {
    return find(this.player, selector);
  }

  get diagram() {
    return this.find("[data-pane=input]");
  }

  /** @param {string} text */
  typeset(text) {
    return typesetHtml(text, this.names);
  }

  /** @type {(word: string[], captions: string[], step: number) => void} */
  load(word, captions, step) {
    const items = captions.map((caption) => html("li", {}, ...this.typeset(caption)));
    this.find(".fsm-captions").replaceChildren(...items);
    this.bar.show(word);
    this.player.load(step);
  }

  /** The panes change with the word. An exercise has no stage. */
  arrange() {
    this.player.querySelector("fsm-stage")?.resize(true);
  }
}
