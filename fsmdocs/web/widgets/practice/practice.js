// <fsm-practice>: the student finds the start super state, and then the rules in any order.

import { find, showFeedback, toggleFullScreen } from "../../core/dom.js";
import { markCurrentRules, markStates } from "../../core/marks.js";
import { listed } from "../../core/messages.js";
import { Machine } from "../../kinds/finite/machine.js";
import { Closures } from "./closures.js";
import { Findings } from "./findings.js";
import { QuestionForm } from "./form.js";
import { Progress } from "./progress.js";
import { SavedWork } from "./saved-work.js";
import { Tutor } from "./tutor.js";

/** @import { Diagram } from "../../core/figure/diagram.js" */
/** @import { Group, MachineData } from "../../kinds/finite/machine.js" */
/** @import { Question, SuperState } from "./progress.js" */
/** @import { Session } from "./saved-work.js" */
/** @import { Remark } from "./tutor.js" */

/**
 * @typedef {object} PracticeConfig
 * @property {MachineData} machine
 * @property {SuperState[]} superStates
 * @property {string} epsilon
 * @property {Group[]} [groups]
 * @property {string[]} [order]
 */

export class Practice {
  /** @type {Question | undefined} none once the DFA is complete */
  question;
  hintsGiven = 0;

  /**
   * @param {HTMLElement} root
   * @param {PracticeConfig} config
   */
  constructor(root, config) {
    const nfa = new Machine(config.machine, config.groups, config.order);
    this.root = root;
    this.nfa = nfa;
    /** @type {Diagram} */
    this.given = find(this.root, "[data-pane=input]");
    this.progress = new Progress(nfa, config.superStates);
    this.tutor = new Tutor(nfa, config.epsilon);
    this.saved = new SavedWork(root, nfa, config.superStates, this.resume.bind(this));
    this.form = new QuestionForm(find(this.root, "form"), nfa);
    this.closures = new Closures(root);
    this.findings = new Findings(root, nfa, this.progress, this.pick.bind(this));
    this.listen();
    this.resume(this.saved.load());
  }

  listen() {
    const { source, symbol } = this.form;
    this.root.addEventListener("change", ({ target }) => {
      if (target === source || target === symbol) this.askAbout(source.value, symbol.value);
      else this.paintNfa([]);
      this.save();
    });
    this.root.addEventListener("submit", (event) => {
      event.preventDefault();
      if (this.question) this.check(this.question);
      this.save();
    });
    this.root.addEventListener("click", (event) => {
      const target = /** @type {Element} */ (event.target);
      const name = target.closest(".fsm-state")?.getAttribute("data-name");
      const button = target.closest("button");
      if (name && this.given.contains(target)) this.form.toggle(name);
      else if (name) this.askAbout(name, symbol.value);
      else if (button) this.act(button.dataset.action);
      if (name || button) this.save();
    });
  }

  /** @param {string} [action] */
  act(action) {
    if (action === "undo") this.undo();
    else if (action === "restart") this.restart();
    else if (action === "closures") this.closures.shown = !this.closures.shown;
    else if (action === "fullscreen") toggleFullScreen(this.root);
    else if (!this.question) return;
    else if (action === "hint") this.hint(this.question);
    else if (action === "expand") this.expand(this.question);
    else if (action === "finish") this.add(this.progress.unanswered, "Added the rest.");
  }

  save() {
    const { progress, form, closures } = this;
    const asked = this.question ? progress.questions.indexOf(this.question) : -1;
    this.saved.save({ ...progress.numbered, asked, ...form.attempt, closures: closures.shown });
  }

  /** @param {Session} [saved] on an earlier visit, or by another tab */
  resume(saved) {
    const work = saved && this.progress.replay(saved) ? saved : undefined;
    if (!work) this.progress.replay({ moves: [], discarded: [] });
    this.ask(work && this.progress.questions[work.asked]);
    if (work) this.form.attempt = work;
    this.closures.shown = work?.closures === true;
    this.paintNfa([]);
    this.report(this.question ? "" : "The DFA is complete.");
  }

  /** @type {(text: string, verdict?: string) => void} */
  report(text, verdict) {
    showFeedback(find(this.root, ".fsm-feedback"), this.nfa.typeset(text), verdict);
  }

  /** @type {(source?: string) => Question[]} */
  openFrom(source) {
    return this.progress.open.filter((q) => q.source === source);
  }

  /** @param {Question} question */
  pick(question) {
    this.report("");
    this.ask(question);
    this.form.boxes[0].focus();
  }

  /** @type {(source: string, symbol: string) => void} */
  askAbout(source, symbol) {
    const own = this.openFrom(source);
    if (!own.length) return;
    this.report("");
    this.ask(own.find((question) => question.symbol === symbol) ?? own[0]);
  }

  /** @param {Question} [wanted] if it is not open, the first that is */
  ask(wanted) {
    const { open } = this.progress;
    this.question = wanted && open.includes(wanted) ? wanted : open[0];
    this.hintsGiven = 0;
    this.form.ask(this.question, this.progress);
    this.findings.paint(this.question);
    this.paintNfa([]);
  }

  /** @param {string[][]} concerned rules */
  paintNfa(concerned) {
    const used = [...this.progress.done].flatMap((each) => this.tutor.rules(each));
    markCurrentRules(this.given, concerned, used);
    markStates(this.given, this.question?.members ?? [], this.form.attempt.chosen);
    this.given.follow(concerned.length > 0);
  }

  /** @type {(remarks: Remark[], verdict?: string) => void} */
  remark(remarks, verdict) {
    this.report(remarks.map((each) => each.text).join(" "), verdict);
    this.paintNfa(remarks.flatMap((each) => each.rules));
  }

  /** @param {Question} question */
  check(question) {
    const faults = this.tutor.faults(question, this.form.attempt);
    if (faults.length) this.remark(faults, "wrong");
    else this.add([question], `Right: ${this.tutor.spelled(question)}.`, "right");
  }

  /** @param {Question} question */
  hint(question) {
    const hints = this.tutor.hints(question);
    this.remark([hints[this.hintsGiven] ?? hints.at(-1)]);
    this.hintsGiven++;
  }

  /** @param {Question} question */
  expand({ source }) {
    const own = this.openFrom(source);
    this.add(own, `Added ${listed(own.map((each) => this.tutor.spelled(each)))}.`);
  }

  /** @type {(questions: Question[], text: string, verdict?: string) => void} */
  add(questions, text, verdict) {
    this.progress.add(questions);
    this.ask(this.openFrom(this.question?.source)[0]);
    this.report(this.question ? text : `${text} The DFA is complete.`, verdict);
  }

  undo() {
    if (!this.progress.canUndo) return;
    this.ask(this.progress.undo());
    this.report("Undone.");
  }

  restart() {
    this.progress.restart();
    this.closures.shown = false;
    this.ask();
    this.report(this.progress.canUndo ? "Started again. Undo brings your work back." : "");
  }
}
