// The reader's word on a finite automaton.

import { Runner } from "../../core/activity/runner.js";
import { fact, Tape } from "../../core/activity/tape.js";
import { html, pane, port } from "../../core/dom.js";
import { markCurrentRules, markStates } from "../../core/marks.js";
import { longestText } from "../../core/messages.js";
import { setName } from "../../core/words.js";
import { drawDial } from "./dial.js";
import { Machine } from "./machine.js";
import { FiniteNarration } from "./narration.js";
import { drawTrellis } from "./trellis.js";

/** @import { Group, MachineData } from "./machine.js" */

const DIAL = "Control view: the arrow points to the state it is in now";
const PATHS = "Every path at once";

/**
 * @typedef {object} FiniteSettings
 * @property {string} epsilon
 * @property {number} maxSteps
 * @property {Group[]} [groups]
 * @property {string[]} [order]
 * @property {[state: string, regex: string, machine: MachineData][]} [invariants]
 */

/** @extends {Runner<MachineData>} */
export class FiniteRunner extends Runner {
  /** @type {FiniteNarration | undefined} */
  narration;
  /** Room for this keeps the diagram from jumping. */
  longestRules = "";

  /**
   * @param {HTMLElement} root
   * @param {MachineData} data
   * @param {FiniteSettings} settings
   */
  constructor(root, data, settings) {
    super(root, data, { epsilon: settings.epsilon, longest: settings.maxSteps - 2 });
    this.settings = settings;
    this.machine = new Machine(data, settings.groups, settings.order);
    this.tape = new Tape(this.player);
    this.dial = html("div");
    this.paths = port(PATHS);
    this.key = html("div", { class: "fsm-key" });
    this.pathsPane = pane("computations", PATHS, this.paths, this.key);
    this.diagram.after(pane("dial", DIAL, this.dial), this.pathsPane);
    const toggle = this.find("[data-action=dial]");
    toggle.onclick = () => {
      toggle.ariaPressed = String(this.player.classList.toggle("fsm-dialled"));
      this.paint(this.player.step);
      this.arrange();
    };
  }

  get alphabet() {
    return this.machine.symbols;
  }

  /** @param {number} index */
  drawnRule(index) {
    return this.data.rules[index];
  }

  /** @param {string} text */
  typeset(text) {
    return this.machine.typeset(text);
  }

  /** @type {(data: MachineData, word: string[], step?: number) => void} */
  run(data, word, step = Infinity) {
    const { epsilon, groups, order } = this.settings;
    if (data !== this.data) this.machine = new Machine(data, groups, order);
    this.data = data;
    const narration = new FiniteNarration(this.machine, word, this.settings);
    this.narration = narration;
    this.tape.draw(word);
    const silent = data.rules.some(([, symbol]) => !symbol);
    this.key.textContent = `× dead end${silent ? `; dotted: ${epsilon} rule` : ""}`;
    this.longestRules = longestText(narration.live.map((_, read) => narration.spellRules(read)));
    this.load(word, narration.captions(), step);
    this.arrange();
  }

  /** @param {number} step */
  paint(step) {
    const { narration, machine, diagram } = this;
    if (!narration) return;
    const { live } = narration;
    const [read, ended] = [Math.min(step, live.length - 1), step >= live.length];
    const stuck = !live[read].length;
    const before = ended || stuck ? [] : (live[read - 1] ?? []);
    const now = live[stuck ? read - 1 : read];
    const rules = ended
      ? narration.pathRules().map(([p, a, q]) => [p, machine.standIn(a), q])
      : narration.rulesAt(read);
    const used = live.slice(0, step).flatMap((_, index) => narration.rulesAt(index));
    markCurrentRules(diagram, rules, used);
    markStates(diagram, before, now);

    const lastMark = stuck ? "stuck" : ended ? "used" : "current";
    this.tape.mark(read, (at) => (at + 1 === read ? lastMark : at < read ? "used" : "unused"));
    this.tape.status.replaceChildren(...this.facts(narration, stuck ? read - 1 : read, step));
    if (this.player.matches(".fsm-dialled"))
      this.dial.replaceChildren(drawDial(machine, before, now));
    this.pathsPane.hidden = machine.kind === "dfa";
    if (machine.kind !== "dfa") {
      const trellis = drawTrellis(narration, read, ended);
      this.paths.replaceChildren(trellis);
      this.paths.scrollLeft =
        Number(trellis.dataset.share) * this.paths.scrollWidth - this.paths.clientWidth * 0.8;
    }
    if (ended) this.bar.announce(narration.path !== null);
    else this.bar.report("");
  }

  /** @type {(narration: FiniteNarration, read: number, step: number) => Element[]} */
  facts(narration, read, step) {
    const { machine, word, invariants } = narration;
    const live = narration.live[read];
    const where = machine.kind === "dfa" ? (live[0] ?? "∅") : setName(live);
    const marked = machine.kind === "dfa" ? "its path" : "one accepting path";
    const outcome = narration.path ? `accepted; ${marked} is marked` : "rejected";
    const unread = narration.spell(word.slice(read));
    const event =
      step < narration.live.length
        ? fact("Just used", ...this.typeset(narration.spellRules(step)))
        : fact("Verdict", outcome);
    const facts = [
      fact("Unread input and state", `(${unread}, `, ...this.typeset(where), ")"),
      html("div", { "data-longest": `Just used M ${this.longestRules}` }, event),
    ];
    const claims = live.flatMap((state) => {
      const invariant = invariants.get(state);
      if (!invariant) return [];
      const holds = invariant.holds[read];
      const claim = [
        ...this.typeset(state),
        `: ${invariant.regex} ${holds ? "✓ holds" : "✗ breaks"}`,
      ];
      return [html("span", { "data-verdict": holds ? "right" : "wrong" }, ...claim), " "];
    });
    return invariants.size
      ? [...facts, fact("Invariants", ...(claims.length ? claims : ["none here"]))]
      : facts;
  }
}
