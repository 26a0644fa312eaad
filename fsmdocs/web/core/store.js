// Where a widget keeps the reader's work: the browser's localStorage, which all tabs share.
//
// A key is prefix:page:slot:name. Its value is the work, with one more field, `kept`, that says
// which question it answers. Earlier releases wrote no such field, and their slot is the widget's
// place among its namesakes.

import { find } from "./dom.js";
import { say } from "./messages.js";
import { isEdited, isSame, standingOf } from "./namesakes.js";

/** @import { Standing } from "./namesakes.js" */

/**
 * @template Work
 * @typedef {{work: Work, past: Work[], future: Work[]}} Kept with what Undo and Redo bring back
 */
/**
 * What a store needs of its widget.
 * @template Work
 * @typedef {object} Keeper
 * @property {(saved: any) => Work | undefined} parse it may throw at what is damaged
 * @property {(kept: Kept<Work> | undefined) => void} follow show what another tab has made of it
 * @property {string} advice what to do if the browser won't keep the work
 */

const VERSION = 1; // of the field `kept`

/** @template {object} Work */
export class Store {
  /** @type {string | undefined} the work that this tab last read or wrote */
  seen;
  /** @type {Work | undefined} work that the browser refused to keep */
  refused;

  /**
   * @param {string} prefix the widget's own. Never change one, or saved work is lost.
   * @param {HTMLElement} root its data-key is its block's name or title
   * @param {Keeper<Work>} keeper
   */
  constructor(prefix, root, keeper) {
    this.keeper = keeper;
    this.name = root.dataset.key;
    this.page = `${prefix}:${location.pathname.replace(/index\.html$/, "")}:`;
    this.standing = standingOf(root);
    this.status = find(root, ".fsm-keeping");
    // A page that comes back from the browser's history has missed the other tabs' events.
    for (const type of ["storage", "pageshow"]) {
      const listener = () =>
        root.isConnected ? this.catchUp() : removeEventListener(type, listener);
      addEventListener(type, listener);
    }
  }

  /** @returns {Kept<Work> | undefined} nothing if no work is saved, or it can't be opened */
  load() {
    try {
      const found = this.find();
      this.seen = JSON.stringify(found?.kept);
      // From now on the work follows its question, whether or not the reader changes it.
      if (found) this.relabel(found.key, found.kept);
      return found?.kept;
    } catch (error) {
      this.warn(error);
    }
  }

  /** @param {Kept<Work> | undefined} kept none removes what was saved */
  save(kept) {
    try {
      const found = this.find();
      if (found && JSON.stringify(found.kept) !== this.seen) return this.giveWay();
      if (found && JSON.stringify(kept) === this.seen && !this.refused) return;
      if (kept) this.write(found?.key ?? this.freeKey(), kept);
      else if (found) localStorage.removeItem(found.key);
      this.seen = JSON.stringify(this.find()?.kept);
      this.refused = undefined;
      this.tell("");
    } catch (error) {
      this.refused = kept?.work;
      this.warn(error);
    }
  }

  /** This tab has missed a change, so its edit was made to old work. */
  giveWay() {
    queueMicrotask(() => this.catchUp()); // once the widget has finished that edit
    this.tell(
      say("This work was changed in another tab, and is now up to date. Repeat your last change."),
    );
  }

  catchUp() {
    let kept;
    try {
      kept = this.find()?.kept;
    } catch {
      return; // the reader has been told that there is no storage
    }
    if (JSON.stringify(kept) === this.seen) return;
    this.seen = JSON.stringify(kept);
    if (this.refused) kept?.past.push(this.refused);
    this.refused = undefined;
    this.keeper.follow(kept);
  }

  /** @returns {{key: string, kept: Kept<Work>} | undefined} Other work is never written over. */
  find() {
    const { standing } = this;
    const records = Object.keys(localStorage)
      .filter((key) => key === this.keyOf(Number.parseInt(key.slice(this.page.length), 10)))
      .sort()
      .flatMap((key) => this.open(key) ?? []);
    return (
      records.find(({ stood }) => stood && isSame(stood, standing)) ??
      // With no name or title, nothing shows that a changed question is still the same one.
      records.find(({ stood }) => stood && this.name && isEdited(stood, standing)) ??
      records.find(({ stood, key }) => !stood && key === this.keyOf(standing.index))
    );
  }

  /** @type {(key: string) => {key: string, kept: Kept<Work>, stood?: Standing} | undefined} */
  open(key) {
    const text = localStorage.getItem(key);
    const { parse } = this.keeper;
    try {
      const { kept: label, ...saved } = JSON.parse(text ?? "");
      const work = parse(saved);
      if (!work) return;
      if (!label) return { key, kept: { work, past: [], future: [] } };
      if (label.version !== VERSION) return;
      /** @type {(all: unknown[]) => Work[]} */
      const parsed = (all) => all.flatMap((each) => parse(each) ?? []);
      const kept = { work, past: parsed(label.past), future: parsed(label.future) };
      return { key, kept, stood: { questions: [...label.questions], index: label.index } };
    } catch {
      // It is damaged.
    }
  }

  /** @type {(key: string, kept: Kept<Work>) => void} */
  write(key, { work, past, future }) {
    const kept = { version: VERSION, ...this.standing, past, future };
    localStorage.setItem(key, JSON.stringify({ ...work, kept }));
  }

  /** @type {(key: string, kept: Kept<Work>) => void} */
  relabel(key, kept) {
    try {
      this.write(key, kept);
    } catch (error) {
      this.warn(error); // the work opens all the same
    }
  }

  /** @param {number} slot */
  keyOf(slot) {
    return `${this.page}${slot}:${this.name}`;
  }

  freeKey() {
    let slot = this.standing.index;
    while (localStorage.getItem(this.keyOf(slot)) !== null) slot++;
    return this.keyOf(slot);
  }

  /** @param {any} error */
  warn(error) {
    const cause =
      error.name === "QuotaExceededError"
        ? say("This browser's storage is full, so your changes will be lost when you leave.")
        : say(
            "This browser does not let the page keep your work, so it will be lost when you leave.",
          );
    this.tell(`${cause} ${this.keeper.advice}`);
  }

  /** @param {string} text A screen reader would read the same text out again. */
  tell(text) {
    if (this.status.textContent !== text) this.status.textContent = text;
  }
}
