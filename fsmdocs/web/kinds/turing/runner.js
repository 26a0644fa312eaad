// The reader's word on a Turing machine. A run can be very long, so a caption is made as it is
// shown, and play has a speed.

import { Runner } from "../../core/activity/runner.js";
import { find, html } from "../../core/dom.js";
import { markRules, markStates } from "../../core/marks.js";
import { TuringMachine } from "./machine.js";
import { TuringNarration } from "./narration.js";
import { TuringReplay } from "./replay.js";
import { TuringTapes } from "./tapes.js";

/** @import { TuringData } from "./machine.js" */
/** @import { TuringSettings } from "./narration.js" */

const BLANKS = ["␣", "⊔", "□"];
const FRAME = 40; // ms; a quicker run takes several steps at a time
const VERDICTS = /** @type {const} */ ({
  accepted: "accept",
  rejected: "reject",
  halted: "halt",
  loops: "loop",
  escapes: "loop",
  unfinished: "undecided",
});

/** @extends {Runner<TuringData>} */
export class TuringRunner extends Runner {
  /** @type {TuringNarration | undefined} */
  narration;

  /**
   * @param {HTMLElement} root
   * @param {TuringData} data
   * @param {TuringSettings} settings
   */
  constructor(root, data, settings) {
    super(root, data, settings);
    const { player } = this;
    this.settings = settings;
    this.tapes = new TuringTapes(this.diagram);
    this.skip = this.find("[data-action=skip]");
    this.skip.onclick = () => player.go(this.narration?.replay.nextChange(player.step) ?? 0);
    this.connectSpeed(find(player, "[name=speed]"));
  }

  /** @param {HTMLSelectElement} menu of steps in a second */
  connectSpeed(menu) {
    const { player } = this;
    menu.onkeydown = (event) => event.stopPropagation(); // or the arrows would step
    menu.onchange = () => {
      if (player.timer) player.play(true);
    };
    player.pace = () => {
      const steps = Math.ceil((+menu.value * FRAME) / 1000);
      return { steps, delay: (1000 * steps) / +menu.value };
    };
  }

  /** @param {string} symbol */
  allows(symbol) {
    return this.data.takesAny || this.isBlank(symbol);
  }

  /** @param {string} symbol as typed */
  isBlank(symbol) {
    const isOwn = this.narration?.notation.symbols.includes(symbol);
    return symbol === this.data.blank || (BLANKS.includes(symbol) && !isOwn);
  }

  /** @param {string[]} typed */
  runTyped(typed) {
    super.runTyped(typed.map((symbol) => (this.isBlank(symbol) ? this.data.blank : symbol)));
  }

  /** @type {(data: TuringData, word: string[], step?: number, mostSteps?: number) => void} */
  run(data, word, step = Infinity, mostSteps = Infinity) {
    const { settings, player } = this;
    const run = new TuringMachine(data, Math.min(mostSteps, settings.mostSteps)).run(word);
    const narration = new TuringNarration(new TuringReplay(data, run), settings);
    this.data = data;
    this.narration = narration;
    this.names = [...data.states, ...narration.notation.symbols];
    this.fillTable(narration);
    player.narrate(
      narration.last,
      (at) => this.typeset(narration.caption(at)),
      narration.longest(),
    );
    this.find(".fsm-count").style.minWidth = `max(8em, ${player.count(player.last).length}ch)`;
    this.bar.show(word);
    player.go(step);
    this.arrange();
  }

  /** @param {TuringNarration} narration The table is printed, with the outcome below it. */
  fillTable(narration) {
    const table = this.player.querySelector("[data-pane=configurations]");
    if (!table) return;
    /** @type {(text: string, column: number) => Element} */
    const cell = (text, column) => html(column ? "td" : "th", {}, ...this.typeset(text));
    const rows = narration.rows().map((cells) => html("tr", {}, ...cells.map(cell)));
    find(table, "tbody").replaceChildren(...rows);
    const word = narration.notation.spelled(narration.run.word);
    find(table, ".fsm-heading").textContent = narration.phrase("table", { word });
    this.find(".fsm-captions li").replaceChildren(...this.typeset(narration.summary()));
  }

  /** @param {number} index by which a diagram calls it */
  drawnRule(index) {
    const { source, target } = this.data.rules[index];
    return [source, String(index), target];
  }

  /** @param {number} step */
  paint(step) {
    const { narration } = this;
    if (!narration) return;
    const { run, replay } = narration;
    // A diagram calls a rule by its index.
    const current = String(run.rules[step - 1]);
    markRules(this.diagram, ([, index]) => (index === current ? "current" : "unused"));
    this.tapes.paint(narration.notation, step, (text) => this.typeset(text));
    markStates(this.diagram, step ? [replay.ruleOf(step).source] : [], [replay.state]);
    const hasEnded = step === narration.last;
    this.skip.ariaDisabled = String(hasEnded);
    if (hasEnded) this.bar.report(narration.verdict(), VERDICTS[run.ending]);
    else this.bar.report("");
  }
}
