// <fsm-steps>: shows one step. Each part's data-t says when its mark changes: "h3c4d".

import { find, findAll, scrollToMiddle, toggleFullScreen } from "../dom.js";
import { setMark } from "../marks.js";
import { longestText, say } from "../messages.js";
import { copyLink, followLink } from "./links.js";

/** @import { Child } from "../dom.js" */

/** @type {Record<string, string>} */
const MARKS = {
  u: "unused",
  c: "current",
  d: "used",
  h: "hidden",
  s: "source",
  t: "target",
  b: "both",
  x: "dropped",
};
/** @type {Record<string, string>} */
const KEYS = { Home: "start", ArrowLeft: "back", ArrowRight: "forward", End: "end" };

export class Player extends HTMLElement {
  /** It is -1 until the player has started. */
  step = -1;
  last = 0;
  timer = 0;
  /** @type {Map<Element, [from: number, mark: string][]>} */
  timelines = new Map();
  /** @type {HTMLElement[]} */
  buttons = [];
  /** @type {(step: number) => Child[]} */
  captionAt = () => [];
  /** @type {{typed: string, type: (text: string) => void} | undefined} for the word in a link */
  wordBar;
  /** @type {(() => {steps: number, delay: number}) | undefined} of play, in place of reading speed */
  pace;

  connectedCallback() {
    if (this.buttons.length) return;
    this.buttons = findAll(this, ".fsm-controls button");
    customElements.upgrade(this); // the diagrams inside
    for (const part of findAll(this, "[data-t]")) {
      const changes = [...(part.dataset.t ?? "").matchAll(/(\d*)(\D)/g)];
      this.timelines.set(
        part,
        changes.map(([, step, letter]) => [+step, MARKS[letter]]),
      );
    }
    this.slider.oninput = () => this.go(+this.slider.value);
    this.addEventListener("click", (event) => {
      const target = /** @type {HTMLElement} */ (event.target);
      if (target.dataset.action) this.act(target.dataset.action);
      else this.jump(target);
    });
    this.addEventListener("keydown", (event) => this.key(event));
    find(this, "[data-action=fullscreen]").hidden = !document.fullscreenEnabled;
    this.load(Number(this.dataset.step));
    followLink(this, location);
  }

  disconnectedCallback() {
    this.play(false);
  }

  /** @returns {HTMLInputElement} */
  get slider() {
    return find(this, "[type=range]");
  }

  /** From now on a script marks the parts. The built timelines hold for the built word alone. */
  dropTimelines() {
    this.connectedCallback(); // an element is told that it is connected before those inside it
    this.timelines.clear();
  }

  /** @param {number} step where to begin, in the captions now listed */
  load(step) {
    const items = findAll(this, ".fsm-captions li");
    const longest = longestText(items.map((item) => item.textContent));
    this.narrate(items.length - 1, (at) => [...items[at].cloneNode(true).childNodes], longest);
    this.go(step);
  }

  /**
   * @param {number} last
   * @param {(step: number) => Child[]} captionAt
   * @param {string} longest Room for the longest caption keeps the diagrams from jumping.
   */
  narrate(last, captionAt, longest) {
    this.last = last;
    this.captionAt = captionAt;
    this.dataset.steps = `${last + 1}`;
    this.slider.max = `${last}`;
    find(this, ".fsm-captioning").dataset.longest = longest;
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    const [target, action] = [/** @type {Element} */ (event.target), KEYS[event.key]];
    if (!action || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const scrolls = target.matches(".fsm-scroll") && target.scrollWidth > target.clientWidth;
    if (scrolls || target.matches("[name=word]")) return;
    event.preventDefault();
    this.act(action);
  }

  /** @param {string} action */
  act(action) {
    const step = { start: 0, back: this.step - 1, forward: this.step + 1, end: this.last }[action];
    if (step !== undefined) this.go(step);
    else if (action === "play") this.play(!this.timer);
    else if (action === "link") this.link();
    else if (action === "fullscreen") toggleFullScreen(this);
  }

  /** @param {number} step */
  go(step) {
    this.play(false);
    this.show(step);
  }

  /** @param {number} wanted */
  show(wanted) {
    const step = Math.max(0, Math.min(this.last, wanted));
    const moved = this.step >= 0 && step !== this.step;
    const { slider } = this;
    this.step = step;
    this.dataset.step = slider.value = `${step}`;
    for (const [part, changes] of this.timelines) {
      const change = changes.findLast(([from]) => from <= step);
      if (change) setMark(part, change[1]);
    }
    // A part that hides loses the focus, and the keys would stop working.
    if (this.contains(document.activeElement?.closest("[data-mark=hidden]") ?? null))
      this.focus({ preventScroll: true });
    find(this, ".fsm-count").textContent = slider.ariaValueText = this.count(step);
    find(this, ".fsm-caption").replaceChildren(...this.captionAt(step));
    for (const i of [0, 1, 2, 3])
      this.buttons[i].ariaDisabled = `${step === (i < 2 ? 0 : this.last)}`;
    this.dispatchEvent(new Event("fsm-step", { bubbles: true }));
    this.reveal(moved);
  }

  /** @param {number} step */
  count(step) {
    return say("step {step} of {last}", { step, last: this.last });
  }

  /** @param {boolean} [closely] Bring the step's rules and cells into view. */
  reveal(closely) {
    for (const diagram of this.querySelectorAll("fsm-diagram")) diagram.follow(closely);
    for (const port of findAll(this, ".fsm-scroll")) {
      const production =
        port.querySelector(".fsm-production[data-mark=current]") ??
        port.querySelector(".fsm-production:is([data-mark=target],[data-mark=source])");
      if (production) scrollToMiddle(port, production);
      /** @type {HTMLElement | null} */
      const cell = port.querySelector("td[data-mark=current]");
      if (!cell) continue;
      const heading = /** @type {HTMLElement} */ (cell.parentNode?.firstChild);
      const beside = port.clientWidth - cell.offsetWidth - 2;
      port.classList.toggle("fsm-cramped", heading.offsetWidth > beside);
      port.scrollTo(cell.offsetLeft - beside, cell.offsetTop - port.clientHeight / 2);
    }
  }

  /** @param {boolean} on */
  play(on) {
    clearTimeout(this.timer);
    this.timer = 0;
    const [button, caption] = [this.buttons[4], find(this, ".fsm-caption")];
    button.title = button.ariaLabel = on ? "Pause" : "Play";
    if (on && this.step === this.last) this.show(0);
    // A screen reader could not keep up with a pace.
    if (this.pace) caption.ariaLive = on ? "off" : "polite";
    if (!on) return;
    const { steps, delay } = this.pace?.() ?? {
      steps: 1,
      delay: 1000 + 15 * caption.textContent.length,
    };
    this.timer = setTimeout(() => {
      this.show(this.step + steps);
      this.play(this.step < this.last);
    }, delay);
  }

  async link() {
    find(this, ".fsm-count").textContent = await copyLink(this).then(
      () => "link copied",
      () => "see address bar",
    );
  }

  /** @param {Element} target a rule or cell: go to the step that first uses it */
  jump(target) {
    const part = target.closest(".fsm-rule,.fsm-arrow,td");
    const first = part && this.timelines.get(part)?.find(([, mark]) => mark === "current");
    if (first) this.go(first[0]);
  }
}
