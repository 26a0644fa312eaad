// The work as tables: all that the drawing does, by keyboard and screen reader.
// A finite automaton has a column for each symbol. Other machines have a second table, of rules.

import { html } from "../../core/dom.js";

/** @import { Attributes } from "../../core/dom.js" */
/** @import { Role, Work } from "../../kinds/work.js" */
/** @import { Workbench } from "./workbench.js" */

export const ROLES = { start: "Start", final: "Final", rejecting: "Rejects" };

export class Tables {
  /** @type {((work: Work) => void)[]} each brings one control up to date */
  refreshers = [];
  shape = "";

  /**
   * @param {Workbench} bench
   * @param {HTMLFormElement} form
   */
  constructor(bench, form) {
    this.bench = bench;
    this.form = form;
    form.onsubmit = (event) => event.preventDefault();
  }

  /** Controls are made anew only when rows or columns change, so that the focus stays. */
  show() {
    const { work, rules } = this.bench;
    const columns = rules.cells?.columns(work) ?? [];
    const shape = JSON.stringify([work.states.length, work.rules.length, columns]);
    if (shape !== this.shape) {
      this.shape = shape;
      this.refreshers = [];
      this.form.replaceChildren(
        this.stateTable(columns),
        work.rules.length ? this.ruleTable() : "",
      );
    }
    for (const refresh of this.refreshers) refresh(work);
  }

  /** @type {(name: string, headings: string[], rows: Element[][]) => Element} */
  table(name, headings, rows) {
    /** @type {(tag: "td" | "th", cells: (Element | string)[]) => Element} */
    const row = (tag, cells) => html("tr", {}, ...cells.map((cell) => html(tag, {}, cell)));
    const body = html("tbody", {}, ...rows.map((cells) => row("td", cells)));
    return html(
      "table",
      { class: "fsm-table fsm-editor", "aria-label": name },
      html("thead", {}, row("th", headings)),
      body,
    );
  }

  /** @type {<Tag extends "input" | "button">(tag: Tag, attributes: Attributes, look: (work: Work) => object) => HTMLElementTagNameMap[Tag]} */
  control(tag, attributes, look) {
    const element = html(tag, attributes);
    this.refreshers.push((work) => {
      for (const [name, value] of Object.entries(look(work)))
        if (Reflect.get(element, name) !== value) Reflect.set(element, name, value);
    });
    return element;
  }

  /** @type {(look: (work: Work) => object, change?: (work: Work, text: string) => void) => HTMLInputElement} */
  field(look, change) {
    const field = this.control(
      "input",
      { size: 5, autocapitalize: "off", autocomplete: "off", spellcheck: "false" },
      look,
    );
    if (!change) return field;
    // Undo takes back one visit's typing as a whole.
    let visit = {};
    field.oninput = () => this.bench.edit((work) => change(work, field.value), visit);
    field.onchange = () => {
      visit = {};
      this.bench.reportProblem();
    };
    return field;
  }

  /** @type {(label: (work: Work) => string, remove: () => void) => Element} */
  remover(label, remove) {
    const button = this.control("button", { type: "button" }, (work) => ({
      ariaLabel: label(work),
      textContent: "×",
    }));
    button.onclick = () => {
      remove();
      this.form.querySelector("input")?.focus();
    };
    return button;
  }

  /** @param {string[]} columns */
  stateTable(columns) {
    const { work, rules } = this.bench;
    const { roles } = rules;
    const symbols = columns.map((symbol) => rules.cells?.labels.shown(symbol) ?? symbol);
    const headings = ["State", ...roles.map((role) => ROLES[role]), ...symbols, "Remove"];
    const rows = [...work.states.keys()].map((index) => [
      this.name(index),
      ...roles.map((role) => this.role(index, role)),
      ...columns.map((symbol, column) => this.cell(index, symbol, symbols[column])),
      this.remover(
        ({ states }) => `Remove ${states[index].name}`,
        () => this.bench.remove(index),
      ),
    ]);
    return this.table("States", headings, rows);
  }

  /** @param {number} index */
  name(index) {
    const field = this.field(({ states }) => ({
      ariaLabel: `Name of state ${index + 1}`,
      value: states[index].name,
    }));
    field.onchange = () => {
      this.bench.rename(index, field.value);
      this.show();
    };
    return field;
  }

  /** @type {(index: number, role: Role) => Element} */
  role(index, role) {
    /** @type {Attributes} */
    const attributes = role === "start" ? { type: "radio", name: "start" } : { type: "checkbox" };
    const box = this.control("input", attributes, ({ states, start }) => ({
      ariaLabel: `${states[index].name} is ${role === "start" ? "the start" : role}`,
      checked: role === "start" ? start === index : Boolean(states[index][role]),
    }));
    box.oninput = () => this.bench.toggle(index, role);
    return box;
  }

  /** @type {(index: number, symbol: string, shown: string) => Element} */
  cell(index, symbol, shown) {
    return this.field(
      ({ states }) => ({
        ariaLabel: `${states[index].name} on ${shown}`,
        value: new Map(states[index].cells).get(symbol) ?? "",
      }),
      ({ states }, text) => {
        states[index].cells = [...new Map(states[index].cells).set(symbol, text)];
      },
    );
  }

  ruleTable() {
    const { bench } = this;
    const rows = [...bench.work.rules.keys()].map((index) => {
      const label = this.field(
        ({ rules }) => ({ ariaLabel: `Label of rule ${index + 1}`, value: rules[index].label }),
        ({ rules }, text) => Object.assign(rules[index], { label: text }),
      );
      Object.assign(label, { className: "fsm-label", placeholder: bench.rules.example });
      const remove = () =>
        bench.edit((work) => bench.rules.erase(work, { ...work.rules[index], index }));
      return [
        this.end(index, "from"),
        label,
        this.end(index, "to"),
        this.remover(() => `Remove rule ${index + 1}`, remove),
      ];
    });
    return this.table("Rules", ["From", bench.rules.heading ?? "", "To", "Remove"], rows);
  }

  /** @type {(index: number, end: "from" | "to") => Element} */
  end(index, end) {
    const select = html("select", {
      "aria-label": `${end === "from" ? "Source" : "Target"} of rule ${index + 1}`,
    });
    let listed = "";
    this.refreshers.push(({ states, rules }) => {
      const names = states.map(({ name }) => name);
      if (listed !== JSON.stringify(names))
        select.replaceChildren(...names.map((name) => new Option(name, name)));
      listed = JSON.stringify(names);
      select.value = rules[index][end];
    });
    select.onchange = () =>
      this.bench.edit(({ rules }) => Object.assign(rules[index], { [end]: select.value }));
    return select;
  }
}
