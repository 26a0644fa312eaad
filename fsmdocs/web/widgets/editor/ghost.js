// What is shown over the drawing: the part that is chosen, or what a drag would do.

import { svg } from "../../core/dom.js";
import { arc, loop } from "./curves.js";

/** @import { Spot } from "../../kinds/work.js" */
/** @import { Drawing } from "./drawing.js" */

export class Ghost {
  /** @param {Drawing} drawing */
  constructor(drawing) {
    this.drawing = drawing;
    this.layer = svg("g", { class: "fsm-ghost" });
  }

  clear() {
    this.layer.replaceChildren();
  }

  /** @type {(from: number, to: number) => void} on the one that is there, if any */
  arrow(from, to) {
    const { discs, wanted, routes } = this.drawing;
    const [source, target] = [discs[from], discs[to]];
    const drawn = routes[wanted.findIndex((each) => each.from === source && each.to === target)];
    const fresh = from === to ? loop(source, -Math.PI / 2) : arc(source, target, 0);
    this.layer.replaceChildren(...this.drawing.lineAndHead(drawn?.curve ?? fresh));
  }

  /** @param {number} index */
  halo(index) {
    const { at, half } = this.drawing.discs[index];
    this.layer.replaceChildren(this.outline("fsm-halo", at, half + 7, 26));
  }

  /** @type {(index: number, to: Spot) => void} where a state would go */
  move(index, to) {
    const { at, half } = this.drawing.discs[index];
    const trail = svg("path", { class: "fsm-trail", d: `M${at}L${to}` });
    this.layer.replaceChildren(this.outline("fsm-moved", to, half, 19), trail);
  }

  /** @type {(kind: string, at: Spot, across: number, down: number) => Element} */
  outline(kind, [x, y], across, down) {
    const box = { x: x - across, y: y - down, width: 2 * across, height: 2 * down };
    return svg("rect", { class: kind, ...box, rx: down });
  }
}
