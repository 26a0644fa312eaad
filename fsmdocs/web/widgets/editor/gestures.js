// Drawing by mouse, pen or finger, with no tools to choose among: a state that is dropped on a
// state makes an arrow, and one that is dropped anywhere else moves there.

import { distance } from "./curves.js";

/** @import { Spot } from "../../kinds/work.js" */
/** @import { Workbench } from "./workbench.js" */

const ALIGN = 12; // a state this near to another's row or column joins it
const DOUBLE = 400; // ms

export class Gestures {
  /** @type {{id: number, from: Spot, state: number, wasOpen: boolean, moved?: boolean, left?: boolean} | undefined} */
  press;
  lastTap = { state: -1, time: 0 };

  /** @param {Workbench} bench */
  constructor(bench) {
    this.bench = bench;
    this.drawing = bench.drawing;
    const svg = this.drawing.svg;
    svg.onpointerdown = (event) => this.down(event);
    svg.onpointermove = (event) => this.move(event);
    svg.onpointerup = (event) => this.up(event);
    svg.onpointercancel = () => this.cancel();
    // A finger on a state drags it; anywhere else it scrolls the page.
    const hold = (/** @type {Event} */ event) => {
      if (this.press && this.press.state >= 0) event.preventDefault();
    };
    svg.addEventListener("touchstart", hold, { passive: false });
    // Or the click that follows a tap would land on what the tap has just opened.
    svg.addEventListener("touchend", (event) => {
      if (event.cancelable) event.preventDefault();
    });
    svg.onmousedown = (event) => event.preventDefault();
  }

  /** @param {PointerEvent} event a finger is less exact */
  reach(event) {
    return event.pointerType === "touch" ? 10 : 4;
  }

  /** @param {PointerEvent} event */
  down(event) {
    if (!event.isPrimary) return this.cancel();
    if (event.button) return;
    const { bench, drawing } = this;
    const [from, wasOpen] = [drawing.spotOf(event), bench.inspector.isOpen];
    if (!bench.inspector.finish()) return;
    drawing.port.focus({ preventScroll: true });
    this.press = {
      id: event.pointerId,
      from,
      wasOpen,
      state: drawing.stateAt(from, this.reach(event)),
    };
    drawing.svg.setPointerCapture(event.pointerId);
  }

  /** @param {PointerEvent} event */
  move(event) {
    const { press, drawing } = this;
    const at = drawing.spotOf(event);
    if (press?.id !== event.pointerId) {
      const onArrow = drawing.arrowAt(at, 8) ? "pointer" : "";
      drawing.svg.style.cursor = drawing.stateAt(at, 4) >= 0 ? "grab" : onArrow;
      return;
    }
    const away = distance(press.from, at);
    press.moved ||= away > this.reach(event);
    if (press.state < 0 || !press.moved) return;
    press.left ||= drawing.stateAt(at, 16) !== press.state;
    const target = this.target(at);
    if (target >= 0) drawing.ghost.arrow(press.state, target);
    else drawing.ghost.move(press.state, this.destination(at));
  }

  /** @type {(at: Spot) => number} the state that an arrow would go to, or -1 */
  target(at) {
    const state = this.drawing.stateAt(at, 14);
    return state === this.press?.state && !this.press?.left ? -1 : state;
  }

  /** @type {(at: Spot) => Spot} of the state that is being dragged */
  destination(at) {
    const { state = 0, from = at } = this.press ?? {};
    const [x, y] = this.drawing.discs[state].at;
    return this.aligned([x + at[0] - from[0], y + at[1] - from[1]], state);
  }

  /** @type {(at: Spot, moving?: number) => Spot} */
  aligned(at, moving) {
    const others = this.drawing.discs.filter((_, index) => index !== moving);
    const [x, y] = at.map((value, axis) => {
      const near = others.find((disc) => Math.abs(disc.at[axis] - value) < ALIGN);
      return near ? near.at[axis] : Math.round(value);
    });
    return others.some((disc) => disc.at[0] === x && disc.at[1] === y) ? at : [x, y];
  }

  /** @param {PointerEvent} event */
  up(event) {
    const { press, bench, drawing } = this;
    if (press?.id !== event.pointerId) return;
    const at = drawing.spotOf(event);
    drawing.ghost.clear();
    bench.inspector.byTouch = event.pointerType === "touch";
    if (!press.moved) this.tap(press.state, event, press.wasOpen);
    else if (press.state >= 0) this.drop(press.state, at);
    this.press = undefined;
  }

  /** @type {(state: number, at: Spot) => void} */
  drop(state, at) {
    const { bench } = this;
    const [target, destination] = [this.target(at), this.destination(at)];
    const { states } = bench.work;
    if (target >= 0)
      bench.inspector.openArrow({ from: states[state].name, to: states[target].name }, true);
    else bench.edit((work) => Object.assign(work.states[state], { at: destination }));
  }

  /** @type {(state: number, event: PointerEvent, wasOpen: boolean) => void} */
  tap(state, event, wasOpen) {
    const { bench, drawing } = this;
    const at = drawing.spotOf(event);
    const isDouble = state === this.lastTap.state && event.timeStamp - this.lastTap.time < DOUBLE;
    this.lastTap = { state: isDouble ? -1 : state, time: event.timeStamp };
    const arrow = drawing.arrowAt(at, this.reach(event) + 4);
    if (state >= 0 && isDouble && bench.rules.roles.includes("final")) bench.toggle(state, "final");
    else if (state >= 0) bench.inspector.openState(state);
    else if (arrow) bench.inspector.openArrow(arrow);
    else if (!wasOpen && drawing.stateAt(at, 26) < 0) bench.add(this.aligned(at));
  }

  cancel() {
    this.press = undefined;
    this.drawing.ghost.clear();
  }
}
