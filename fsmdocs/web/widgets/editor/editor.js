// <fsm-editor>: a machine to draw with no task, kept in the browser and run on the reader's words.

import { followLink } from "../../core/player/links.js";
import { Store } from "../../core/store.js";
import { Run } from "./run.js";
import { Workbench } from "./workbench.js";

/** @import { WorkbenchData } from "../../kinds/rules.js" */

export class Editor {
  /**
   * @param {HTMLElement} root
   * @param {WorkbenchData} config with the settings of the kind's runner
   */
  constructor(root, config) {
    const store = new Store("fsmdocs-editor", root);
    this.bench = new Workbench(root, config, () => {
      store.save(this.bench.work);
      this.run.rest();
    });
    store.load((saved) => this.bench.open(saved));
    this.run = new Run(this.bench, config);
    this.run.rest();
    followLink(this.run.runner.player, location); // it may name a word
  }
}
