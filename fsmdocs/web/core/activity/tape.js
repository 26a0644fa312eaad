// The word as a row of cells, with facts about the step beside it.

import { find, findAll, html } from "../dom.js";
import { setMark } from "../marks.js";
import { showSymbol } from "../words.js";

/** @import { Child } from "../dom.js" */

export class Tape {
  /** @param {Element} player holds a pane named tape */
  constructor(player) {
    this.cells = find(player, "[data-pane=tape] .fsm-line");
    this.status = html("div", { class: "fsm-status fsm-scripted" });
    this.cells.after(this.status);
  }

  /** @param {string[]} symbols */
  draw(symbols) {
    this.cells.replaceChildren(...symbols.map((symbol) => html("span", {}, showSymbol(symbol))));
  }

  /** @type {(read: number, markOf: (index: number) => string) => void} */
  mark(read, markOf) {
    const cells = findAll(this.cells, ":scope > span");
    for (const [index, cell] of cells.entries()) setMark(cell, markOf(index));
    this.cells.scrollTop = (cells[read - 1]?.offsetTop ?? 0) - this.cells.offsetTop - 34;
  }
}

/** @type {(name: string, ...content: Child[]) => HTMLElement} */
export const fact = (name, ...content) => html("div", {}, html("b", {}, `${name} `), ...content);
