// An answer that is a machine: it is made on the workbench, and a word is run on its drawing.

import { find, findAll } from "../../core/dom.js";
import { Run } from "../editor/run.js";
import { Workbench } from "../editor/workbench.js";

/** @import { Kept } from "../../core/store.js" */
/** @import { Attempt, Place, Terms, Verdict } from "../../kinds/kind.js" */
/** @import { WorkbenchData } from "../../kinds/rules.js" */
/** @import { Work } from "../../kinds/work.js" */

// Of the screen's height, in px: a theme's header, and the rows from the drawing to the figure's end.
const [HEADER, BELOW] = [60, 170];
const LOWEST_DRAWING = 200;

const STEPS_SHOWN = 1000; // of a run that may never end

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
    this.bench.drawing.tallest = () => this.roomForDrawing();
    this.run = new Run(this.bench, { ...terms.settings, groups: terms.groups });
    this.runner = this.run.runner;
    this.bar = this.runner.bar;
    this.movePanesDown();
    this.bench.drawing.fit(true);
  }

  /** By the drawing, a run's panes would push the verdict away. Only a stack has room there. */
  movePanesDown() {
    const { runner } = this;
    const stay = innerWidth > 480 ? ".fsm-drawing, [data-pane=stack]" : ".fsm-drawing";
    for (const pane of findAll(runner.find(".fsm-panes"), `.fsm-pane:not(${stay})`)) {
      if (pane.matches(".fsm-wide")) runner.find(".fsm-captioning").after(pane);
      else runner.find(".fsm-computations").append(pane);
    }
  }

  /** The height that lets the whole exercise fit the screen. On a phone it can't. */
  roomForDrawing() {
    const { root } = this.bench;
    if (innerWidth <= 480) return Infinity;
    const { top } = (root.closest(".fsm") ?? root).getBoundingClientRect();
    const above = find(root, ".fsm-bar").getBoundingClientRect().bottom - top;
    return Math.max(LOWEST_DRAWING, innerHeight - HEADER - above - BELOW);
  }

  get history() {
    return this.bench.history;
  }

  /** @param {unknown} saved */
  parse(saved) {
    return this.bench.parse(saved);
  }

  /** @param {Kept<Work>} kept */
  open(kept) {
    this.bench.open(kept);
  }

  /** @returns {Attempt} */
  read() {
    const { machine, problems, notices } = this.bench.read();
    const attempt = this.bench.kind.attempt(machine, this.terms);
    return { problem: problems[0], notices, ...attempt };
  }

  refresh() {
    this.run.rest();
  }

  /** @param {Place} place */
  pointAt(place) {
    if ("start" in place) return;
    const { states = [], rules = [] } = place;
    const drawn = rules.map((index) => this.runner.drawnRule(index));
    this.bench.drawing.markFaults(states, drawn);
  }

  /** @type {(word: string[], verdict?: Verdict) => Element} */
  show(word, verdict) {
    const [step, mostSteps] = verdict?.goesOn ? [0, STEPS_SHOWN] : [];
    this.runner.run(this.bench.read().machine, word, step, mostSteps);
    return this.runner.player;
  }
}
