// The reader's word on a pushdown automaton.

import { Runner } from "../../core/activity/runner.js";
import { fact, Tape } from "../../core/activity/tape.js";
import { html, pane, port } from "../../core/dom.js";
import { OverLimit } from "../../core/errors.js";
import { markCurrentRules, markStates } from "../../core/marks.js";
import { showSymbol } from "../../core/words.js";
import { BRANCHES_KEY, drawBranches, growBranches } from "./branches.js";
import { PushdownAutomaton } from "./machine.js";
import { PushdownNarration } from "./narration.js";

/** @import { PushdownSettings } from "./narration.js" */
/** @import { PushdownData, StackRule } from "./summaries.js" */

const STACK_CELLS = 7;
const CELLS_AHEAD = 100;
const TREE = "Computations";

/** @extends {Runner<PushdownData>} */
export class PushdownRunner extends Runner {
  /** @type {PushdownNarration | undefined} none until a word has been decided */
  narration;
  /** @type {(moves: number, followed: number) => void} */
  paintTree = () => {};

  /**
   * @param {HTMLElement} root
   * @param {PushdownData} data
   * @param {PushdownSettings} settings
   */
  constructor(root, data, settings) {
    super(root, data, settings);
    this.settings = settings;
    this.tape = new Tape(this.player);
    this.stack = port("Stack, from the top");
    this.tree = port(TREE);
    const key = html("div", { class: "fsm-key" }, BRANCHES_KEY);
    this.diagram.after(pane("stack", "Stack", this.stack), pane("branches", TREE, this.tree, key));
  }

  /** @type {(data: PushdownData, word: string[], step?: number) => void} */
  run(data, word, step = Infinity) {
    const { settings } = this;
    this.data = data;
    const machine = new PushdownAutomaton(data, settings.mostWork);
    let computation;
    try {
      computation = machine.computation(word, settings.mostMoves);
    } catch (error) {
      if (!(error instanceof OverLimit)) throw error;
      this.bar.report("This word takes too long to decide. Try a shorter one.", "wrong");
      return;
    }
    const narration = new PushdownNarration(machine, computation, settings);
    this.narration = narration;
    const symbols = data.rules.flatMap((rule) => [...rule.pop, ...rule.push]);
    this.names = [...new Set([...data.states, ...data.bottom, ...symbols])];
    // The tape leaves out what lies far beyond the last step.
    const cells = (computation.configurations.at(-1)?.read ?? 0) + CELLS_AHEAD;
    this.tape.draw(word.length > cells ? [...word.slice(0, cells), "…"] : word);
    const rows = growBranches(machine, computation);
    this.paintTree = drawBranches(
      this.tree,
      rows,
      (now) => narration.configuration(now, 7),
      this.names,
    );
    this.load(word, narration.captions(), step);
    this.arrange();
    this.paint(this.player.step); // the panes have their sizes only now
  }

  /** @param {number} index */
  drawnRule(index) {
    return this.drawn(this.data.rules[index]);
  }

  /** @param {StackRule} rule */
  drawn(rule) {
    return [rule.source, this.narration?.label(rule, "ε") ?? "", rule.target];
  }

  /** @param {number} step */
  paint(step) {
    const { narration } = this;
    if (!narration) return;
    const { accepted, rules, configurations } = narration.computation;
    const moves = Math.min(step, configurations.length - 1);
    const [now, ended] = [configurations[moves], step > moves];
    const rule = ended ? undefined : rules?.[moves - 1];
    const isStuck = ended && !accepted && rules !== null;
    const used = [...new Set(rules?.slice(0, moves))].map((each) => this.drawn(each));
    markCurrentRules(this.diagram, rule ? [this.drawn(rule)] : [], used);
    markStates(this.diagram, rule ? [rule.source] : [], [now.state]);
    this.tape.mark(now.read, (index) => {
      if (index >= now.read) return isStuck && index === now.read ? "stuck" : "unused";
      return index < now.read - (rule?.read.length ?? 0) ? "used" : "current";
    });
    this.paintStack(now.stack, rule?.push.length ?? 0);
    this.paintTree(moves, configurations.length);
    const justUsed = rule ? `${narration.label(rule)}, from ${rule.source} to ${rule.target}` : "–";
    this.tape.status.replaceChildren(
      fact("State, unread input, stack", ...this.typeset(narration.configuration(now))),
      fact("Just used", ...this.typeset(justUsed)),
    );
    if (ended) this.bar.announce(accepted);
    else this.bar.report("");
  }

  /** @type {(stack: string[], pushed: number) => void} the lowest cell sums up a high stack */
  paintStack(stack, pushed) {
    const shown = stack.length > STACK_CELLS ? stack.slice(0, STACK_CELLS - 1) : stack;
    const cells = shown.map((symbol, index) => {
      const mark = { "data-mark": index < pushed ? "current" : "unused" };
      return html("div", mark, ...this.typeset(showSymbol(symbol)));
    });
    const below = stack.length - shown.length;
    if (below) cells.push(html("div", {}, `${below} more`));
    if (!stack.length) cells.push(html("div", {}, "empty"));
    this.stack.replaceChildren(html("div", { class: "fsm-stack" }, ...cells));
    this.stack.scrollTop = cells[0].offsetTop;
  }
}
