// <fsm-editor>: a machine to draw with no task, kept in the browser and run on the reader's words.

import { findAll } from "../../core/dom.js";
import { setMark } from "../../core/marks.js";
import { followLink } from "../../core/player/links.js";
import { Store } from "../../core/store.js";
import { Workbench } from "./workbench.js";

/** @import { WorkbenchData } from "../../kinds/rules.js" */

export class Editor {
  /**
   * @param {HTMLElement} root
   * @param {WorkbenchData} config with the settings of the kind's runner
   */
  constructor(root, config) {
    const store = new Store("fsmdocs-editor", root);
    this.root = root;
    this.bench = new Workbench(root, config, () => {
      store.save(this.bench.work);
      this.rest();
    });
    store.load((saved) => this.bench.open(saved));
    this.runner = new this.bench.kind.Runner(root, this.bench.read().machine, config);
    this.rest();
    root.addEventListener("fsm-step", () => root.classList.remove("fsm-resting"));
    followLink(this.runner.player, location); // it may name a word
  }

  /** The run is put away, and its marks with it, until the next word. */
  rest() {
    const { runner, bench } = this;
    runner.restart(bench.read(), []);
    runner.bar.report("");
    this.root.classList.add("fsm-resting");
    for (const part of findAll(bench.drawing.svg, "[data-mark]")) setMark(part, "unused");
  }
}
