// The DFA and its tables, which hold only what the student has found.

import { find, html } from "../../core/dom.js";
import { among, markRules, markStates } from "../../core/marks.js";
import { listed } from "../../core/messages.js";

/** @import { Diagram } from "../../core/figure/diagram.js" */
/** @import { Machine } from "../../kinds/finite/machine.js" */
/** @import { Progress, Question } from "./progress.js" */

export class Findings {
  /**
   * @param {HTMLElement} root
   * @param {Machine} nfa
   * @param {Progress} progress
   * @param {(question: Question) => void} choose
   */
  constructor(root, nfa, progress, choose) {
    this.nfa = nfa;
    this.progress = progress;
    /** @type {Diagram} */
    this.diagram = find(root, "[data-pane=result]");
    /** @type {NodeListOf<HTMLTableRowElement>} */
    this.rows = root.querySelectorAll(
      ":is([data-pane=transitions], [data-pane=encoding]) tbody tr",
    );
    this.cells = [...root.querySelectorAll("[data-pane=transitions] td")].map((cell, index) => {
      const question = progress.cells[index];
      const label = `Work out ${nfa.shown(question.source ?? "")} on ${nfa.label(question.symbol)}`;
      const button = html("button", { type: "button", "aria-label": label }, "?");
      button.onclick = () => choose(question);
      const answer = html("span", {}, ...(cell.querySelector("button") ?? cell).childNodes);
      cell.replaceChildren(answer, button);
      return { cell, button, question };
    });
  }

  /** @param {Question} [asked] */
  paint(asked) {
    const { done, known, moves, names } = this.progress;
    const latest = new Set(moves.at(-1));
    /** @type {(questions: Set<Question>) => (rule: string[]) => boolean} */
    const madeBy = (questions) => among([...questions].map((q) => [q.source, q.symbol, q.target]));
    const [isNew, isBuilt] = [madeBy(latest), madeBy(done)];
    markRules(this.diagram, (rule) => {
      if (isNew(rule)) return "current";
      return isBuilt(rule) ? "used" : "hidden";
    });
    markStates(this.diagram, asked?.source ? [asked.source] : [], [], [...known]);
    for (const { cell, button, question } of this.cells) {
      const built = latest.has(question) ? "current" : "used";
      cell.setAttribute("data-mark", done.has(question) ? built : "open");
      button.ariaPressed = String(question === asked);
    }
    for (const row of this.rows) {
      row.dataset.mark = known.has(names[row.sectionRowIndex]) ? "used" : "hidden";
    }
    this.describe([...known]);
    this.diagram.follow(latest.size > 0);
  }

  /** @param {string[]} known The description as built would read out the whole answer. */
  describe(known) {
    const found = this.nfa.shown(listed(known));
    find(this.diagram, "desc").textContent = known.length
      ? `Found so far: ${found}. The table of transitions has their rules.`
      : "No super state has been found yet.";
  }
}
