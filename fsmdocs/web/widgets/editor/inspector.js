// The small form that opens by a state or an arrow of the drawing.

import { html } from "../../core/dom.js";
import { statesOf } from "../../kinds/work.js";
import { ROLES } from "./tables.js";

/** @import { FiniteRules } from "../../kinds/finite/rules.js" */
/** @import { ArrowPick } from "../../kinds/work.js" */
/** @import { Workbench } from "./workbench.js" */

const MOST_KEYS = 6; // symbols that get a button each

export class Inspector {
  byTouch = false;
  /** @type {{save: () => boolean, remove: () => void, initial: string} | undefined} */
  subject;

  /** @param {Workbench} bench */
  constructor(bench) {
    this.bench = bench;
    this.field = html("input", {
      autocomplete: "off",
      autocapitalize: "off",
      spellcheck: "false",
      enterkeyhint: "done",
    });
    this.form = html("form", { class: "fsm-bar fsm-inspector", hidden: "" });
    const { port } = bench.drawing;
    port.after(this.form);
    this.form.onsubmit = (event) => {
      event.preventDefault();
      if (this.subject?.save()) this.close();
    };
    this.form.onkeydown = ({ key }) => {
      if (key === "Escape") this.close();
    };
    port.onkeydown = (event) => this.key(event);
    // What was typed is kept when the reader turns to the table or a button.
    const leave = (/** @type {Event} */ { target }) => {
      if (!port.parentNode?.contains(/** @type {Node} */ (target))) this.finish();
    };
    for (const type of ["pointerdown", "focusin"]) bench.root.addEventListener(type, leave);
  }

  get isOpen() {
    return Boolean(this.subject);
  }

  /** @param {KeyboardEvent} event on the drawing */
  key(event) {
    const { key, ctrlKey, metaKey } = event;
    if (!this.subject || ctrlKey || metaKey) return;
    if (key === "Escape") this.close();
    else if (key === "Delete" || key === "Backspace") this.subject.remove();
    else if (key.length === 1) this.focus(); // and the letter is typed there
  }

  focus() {
    this.field.focus({ preventScroll: true });
    this.field.select();
  }

  /** @returns {boolean} false if what was typed is wrong, and the form stays */
  finish() {
    const { subject } = this;
    if (subject && this.field.value !== subject.initial && !subject.save()) return false;
    this.close();
    return true;
  }

  close() {
    if (!this.subject) return;
    this.subject = undefined;
    if (this.form.contains(document.activeElement))
      this.bench.drawing.port.focus({ preventScroll: true });
    this.form.hidden = true;
    this.bench.drawing.ghost.clear();
    this.bench.report();
  }

  /** @type {(text: string, act: () => void, pressed?: boolean) => HTMLElement} */
  button(text, act, pressed) {
    const button = html(
      "button",
      { type: "button", "aria-pressed": pressed !== undefined && String(pressed) },
      text,
    );
    button.onmousedown = (event) => event.preventDefault(); // the caret stays
    button.onclick = act;
    return button;
  }

  /** @param {number} index */
  openState(index) {
    const { bench, field } = this;
    const state = bench.work.states[index];
    const remove = () => {
      this.close();
      bench.remove(index);
    };
    this.subject = { initial: state.name, save: () => bench.rename(index, field.value), remove };
    const roles = bench.rules.roles.map((role) => {
      const isOn = role === "start" ? bench.work.start === index : Boolean(state[role]);
      return this.button(
        ROLES[role],
        () => {
          if (this.finish()) bench.toggle(index, role);
        },
        isOn,
      );
    });
    const loop = () => {
      if (!this.finish()) return;
      const { name } = bench.work.states[index];
      this.openArrow({ from: name, to: name }, true);
    };
    bench.drawing.ghost.halo(index);
    this.show("Name", "", [...roles, this.button("Loop", loop), this.button("Delete", remove)]);
    bench.report(
      "Type to rename it: q_1 has a subscript. A double click on a state makes it final.",
    );
  }

