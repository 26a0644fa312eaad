// <fsm-editor>: a machine to draw with no task, kept in the browser and run on the reader's words.

import { say } from "../../core/messages.js";
import { followLink } from "../../core/player/links.js";
import { Store } from "../../core/store.js";
import { Run } from "./run.js";
import { Workbench } from "./workbench.js";

/** @import { Kept } from "../../core/store.js" */
/** @import { WorkbenchData } from "../../kinds/rules.js" */
/** @import { Work } from "../../kinds/work.js" */

export class Editor {
  /**
   * @param {HTMLElement} root
   * @param {WorkbenchData} config with the settings of the kind's runner
   */
  constructor(root, config) {
    const bench = new Workbench(root, config, () => {
      store.save(bench.history.kept);
      run.rest();
    });
    const run = new Run(bench, config);
    /** @param {Kept<Work>} [kept] */
    const follow = (kept) => {
      if (kept) bench.open(kept);
      run.rest();
    };
    const store = new Store("fsmdocs-editor", root, {
      parse: (saved) => bench.parse(saved),
      follow,
      advice: say("Press “Save” to keep it in a file."),
    });
    follow(store.load());
    followLink(run.runner.player, location); // it may name a word
  }
}
