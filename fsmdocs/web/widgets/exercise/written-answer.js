// An answer that is typed as text, with its field, its mistakes and its file.

import { find, html } from "../../core/dom.js";
import { Mistake } from "../../core/errors.js";
import { chooseFile, saveFile } from "../../core/files.js";
import { WRITTEN_KINDS } from "../../kinds/table.js";

/** @import { Attempt } from "../../kinds/kind.js" */
/** @import { ExerciseConfig, Place } from "./exercise.js" */
/** @import { Verdict } from "./marking.js" */

/** @typedef {{version: 2, kind: string, text: string}} WrittenWork */
export class WrittenAnswer {
  /**
   * @param {HTMLElement} root
   * @param {ExerciseConfig} config
   * @param {(problem?: string) => void} changed
   */
  constructor(root, config, changed) {
    this.kind = WRITTEN_KINDS[config.kind];
    this.config = config;
    this.changed = changed;
    /** @type {HTMLTextAreaElement} */
    this.field = find(root, "[name=answer]");

    this.excerpt = find(root, ".fsm-excerpt");
    this.explanation = new this.kind.Explanation(root, config);
    this.bar = this.explanation.bar;
    this.field.oninput = () => changed();
    this.field.onkeydown = (event) => {
      const isDone = this.kind.isOneLine || event.ctrlKey || event.metaKey;
      if (event.key !== "Enter" || !isDone || event.isComposing) return;
      event.preventDefault();
      find(root, "[data-action=check]").click();
    };
    for (const key of root.querySelectorAll("[data-action=insert]"))
      key.addEventListener("click", () => this.type(key.textContent ?? ""));
    find(root, "[data-action=reset]").onclick = () => this.replace(config.starter ?? "");
    find(root, "[data-action=save]").onclick = () => this.save(root.dataset.key || "answer");
    find(root, "[data-action=open]").onclick = () => this.choose();
  }

  /** @returns {WrittenWork} */
  get work() {
    return { version: 2, kind: this.config.kind, text: this.field.value };
  }

  /** @param {WrittenWork} [work] */
  open(work) {
    if (work && (work.kind !== this.config.kind || typeof work.text !== "string")) return false;
    this.field.value = work?.text ?? this.config.starter ?? "";
    return true;
  }

  /** @param {string} text in place of the selection, so that the browser's undo takes it back */
  type(text) {
    const { field } = this;
    field.focus();
    if (document.execCommand("insertText", false, text)) return;
    field.setRangeText(text, field.selectionStart, field.selectionEnd, "end");
    this.changed();
  }

  /** @param {string} text */
  replace(text) {
    this.field.select();
    this.type(text);
  }

  /** @param {string} name */
  save(name) {
    const { kind, alphabet, notation } = this.config;
    const { plus, classes = {} } = notation ?? {};
    const named = Object.keys(classes).length ? { classes } : {};
    saveFile(name, { [kind]: this.field.value, plus, alphabet, ...named });
  }

  async choose() {
    const { kind } = this.config;
    const file = await chooseFile().catch(() => ({}));
    if (typeof file[kind] === "string") this.replace(file[kind]);
    else this.changed(`That file holds no saved ${kind}. Your work is as it was.`);
  }

  get text() {
    return this.field.value.normalize("NFC");
  }

  refresh() {
    this.excerpt.replaceChildren();
    this.explanation.hide?.();
  }

  /** @type {(word: string[], verdict?: Verdict) => Element} */
  show(word, verdict) {
    return /** @type {any} */ (this.explanation).show(this.text, word, verdict);
  }

  /** @returns {Attempt} */
  read() {
    const { text } = this;
    try {
      return this.kind.attempt(text, this.config);
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      const { message, start, end } = error;
      const lines = text.slice(0, start).split("\n");
      const character = [...lines[lines.length - 1]].length + 1;
      const place = text.includes("\n") ? `Line ${lines.length}, character` : "Character";
      const problem = `${place} ${character}: ${message}`;
      return /** @type {Attempt} */ ({ problem, point: () => this.pointAt({ start, end }) });
    }
  }

  /** @param {Place} place */
  pointAt({ start, end = 0 }) {
    if (start === undefined) return;
    const { text } = this;
    const before = text.slice(Math.max(0, start - 40), start).replace(/.*\n/s, "");
    const [marked, after] = [text.slice(start, end), text.slice(end, end + 40).split("\n")[0]];
    const mark = html("mark", {}, marked.slice(0, 80) || " ");
    this.excerpt.replaceChildren(before, mark, after);
  }
}
