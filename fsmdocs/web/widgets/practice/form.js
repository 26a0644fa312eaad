// The form that puts a question, and holds the student's answer to it.

import { html } from "../../core/dom.js";
import { agree } from "../../core/messages.js";
import { typesetPlain } from "../../core/typeset.js";

/** @import { Machine } from "../../kinds/finite/machine.js" */
/** @import { Progress, Question } from "./progress.js" */
/** @import { Guess } from "./tutor.js" */

export class QuestionForm {
  /**
   * @param {HTMLFormElement} form
   * @param {Machine} nfa
   */
  constructor(form, nfa) {
    this.form = form;
    this.nfa = nfa;
    const [source, symbol] = form.querySelectorAll("select");
    this.source = source;
    this.symbol = symbol;
    this.final = /** @type {HTMLInputElement} */ (form.querySelector("[name=final]"));
    this.count = /** @type {HTMLElement} */ (form.querySelector(".fsm-count"));
    /** @type {HTMLInputElement[]} */
    this.boxes = nfa.states.map((value) => html("input", { type: "checkbox", value }));
    const labels = this.boxes.map((box) =>
      html("label", {}, box, html("span", {}, ...nfa.typeset(box.value))),
    );
    form.querySelector("fieldset")?.append(...labels);
  }

  /** @returns {Guess} */
  get attempt() {
    const chosen = this.boxes.filter((box) => box.checked).map((box) => box.value);
    return { chosen, final: this.final.checked };
  }

  set attempt({ chosen, final }) {
    for (const box of this.boxes) box.checked = chosen.includes(box.value);
    this.final.checked = final;
  }

  /** @param {string} state */
  toggle(state) {
    this.boxes.find((box) => box.value === state)?.click();
  }

  /**
   * @param {Question | undefined} question none once the DFA is complete
   * @param {Progress} progress
   */
  ask(question, progress) {
    this.form.dataset.asks = question === progress.start ? "start" : "rule";
    this.offer(question, progress.open);
    this.attempt = { chosen: [], final: false };

    const usable = new Map([
      ["undo", progress.canUndo],
      ["restart", true],
      ["fullscreen", true],
    ]);
    for (const field of this.form.elements) {
      const action = field.getAttribute("data-action") ?? "";
      if (field.matches("fieldset")) continue;
      field.ariaDisabled = String(!(usable.get(action) ?? question));
    }
    const { done } = progress;
    const left = progress.cells.filter((cell) => !done.has(cell));
    this.count.textContent = `${left.length} ${agree(left, "rule", "rules")} left`;
  }

  /** @type {(question: Question | undefined, open: Question[]) => void} */
  offer(question, open) {
    const { nfa, source, symbol } = this;
    const names = [...new Set(open.flatMap((each) => each.source ?? []))];
    const own = open.filter((each) => each.symbol && each.source === question?.source);
    source.replaceChildren(...names.map((name) => new Option(typesetPlain(nfa.shown(name)), name)));
    symbol.replaceChildren(...own.map((each) => new Option(nfa.label(each.symbol), each.symbol)));
    source.value = question?.source ?? "";
    symbol.value = question?.symbol ?? "";
  }
}
