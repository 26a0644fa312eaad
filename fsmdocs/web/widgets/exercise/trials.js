// The box that tries many words at once on the student's answer.

import { problemWith } from "../../core/activity/word-bar.js";
import { html } from "../../core/dom.js";
import { Slices } from "../../core/slices.js";
import { readWord } from "../../core/words.js";
import { outcomeOf } from "../../kinds/kind.js";
import { isChecked } from "./answer-key.js";
import { faultOf, spell } from "./faults.js";

/** @import { Attempt } from "../../kinds/kind.js" */
/** @import { Answer } from "./exercise.js" */
/** @import { Marking } from "./marking.js" */

const MOST = 200;
const LONGEST = 200; // symbols
const ENDINGS = {
  accepted: "Accepted",
  rejected: "Rejected",
  halted: "Halted",
  loops: "Never halts",
  escapes: "Never halts",
  unfinished: "Has not halted",
  undecided: "Takes too long",
};

export class Trials {
  /**
   * @param {HTMLDetailsElement} box
   * @param {Marking} marking
   * @param {Answer} answer
   */
  constructor(box, marking, answer) {
    this.box = box;
    this.marking = marking;
    this.answer = answer;
    this.field = /** @type {HTMLTextAreaElement} */ (box.querySelector("textarea"));
    this.results = /** @type {HTMLElement} */ (box.querySelector(".fsm-results"));
    this.slices = new Slices(this.results);
    this.field.oninput = box.ontoggle = () => this.refresh();
  }

  refresh() {
    if (!this.box.open) return;
    this.slices.run(this.table(), (content) => this.results.replaceChildren(...content));
  }

  /** @returns {string[]} a comma separates words too, unless it is a symbol */
  typed() {
    const hasComma = this.marking.config.alphabet.join("").includes(",");
    return this.field.value.split(hasComma ? "\n" : /[\n,]/).filter((text) => text.trim());
  }

  /** @returns {Generator<string, (Node | string)[]>} */
  *table() {
    const typed = this.typed();
    if (!typed.length) return [];
    const attempt = this.answer.read();
    if (attempt.problem) return [attempt.problem];
    const rows = [];
    for (const text of typed.slice(0, MOST)) {
      rows.push(html("tr", {}, ...(yield* this.cells(attempt, text))));
      yield "";
    }
    const headings = ["Word", `Your ${this.marking.noun}`, "Check"];
    const head = html("tr", {}, ...headings.map((text) => html("th", {}, text)));
    const parts = [html("thead", {}, head), html("tbody", {}, ...rows)];
    const rest = typed.length > MOST ? `Only the first ${MOST} words are tried.` : "";
    return [html("table", { class: "fsm-table" }, ...parts), rest];
  }

  /** @type {(attempt: Attempt, text: string) => Generator<string, Element[]>} */
  *cells(attempt, text) {
    const { config, key } = this.marking;
    const word = readWord(text, config.alphabet);
    const problem = problemWith(word, config.alphabet, LONGEST);
    if (problem) return [html("td", {}, spell(word, config)), html("td", { colspan: 2 }, problem)];

    const button = html("button", { type: "button", title: "Show this word" }, spell(word, config));
    button.onclick = () => this.answer.show(word).scrollIntoView({ block: "nearest" });
    const outcome = yield* outcomeOf(attempt, word);
    const tape = key.hasTapes && outcome.tape?.();
    const does = ENDINGS[outcome.ending] + (tape ? `, leaving ${spell(tape, config, tape)}` : "");
    const due = key.due(word);
    let check = html("td", {}, "not checked");
    if (isChecked(due) && outcome.ending !== "undecided") {
      const [verdict, sign] = faultOf(word, due, outcome, config) ? ["wrong", "✗"] : ["right", "✓"];
      check = html("td", { "data-verdict": verdict }, `${sign} ${verdict}`);
    }
    return [html("td", {}, button), html("td", {}, does), check];
  }
}
