// A word's run on a workbench's drawing. It is out of sight until there is a word to show.

import { findAll } from "../../core/dom.js";
import { setMark } from "../../core/marks.js";

/** @import { Workbench } from "./workbench.js" */

export class Run {
  /**
   * @param {Workbench} bench
   * @param {object} settings of its kind's runner
   */
  constructor(bench, settings) {
    const { root, kind } = bench;
    this.bench = bench;
    this.runner = new kind.Runner(root, bench.read().machine, settings);
    root.addEventListener("fsm-step", () => root.classList.remove("fsm-resting"));
  }

  /** The run is put away, and its marks with it, until the next word. */
  rest() {
    const { runner, bench } = this;
    runner.restart(bench.read());
    runner.bar.report("");
    bench.root.classList.add("fsm-resting");
    for (const part of findAll(bench.drawing.svg, "[data-mark]")) setMark(part, "unused");
  }
}
