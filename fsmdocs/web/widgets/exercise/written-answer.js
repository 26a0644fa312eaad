// An answer that is typed as text, with its field, its mistakes and its file.

import { find, html } from "../../core/dom.js";
import { Mistake } from "../../core/errors.js";
import { chooseFile, saveFile } from "../../core/files.js";
import { History } from "../../core/history.js";
import { WRITTEN_KINDS } from "../../kinds/table.js";

/** @import { Kept } from "../../core/store.js" */
/** @import { Attempt, Place, Verdict } from "../../kinds/kind.js" */
/** @import { ExerciseConfig } from "./exercise.js" */

/** @typedef {{version: 2, kind: string, text: string}} WrittenWork */
export class WrittenAnswer {
  /** The button Undo takes back one visit's typing as a whole. */
  visit = {};

  /**
   * @param {HTMLElement} root
   * @param {ExerciseConfig} config
   * @param {(problem?: string) => void} changed
   */
  constructor(root, config, changed) {
    this.root = root;
    this.kind = WRITTEN_KINDS[config.kind];
    this.config = config;
    this.changed = changed;
    /** @type {HTMLTextAreaElement} */
    this.field = find(root, "[name=answer]");
    this.history = new History(this.workOf(config.starter ?? ""));
    this.showWork();
    this.excerpt = find(root, ".fsm-excerpt");
    this.explanation = new this.kind.Explanation(root, config);
    this.bar = this.explanation.bar;
    this.field.oninput = () => this.typed();
    this.field.onblur = () => {
      this.visit = {};
    };
    this.field.onkeydown = (event) => {
      const isDone = this.kind.isOneLine || event.ctrlKey || event.metaKey;
      if (event.key !== "Enter" || !isDone || event.isComposing) return;
      event.preventDefault();
      find(root, "[data-action=check]").click();
    };
    for (const key of root.querySelectorAll("[data-action=insert]"))
      key.addEventListener("click", () => this.type(key.textContent ?? ""));
    find(root, "[data-action=undo]").onclick = () => this.history.undo() && this.update();
    find(root, "[data-action=redo]").onclick = () => this.history.redo() && this.update();
    find(root, "[data-action=reset]").onclick = () => this.replace(config.starter ?? "");
    find(root, "[data-action=save]").onclick = () => this.save(root.dataset.key || "answer");
    find(root, "[data-action=open]").onclick = () => this.choose();
  }

  /** @type {(text: string) => WrittenWork} with line ends as a field has them */
  workOf(text) {
    return { version: 2, kind: this.config.kind, text: text.replace(/\r\n?/g, "\n") };
  }

  /** @type {(saved: any) => WrittenWork | undefined} */
  parse({ kind, text }) {
    return kind === this.config.kind && typeof text === "string" ? this.workOf(text) : undefined;
  }

  /** @param {Kept<WrittenWork>} kept */
  open(kept) {
    this.history.kept = kept;
    this.showWork();
  }

  showWork() {
    const { text } = this.history.work;
    if (this.field.value !== text) this.field.value = text;
    this.history.showOn(this.root);
  }

  update() {
    this.showWork();
    this.changed();
  }

  typed() {
    this.history.edit(this.workOf(this.field.value), this.visit);
    this.update();
  }

  /** @param {string} text in place of the selection, so that the browser's undo takes it back */
  type(text) {
    const { field } = this;
    field.focus();
    if (document.execCommand("insertText", false, text)) return;
    field.setRangeText(text, field.selectionStart, field.selectionEnd, "end");
    this.typed();
  }

  /** @param {string} text in place of all that there is; it can be undone, after a reload too */
  replace(text) {
    this.history.replace(this.workOf(text));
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
    return this.explanation.show(this.text, word, verdict);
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
  pointAt(place) {
    if (!("start" in place)) return;
    const [{ start, end }, { text }] = [place, this];
    const before = text.slice(Math.max(0, start - 40), start).replace(/.*\n/s, "");
    const [marked, after] = [text.slice(start, end), text.slice(end, end + 40).split("\n")[0]];
    const mark = html("mark", {}, marked.slice(0, 80) || " ");
    this.excerpt.replaceChildren(before, mark, after);
  }
}
