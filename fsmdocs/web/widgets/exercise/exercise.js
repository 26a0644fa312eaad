// <fsm-exercise>: the student's answer, kept in the browser and checked against the key.

import { find, html, showFeedback } from "../../core/dom.js";
import { say } from "../../core/messages.js";
import { Slices } from "../../core/slices.js";
import { Store } from "../../core/store.js";
import { AnswerKey } from "./answer-key.js";
import { DrawnAnswer } from "./drawn-answer.js";
import { Marking } from "./marking.js";
import { Trials } from "./trials.js";
import { WrittenAnswer } from "./written-answer.js";

/** @import { WordBar } from "../../core/activity/word-bar.js" */
/** @import { History } from "../../core/history.js" */
/** @import { Kept } from "../../core/store.js" */
/** @import { Attempt, Place, Terms, Verdict } from "../../kinds/kind.js" */
/** @import { WorkbenchData } from "../../kinds/rules.js" */
/** @import { AnswerKeyData } from "./answer-key.js" */

/**
 * @typedef {object} Task
 * @property {string} kind
 * @property {AnswerKeyData} key
 * @property {number} budget of an exact check
 * @property {WorkbenchData} [workbench] of a machine
 * @property {string} [starter] of a regex or grammar
 *
 * @typedef {Terms<any> & Task} ExerciseConfig
 *
 * @typedef {object} Answer drawn or written
 * @property {History<any>} history
 * @property {(saved: unknown) => object | undefined} parse stored work
 * @property {(kept: Kept<any>) => void} open
 * @property {() => Attempt} read
 * @property {() => void} refresh what is shown of a word, after a change
 * @property {(word: string[], verdict?: Verdict) => Element} show
 * @property {(place: Place) => void} pointAt
 * @property {WordBar} [bar]
 */

export class Exercise {
  /**
   * @param {HTMLElement} root
   * @param {ExerciseConfig} config
   */
  constructor(root, config) {
    const key = new AnswerKey(config.key, config.alphabet, config.groups);
    const changed = this.changed.bind(this);
    this.feedback = find(root, ".fsm-checking .fsm-feedback");
    this.notices = find(root, ".fsm-notices");
    this.slices = new Slices(this.feedback);
    this.marking = new Marking(key, config);
    /** @type {Answer} */
    const answer = config.workbench
      ? new DrawnAnswer(root, config, config.workbench, changed)
      : new WrittenAnswer(root, config, changed);
    this.answer = answer;
    this.trials = new Trials(find(root, ".fsm-trials"), this.marking, answer);
    if (answer.bar) answer.bar.isDue = (word) => key.due(word).accepted;
    this.store = new Store("fsmdocs", root, {
      parse: (saved) => answer.parse(saved),
      follow: (kept) => this.open(kept),
      advice: say("Press “Save my answer” to keep it in a file."),
    });
    this.open(this.store.load());
    find(root, "[data-action=check]").onclick = () => this.check();
  }

  /** @param {Kept<object>} [kept] */
  open(kept) {
    if (kept) this.answer.open(kept);
    this.refresh();
  }

  /** @param {string} [problem] with the change that was tried */
  changed(problem) {
    this.store.save(this.answer.history.kept);
    this.refresh(problem);
  }

  /** @param {string} [problem] in place of the verdict, which no longer holds */
  refresh(problem) {
    this.slices.stop();
    showFeedback(this.feedback, problem ?? "", problem && "wrong");
    this.notices.replaceChildren();
    this.answer.refresh();
    this.trials.refresh();
  }

  check() {
    const { answer, feedback } = this;
    const attempt = answer.read();
    /** @param {Verdict} result */
    const done = (result) => {
      const { verdict, text, word, place } = result;
      attempt.point?.();
      if (word) answer.show(word, result);
      if (place) answer.pointAt(place);
      showFeedback(feedback, attempt.nfa?.typeset(text) ?? text, verdict);
      const notices = [...new Set(attempt.notices)];
      this.notices.replaceChildren(...notices.map((each) => html("p", {}, each)));
    };
    this.slices.run(this.marking.check(attempt), done, (progress) =>
      showFeedback(feedback, progress),
    );
  }
}
