// One machine in two views, a drawing and a table, with undo and redo.

import { find, showFeedback } from "../../core/dom.js";
import { Mistake } from "../../core/errors.js";
import { History } from "../../core/history.js";
import { DRAWN_KINDS } from "../../kinds/table.js";
import {
  addState,
  freeSpot,
  removeState,
  renameState,
  toggleRole,
  upgradedWork,
} from "../../kinds/work.js";
import { Commands } from "./commands.js";
import { Drawing } from "./drawing.js";
import { Gestures } from "./gestures.js";
import { Inspector } from "./inspector.js";
import { machineAsWork } from "./machine-file.js";
import { Tables } from "./tables.js";

/** @import { Kept } from "../../core/store.js" */
/** @import { WorkbenchData } from "../../kinds/rules.js" */
/** @import { Role, Spot, Work } from "../../kinds/work.js" */

const BLANK = { states: ["q0"], start: "q0", finals: [], rules: [] };

export class Workbench {
  /**
   * It opens on the starter.
   * @param {HTMLElement} root holds the markup of workbench()
   * @param {WorkbenchData} data
   * @param {() => void} changed called after each edit, once both views show it
   */
  constructor(root, data, changed) {
    this.root = root;
    this.data = data;
    this.changed = changed;
    this.kind = DRAWN_KINDS[data.kind];
    this.rules = new this.kind.Rules(data);
    this.hint = this.find(".fsm-hint");
    this.standingHint = this.hint.textContent;
    this.drawing = new Drawing(this.find(".fsm-canvas"));
    this.inspector = new Inspector(this);
    this.tables = new Tables(this, this.find(".fsm-tables"));
    new Gestures(this);
    new Commands(this);
    this.history = new History(this.starter());
    this.show();
  }

  get work() {
    return this.history.work;
  }

  /** @type {<Found extends Element = HTMLElement>(selector: string) => Found} */
  find(selector) {
    return find(this.root, selector);
  }

  /** @returns {Work} */
  starter() {
    return this.placed(machineAsWork(this.data.starter ?? BLANK, this.rules));
  }

  /** @type {(work: Work) => Work} a state with no place goes where the starter has it, if it can */
  placed(work) {
    const drawn = [...this.root.querySelectorAll("[data-pane=starter] g")].filter(
      (g) => g instanceof SVGGElement,
    );
    const waiting = work.states.filter(({ at }) => !at);
    if (waiting.length === work.states.length) {
      for (const state of waiting) {
        const matrix = drawn.find((g) => g.dataset.name === state.name)?.transform.baseVal[0]
          .matrix;
        if (matrix) state.at = [matrix.e, matrix.f];
      }
    }
    for (const state of waiting) state.at ??= freeSpot(work, this.columns);
    return work;
  }

  /** How many states fit in a row. */
  get columns() {
    return Math.max(3, Math.floor(this.drawing.port.clientWidth / 140));
  }

  /** @type {(saved: unknown) => Work | undefined} */
  parse(saved) {
    return upgradedWork(saved, this.data.kind);
  }

  /** @param {Kept<Work>} kept from an earlier visit, or from another tab */
  open(kept) {
    this.inspector.close();
    for (const work of [kept.work, ...kept.past, ...kept.future]) this.placed(work);
    this.history.kept = kept;
    this.show();
    this.report();
    this.drawing.fit(true);
  }

  /** The machine as far as it can be read, and the problems with the rest. */
  read() {
    return this.rules.read(this.work);
  }

  /** @type {(change: (work: Work) => void, visit?: object) => boolean} false if it was refused */
  edit(change, visit) {
    const work = structuredClone(this.work);
    if (!this.attempt(() => change(work))) return false;
    if (this.history.edit(work, visit)) this.update();
    return true;
  }

  /** @type {(act: () => void) => boolean} a mistake is shown to the reader */
  attempt(act) {
    try {
      act();
      return true;
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      this.report(error.message, "wrong");
      return false;
    }
  }

  /** @param {"undo" | "redo"} way */
  travel(way) {
    if (!this.history[way]()) return;
    this.inspector.close();
    this.update();
  }

  /** @param {Work} work in place of all that there is; it can be undone, after a reload too */
  replace(work) {
    this.inspector.close();
    if (this.history.replace(this.placed(work))) this.update();
    this.drawing.fit(true);
  }

  update() {
    this.show();
    if (!this.inspector.isOpen) this.report();
    this.changed();
  }

  show() {
    this.drawing.show(this.work, this.rules);
    this.tables.show();
    this.history.showOn(this.root);
  }

  /** @type {(text?: string, verdict?: string) => void} with no text, how to draw */
  report(text = this.standingHint, verdict = undefined) {
    if (text !== this.hint.textContent) showFeedback(this.hint, text, verdict);
  }

  reportProblem() {
    const [problem] = this.read().problems;
    if (problem) this.report(problem, "wrong");
  }

  /** @param {Spot} [at] */
  add(at = freeSpot(this.work, this.columns)) {
    return this.edit((work) => addState(work, at));
  }

  /** @param {number} index */
  remove(index) {
    return this.edit((work) => removeState(work, index, this.rules));
  }

  /** @type {(index: number, name: string) => boolean} */
  rename(index, name) {
    return this.edit((work) => renameState(work, index, name, this.rules));
  }

  /** @type {(index: number, role: Role) => boolean} */
  toggle(index, role) {
    return this.edit((work) => toggleRole(work, index, role));
  }
}
