// An answer that is a machine: it is made on the workbench, and a word is run on its drawing.

import { Workbench } from "../editor/workbench.js";

/** @import { Attempt, Terms } from "../../kinds/kind.js" */
/** @import { WorkbenchData } from "../../kinds/rules.js" */
/** @import { Place } from "./exercise.js" */

export class DrawnAnswer {
  /**
   * @param {HTMLElement} root
   * @param {Terms<any>} terms
   * @param {WorkbenchData} data
   * @param {() => void} changed
   */
  constructor(root, terms, data, changed) {
    this.terms = terms;
    this.bench = new Workbench(root, data, changed);
    const { kind } = this.bench;
    const settings = { ...terms.settings, groups: terms.groups };
    this.runner = new kind.Runner(root, this.bench.read().machine, settings);
    this.bar = this.runner.bar;
    // Beside the drawing, these would push the verdict away from it.
    for (const name of kind.panesBelow())
      this.runner.find(".fsm-computations").append(this.runner.find(`[data-pane=${name}]`));
  }

  get work() {
    return this.bench.work;
  }

  /** @param {object} [work] */
  open(work) {
    return this.bench.open(work);
  }

  /** @returns {Attempt} */
  read() {
    const { machine, problems, notices = [] } = /** @type {any} */ (this.bench.read());
    const attempt = this.bench.kind.attempt(machine, this.terms);
    return { problem: problems[0], states: machine.states.length, ...{ notices }, ...attempt };
  }

  refresh() {
    this.runner.restart(this.bench.read(), this.bar.word);
  }

  /** @param {Place} place */
  pointAt({ states = [], rules = [] }) {
    const drawn = rules.map((index) => this.runner.drawnRule(index));
    this.bench.drawing.markFaults(states, drawn);
  }

  /** @param {string[]} word */
  show(word) {
    this.runner.run(this.bench.read().machine, word);
    return this.runner.player;
  }
}
