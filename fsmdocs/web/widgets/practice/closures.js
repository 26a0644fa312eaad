// The table of closures, which a block may lack. Its answers keep their room while hidden.

import { html } from "../../core/dom.js";

export class Closures {
  /** @param {HTMLElement} root */
  constructor(root) {
    this.pane = root.querySelector("[data-pane=empties]");
    /** @type {HTMLButtonElement} */
    this.button = html("button", { type: "button", "data-action": "closures" }, "Show closures");
    const bar = html("span", { class: "fsm-bar" }, this.button);
    this.pane?.querySelector(".fsm-heading")?.append(bar);
    for (const cell of this.pane?.querySelectorAll("td") ?? []) {
      cell.replaceChildren(html("span", {}, ...cell.childNodes));
    }
    this.shown = false;
  }

  /** @returns {boolean} */
  get shown() {
    return this.button.ariaPressed === "true";
  }

  set shown(shown) {
    this.button.ariaPressed = String(shown);
    this.pane?.classList.toggle("fsm-withheld", !shown);
  }
}