  /** @type {(pick: ArrowPick, isDrawn?: boolean) => void} one that is drawn again is added to */
  openArrow(pick, isDrawn = false) {
    const { bench, field } = this;
    const { rules, work } = bench;
    const remove = () => {
      this.close();
      bench.edit((each) => rules.erase(each, pick));
    };
    const label = rules.typed(work, pick);
    const initial = label && isDrawn ? `${label}, ` : label;
    const save = () => {
      const isCleared = this.subject?.initial && !field.value.trim();
      return bench.edit((each) =>
        isCleared ? rules.erase(each, pick) : rules.write(each, pick, field.value),
      );
    };
    this.subject = { initial, save, remove };
    const keys = rules.cells
      ? this.symbolKeys(rules.cells, pick)
      : (rules.signs ?? []).map((sign) => this.signKey(sign));
    const [from, to] = [pick.from, pick.to].map((name) => statesOf(work).states.indexOf(name));
    bench.drawing.ghost.arrow(from, to);
    const done = html("button", {}, "OK");
    this.show("Label", rules.example, [
      ...keys,
      done,
      this.button(initial ? "Delete" : "Cancel", remove),
    ]);
    bench.report(rules.help);
    // A phone's keyboard would hide the drawing, and the keys may be enough.
    if (this.byTouch && rules.cells && keys.length > 1) return;
    this.focus();
    if (isDrawn) field.selectionStart = initial.length;
  }

  /** @param {string} sign one that keyboards lack */
  signKey(sign) {
    const { field } = this;
    return this.button(sign, () => {
      field.setRangeText(sign, field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
      field.focus();
    });
  }

  /** @type {(rules: FiniteRules, pick: ArrowPick) => HTMLElement[]} each puts a symbol on, or off */
  symbolKeys(rules, pick) {
    const { bench } = this;
    const columns = rules.columns(bench.work);
    if (columns.length > MOST_KEYS) return [];
    return columns.map((symbol) => {
      /** @type {() => string[]} */
      const present = () => rules.symbolsOn(bench.work, pick);
      const toggle = () => {
        const isOn = !present().includes(symbol);
        const symbols = isOn ? [...present(), symbol] : present().filter((each) => each !== symbol);
        bench.edit((work) => rules.relabel(work, pick, symbols));
        key.ariaPressed = String(isOn);
        this.field.value = rules.typed(bench.work, pick);
        if (this.subject) this.subject.initial = this.field.value;
        if (isOn) bench.drawing.ghost.clear();
      };
      const key = this.button(rules.labels.shown(symbol), toggle, present().includes(symbol));
      return key;
    });
  }

  /** @type {(label: string, placeholder: string, buttons: HTMLElement[]) => void} */
  show(label, placeholder, buttons) {
    const { form, field } = this;
    Object.assign(field, { ariaLabel: label, placeholder, value: this.subject?.initial });
    field.style.width = `${Math.max(6, placeholder.length + 4, field.value.length + 3)}ch`;
    form.replaceChildren(field, ...buttons);
    form.hidden = false;
    this.place();
  }

  /** Near what it is about, and where it hides the least. */
  place() {
    const { form, bench } = this;
    form.style.left = "0";
    const [board, about, own] = [bench.find(".fsm-board"), bench.drawing.ghost.layer, form].map(
      (each) => each.getBoundingClientRect(),
    );
    const left = Math.max(
      board.left,
      Math.min(board.right - own.width, about.left + (about.width - own.width) / 2),
    );
    const parts = [...bench.drawing.svg.querySelectorAll(".fsm-state, .fsm-rule")].map((each) =>
      each.getBoundingClientRect(),
    );
    /** @param {number} top */
    const cost = (top) => {
      const hidden = parts.filter(
        (box) =>
          box.right > left &&
          box.left < left + own.width &&
          box.bottom > top &&
          box.top < top + own.height,
      );
      return hidden.length + (top < board.top - 8 || top + own.height > board.bottom + 8 ? 9 : 0);
    };
    const tops = [
      about.bottom + 24,
      about.top - own.height - 24,
      board.bottom - own.height - 4,
      board.top + 4,
    ];
    const top = tops.reduce((best, each) => (cost(each) < cost(best) ? each : best));
    Object.assign(form.style, { left: `${left - board.left}px`, top: `${top - board.top}px` });
  }
}
