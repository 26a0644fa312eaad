// A workbench's buttons and shortcuts.

import { findAll, showFeedback } from "../../core/dom.js";
import { Mistake } from "../../core/errors.js";
import { chooseFile, saveFile } from "../../core/files.js";
import { fileAsWork, workAsBlock, workAsFile } from "./machine-file.js";

/** @import { FiniteRules } from "../../kinds/finite/rules.js" */
/** @import { Workbench } from "./workbench.js" */

export class Commands {
  /** @param {Workbench} bench */
  constructor(bench) {
    this.bench = bench;
    this.status = bench.find(".fsm-filed");
    /** @type {Record<string, (button: HTMLElement) => void>} */
    const actions = {
      add: () => bench.add(),
      "add-rule": () => this.addRule(),
      undo: () => bench.travel("undo"),
      redo: () => bench.travel("redo"),
      reset: () => bench.replace(bench.starter()),
      original: (button) => {
        button.ariaPressed = String(bench.find(".fsm-original").classList.toggle("fsm-shown"));
      },
      save: () => this.save(),
      open: () => this.open(),
      copy: () => this.copy(),
    };
    for (const [action, act] of Object.entries(actions)) {
      for (const button of findAll(bench.root, `[data-action=${action}]`))
        button.addEventListener("click", () => act(button));
    }
    const { cells } = bench.rules;
    if (cells)
      bench.root
        .querySelector(".fsm-symbol")
        ?.addEventListener("submit", (event) => this.addSymbols(cells, event));
    for (const part of findAll(bench.root, ".fsm-bench"))
      part.addEventListener("keydown", (event) => this.key(event));
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    const { bench } = this;
    const isTyping = /** @type {Element} */ (event.target).matches("input:not([type]), textarea");
    event.stopPropagation(); // the player and the theme have keys of their own
    const letter = (event.ctrlKey || event.metaKey) && !isTyping && event.key.toLowerCase();
    if (letter !== "z" && letter !== "y") return;
    event.preventDefault();
    bench.travel(letter === "y" || event.shiftKey ? "redo" : "undo");
  }

  addRule() {
    const { bench } = this;
    bench.edit(({ rules, states, start }) => {
      const from = rules.at(-1)?.to ?? states[start].name;
      rules.push({ from, label: "", to: from });
    });
    bench.find(".fsm-tables table:last-child tbody tr:last-child select").focus();
    bench.report(bench.rules.help);
  }

  /** @type {(rules: FiniteRules, event: Event) => void} Each gets a column. */
  addSymbols(rules, event) {
    const { bench } = this;
    /** @type {HTMLInputElement} */
    const field = bench.find(".fsm-symbol input");
    event.preventDefault();
    const isAdded = bench.edit((work) => {
      const columns = rules.columns(work);
      for (const symbol of rules.labels.read(field.value, columns))
        if (!columns.includes(symbol)) work.states[0].cells.push([symbol, ""]);
    });
    if (isAdded) field.value = "";
  }

  /** @type {(act: () => Promise<string> | string) => Promise<void>} it says how it went */
  async report(act) {
    try {
      showFeedback(this.status, await act());
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      showFeedback(this.status, error.message, "wrong");
    }
  }

  save() {
    const { work, rules, root } = this.bench;
    this.report(() => {
      const name = root.closest(".fsm")?.id.replace(/^fsm-(?=\D)/, "") ?? "";
      saveFile(name, workAsFile(work, rules));
      return "The file is with your downloads.";
    });
  }

  open() {
    this.report(async () => {
      const file = await chooseFile();
      try {
        this.bench.replace(fileAsWork(file, this.bench.rules));
      } catch (error) {
        if (!(error instanceof Mistake)) throw error;
        throw new Mistake(`That file can't be opened. ${error.message} Nothing has changed.`);
      }
      return "Opened. Undo brings back what was here.";
    });
  }

  copy() {
    const { work, rules } = this.bench;
    /** @type {HTMLTextAreaElement} */
    const box = this.bench.find(".fsm-copied");
    this.report(async () => {
      box.hidden = true;
      box.value = workAsBlock(work, rules);
      try {
        await navigator.clipboard.writeText(box.value);
        return "Copied. Paste it into a page.";
      } catch {
        box.hidden = false;
        box.focus();
        box.select();
        return "This browser refuses the clipboard. Copy the block from below.";
      }
    });
  }
}
