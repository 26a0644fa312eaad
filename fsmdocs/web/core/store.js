// Where one widget keeps the reader's work: the browser's localStorage.

import { findAll } from "./dom.js";

export class Store {
  /**
   * @param {string} prefix the widget's own. Never change one, or saved work is lost.
   * @param {HTMLElement} root its data-key tells it from the others on its page
   */
  constructor(prefix, root) {
    const { key } = root.dataset;
    const namesakes = findAll(document, root.localName).filter((each) => each.dataset.key === key);
    const page = location.pathname.replace(/index\.html$/, "");
    this.key = `${prefix}:${page}:${namesakes.indexOf(root)}:${key}`;
  }

  /**
   * @template Result
   * @param {(saved: any) => Result} open may throw at what is damaged
   * @returns {Result | undefined} nothing if no work is saved, or it can't be opened
   */
  load(open) {
    try {
      const saved = JSON.parse(localStorage.getItem(this.key) ?? "null");
      return saved ? open(saved) : undefined;
    } catch {
      return undefined; // it is damaged, or the browser allows no storage
    }
  }

  /** @param {object | undefined} work none removes what was saved */
  save(work) {
    try {
      if (work) localStorage.setItem(this.key, JSON.stringify(work));
      else localStorage.removeItem(this.key);
    } catch {
      // The widget works all the same, until the page is closed.
    }
  }
}
