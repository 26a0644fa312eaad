// <fsm-pumping>: a word's run on a finite automaton to its first loop, and the pump.

import { Runner } from "../../core/activity/runner.js";
import { find, html, showFeedback } from "../../core/dom.js";
import { markCurrentRules, markStates } from "../../core/marks.js";
import { Machine } from "../../kinds/finite/machine.js";
import { SplitNarration } from "./narration.js";
import { drawCells, drawPieces, LARGEST_I, pumped, raised, readI } from "./pieces.js";
import { markRoutes } from "./routes.js";

/** @import { Group, MachineData } from "../../kinds/finite/machine.js" */
/** @import { PieceName, SplitWording } from "./narration.js" */
/** @import { Split } from "./pieces.js" */

const KEY = { x: "x, to the loop", y: "y, the loop", z: "z, the rest" };

/** @typedef {SplitWording & {longest: number, groups?: Group[], order?: string[]}} SplitSettings */

/** @extends {Runner<MachineData>} */
export class SplitRunner extends Runner {
  i = 1;
  /** @type {SplitNarration | undefined} */
  narration;

  /**
   * @param {HTMLElement} root
   * @param {MachineData} data
   * @param {SplitSettings} settings
   */
  constructor(root, data, settings) {
    super(root, data, settings);
    this.settings = settings;
    this.machine = new Machine(data, settings.groups, settings.order);
    this.tape = this.find("[data-pane=tape] .fsm-line");
    this.tape.className = "fsm-pieces";
    this.find(".fsm-legend").append(
      ...Object.entries(KEY).map(([name, words]) => html("span", { "data-piece": name }, words)),
      html("span", { "data-legend": "both" }, "repeated state"),
    );
    this.form = find(root, ".fsm-pump");
    /** @type {HTMLInputElement} */
    this.field = find(this.form, "[name=i]");
    this.connectPump();
  }

  connectPump() {
    const { form, field } = this;
    this.find("[data-pane=tape]").append(form);
    this.find("[data-action=pump-down]").onclick = () => this.pump(Math.max(this.i - 1, 0));
    this.find("[data-action=pump-up]").onclick = () => this.pump(Math.min(this.i + 1, LARGEST_I));
    field.onkeydown = (event) => event.stopPropagation(); // or the arrows would step
    form.oninput = form.onsubmit = (/** @type {Event} */ event) => {
      event.preventDefault();
      const i = readI(field.value);
      if (i !== undefined) this.pump(i);
      else this.report(`Choose a whole number from 0 to ${LARGEST_I}.`, "wrong");
    };
  }

  get alphabet() {
    return this.machine.symbols;
  }

  /** @param {string} text */
  typeset(text) {
    return this.machine.typeset(text);
  }

  /** @type {(data: MachineData, word: string[], step?: number) => void} The machine never changes. */
  run(_data, word, step = Infinity) {
    this.narration = new SplitNarration(this.machine, word, this.settings);
    const { steps, split, path } = this.narration;
    this.form.classList.toggle("fsm-idle", !split);
    this.i = 1;
    this.load(
      word,
      steps.map(({ caption }) => caption),
      step,
    );
    this.bar.announce(path.length > 0);
    this.arrange();
  }

  /** @param {number} i */
  pump(i) {
    this.i = i;
    this.player.go(this.player.last);
  }

  /** @type {(text: string, verdict?: string) => void} */
  report(text, verdict) {
    showFeedback(find(this.form, ".fsm-feedback"), text, verdict);
  }

  /** @param {number} step */
  paint(step) {
    const { narration, player } = this;
    if (!narration) return;
    const [{ moves, pieces }, { split }] = [narration.steps[step], narration];
    if (step < player.last) this.i = 1;
    this.field.value = String(this.i);
    this.find("[data-action=pump-down]").ariaDisabled = String(this.i === 0);
    player.classList.toggle("fsm-split", Boolean(pieces));
    if (split && pieces) this.paintSplit(narration, split, pieces);
    else this.paintRun(narration, moves);
    if (split && step === player.last) this.announce(narration, split);
    else this.report("");
  }

  /** @type {(narration: SplitNarration, moves?: number) => void} a rejected word has no moves */
  paintRun({ path, rules, states, word }, moves) {
    const { diagram } = this;
    const visited = moves === undefined ? [] : states.slice(0, moves + 1);
    const [before, read] = moves ? [path[moves - 1][0], path[moves][0]] : [0, 0];
    markRoutes(diagram, []);
    markCurrentRules(diagram, moves ? [rules[moves - 1]] : []);
    markStates(diagram, visited.slice(0, -1), visited.slice(-1));
    /** @param {number} index */
    const mark = (index) => (index < before ? "used" : index < read ? "current" : "unused");
    this.tape.replaceChildren(...(word.length ? drawCells(word, mark) : [this.settings.epsilon]));
  }

  /** @type {(narration: SplitNarration, split: Split, pieces: PieceName[]) => void} */
  paintSplit(narration, split, pieces) {
    const { diagram, i } = this;
    const taken = pieces.filter((piece) => i > 0 || piece !== "y");
    const repeated = [narration.states[narration.first]];
    markRoutes(
      diagram,
      taken.map((piece) => [piece, narration.route(piece)]),
    );
    markCurrentRules(
      diagram,
      taken.flatMap((piece) => narration.route(piece)),
    );
    markStates(diagram, repeated, repeated);
    this.tape.replaceChildren(...drawPieces(split, i, this.settings.epsilon));
  }

  /** @type {(narration: SplitNarration, split: Split) => void} */
  announce(narration, split) {
    const word = pumped(split, this.i);
    const claim = `xy${raised(this.i)}z = ${narration.spell(word)}`;
    if (this.machine.accepts(word)) this.report(`${claim} is accepted.`, "accept");
    else this.report(`${claim} is rejected.`, "reject");
  }
}
