// The work as a diagram, with the hooks that a runner marks. The frame grows, but never shifts
// under the reader's hand.

import { find, findAll, svg } from "../../core/dom.js";
import { listIn } from "../../core/maps.js";
import { among, rulesOf } from "../../core/marks.js";
import { listed } from "../../core/messages.js";
import { drawState, halfWidth } from "../../core/states.js";
import { shownLength, typesetSvg } from "../../core/typeset.js";
import { statesOf } from "../../kinds/work.js";
import { along, gap, heading } from "./curves.js";
import { Ghost } from "./ghost.js";
import { routed } from "./routes.js";

/** @import { DrawnRule } from "../../core/marks.js" */
/** @import { Rules } from "../../kinds/rules.js" */
/** @import { ArrowPick, LabelPiece, Spot, Work } from "../../kinds/work.js" */
/** @import { Disc } from "./curves.js" */
/** @import { Route, Wanted } from "./routes.js" */

const LINE = 18;
const SMALLEST = 0.6; // scale; a larger machine scrolls
const GROWTH = 40; // px beyond its tallest, after which a drawing scrolls

export class Drawing {
  /** @type {Disc[]} */
  discs = [];
  /** @type {LabelPiece[][]} the label of each */
  arrows = [];
  /** @type {Wanted[]} */
  wanted = [];
  /** @type {Route[]} */
  routes = [];
  /** @type {number[] | undefined} left, top, right and bottom */
  frame;
  /** The height in px that it should keep to. */
  tallest = () => Infinity;

  /** @param {HTMLElement} port */
  constructor(port) {
    this.port = port;
    this.picture = svg("g");
    this.ghost = new Ghost(this);
    this.svg = svg(
      "svg",
      { role: "img", "aria-label": "Your machine" },
      svg("desc"),
      this.picture,
      this.ghost.layer,
    );
    port.replaceChildren(this.svg);
    this.width = 0;
    const refit = () => {
      if (port.clientWidth && Math.abs(port.clientWidth - this.width) > 20) this.fit(true);
    };
    new ResizeObserver(() => requestAnimationFrame(refit)).observe(port);
  }

  /** @type {(work: Work, rules: Rules<any>) => void} */
  show(work, rules) {
    const pieces = rules.pieces(work);
    const { states, start, finals } = statesOf(work);
    const texts = work.states.map(({ name, rejecting }) => (rejecting ? `✗ ${name}` : name));
    this.discs = work.states.map(({ at }, index) => ({
      at,
      half: halfWidth(texts[index]),
      isStart: index === work.start,
    }));
    const shapes = work.states.map(({ name, at, final }, index) => {
      const isFinal = final && rules.roles.includes("final");
      return drawState({ name, text: texts[index], isStart: name === start, isFinal }, ...at);
    });

    /** @type {Map<string, LabelPiece[]>} */
    const grouped = new Map();
    for (const piece of pieces) {
      const key = JSON.stringify([piece.from, piece.to]);
      listIn(grouped, key).push(piece);
    }
    this.arrows = [...grouped.values()];
    const isStacked = !rules.cells;
    this.wanted = this.arrows.map((own) => {
      const lines = isStacked
        ? own.map(({ text }) => text)
        : [own.map(({ text }) => text).join(",")];
      const [from, to] = [own[0].from, own[0].to].map((name) => this.discs[states.indexOf(name)]);
      return {
        from,
        to,
        size: [Math.max(...lines.map(this.widthOf)), lines.length * LINE],
      };
    });
    this.routes = routed(this.discs, this.wanted);
    const arrows = this.arrows.map((own, index) => this.arrow(own, this.routes[index], isStacked));
    this.picture.replaceChildren(...arrows, ...shapes);
    const spoken = pieces.map(({ from, text, to }) => `${from} on ${text} to ${to}`).join("; ");
    find(this.svg, "desc").textContent =
      `Start: ${start}. Final: ${listed(finals) || "none"}. Rules: ${spoken || "none"}.`;
    this.fit(false);
  }

  /** @type {(states: string[], rules: DrawnRule[]) => void} until it is drawn again */
  markFaults(states, rules) {
    for (const state of findAll(this.picture, ".fsm-state"))
      state.toggleAttribute("data-fault", states.includes(state.dataset.name ?? ""));
    const isFaulty = among(rules);
    for (const label of findAll(this.picture, ".fsm-rule"))
      label.toggleAttribute("data-fault", rulesOf(label).some(isFaulty));
  }

  /** @type {(text: string) => number} near enough, and known while the figure is hidden too */
  widthOf(text) {
    const [narrow, wide] = [/[ ,.|'il]/g, /[→A-Z]/g].map((kind) => text.match(kind)?.length ?? 0);
    return 9 * shownLength(text) - 4.5 * narrow + 3.5 * wide;
  }

  /** @type {(curve: Spot[]) => Element[]} */
  lineAndHead([a, b, c, tip]) {
    const back = heading(tip, c);
    const head = `M${tip} ${along(tip, back - 0.4, 10)} ${along(tip, back + 0.4, 10)}z`;
    return [
      svg("path", { d: `M${a}C${b} ${c} ${along(tip, back, 8)}` }),
      svg("path", { class: "fsm-head", d: head }),
    ];
  }

  /** @type {(pieces: LabelPiece[], route: Route, isStacked: boolean) => Element} */
  arrow(pieces, { curve, label: [x, middle], size }, isStacked) {
    const top = middle - size[1] / 2 + 14;
    const rules = pieces.map(({ from, to, text, symbols: [symbol, ...also] }, line) => {
      const hooks = {
        class: "fsm-rule",
        "data-from": from,
        "data-symbol": symbol,
        "data-to": to,
        "data-also": also.length > 0 && JSON.stringify(also),
      };
      if (!isStacked) return svg("tspan", hooks, text);
      const place = { x, y: top + line * LINE };
      return svg(
        "text",
        { ...(symbol ? hooks : { "data-verdict": "wrong" }), ...place },
        ...typesetSvg(text),
      );
    });
    const label = isStacked
      ? rules
      : [svg("text", { x, y: top }, ...rules.flatMap((rule) => [",", rule]).slice(1))];
    return svg("g", { class: "fsm-arrow" }, ...this.lineAndHead(curve), ...label);
  }

  /** @param {boolean} afresh else the frame only grows */
  fit(afresh) {
    const room = this.port.clientWidth;
    if (afresh) this.frame = undefined;
    if (!room || !this.discs.length) return;
    const boxes = [
      ...this.discs.map(({ at, half }) => [...at, half + 32, 44]),
      ...this.routes.flatMap(({ label, size, points }) => [
        [...label, size[0] / 2 + 8, size[1] / 2 + 8],
        [...points[points.length >> 1], 8, 8],
      ]),
    ];
    const low = [0, 1].map((axis) => Math.min(...boxes.map((box) => box[axis] - box[axis + 2])));
    const high = [0, 1].map((axis) => Math.max(...boxes.map((box) => box[axis] + box[axis + 2])));
    if (!this.frame) {
      this.width = room;
      const size = this.frameSize(high[0] - low[0], high[1] - low[1]);
      const corner = [0, 1].map((axis) => (low[axis] + high[axis] - size[axis]) / 2);
      if (this.discs.length === 1) corner[0] = low[0] - 16; // a machine grows to the right
      this.frame = [...corner, corner[0] + size[0], corner[1] + size[1]];
    }
    this.frame = this.frame.map((edge, side) =>
      side < 2 ? Math.min(edge, low[side]) : Math.max(edge, high[side - 2]),
    );
    const [left, top, right, bottom] = this.frame;
    this.svg.setAttribute("viewBox", `${left} ${top} ${right - left} ${bottom - top}`);
    this.svg.style.minWidth = `${(right - left) * SMALLEST}px`;
  }

  /** @type {(width: number, height: number) => number[]} for a machine of this size, with room to add to it */
  frameSize(width, height) {
    const [room, tallest] = [this.port.clientWidth, this.tallest()];
    this.port.style.maxHeight = tallest < Infinity ? `${tallest + GROWTH}px` : "";
    const wanted = Math.max(room < 420 ? 380 : 300, height + 60);
    const down = Math.max(height, Math.min(wanted, tallest));
    const scale = Math.max(SMALLEST, Math.min(1, tallest / down));
    return [Math.max(room / scale, 420, width), down];
  }

  /** @type {(event: MouseEvent) => Spot} */
  spotOf({ clientX, clientY }) {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(
      this.svg.getScreenCTM()?.inverse(),
    );
    return [x, y];
  }

  /** @type {(spot: Spot, reach: number) => number} the index of the nearest state, or -1 */
  stateAt(spot, reach) {
    const gaps = this.discs.map((disc) => gap(disc, spot));
    const least = Math.min(...gaps);
    return least <= reach ? gaps.indexOf(least) : -1;
  }

  /** @type {(spot: Spot, reach: number) => ArrowPick | undefined} by its label, or else its line */
  arrowAt([x, y], reach) {
    const gaps = this.routes.map(({ label, size, points }) => {
      const toLabel = Math.max(
        Math.abs(x - label[0]) - size[0] / 2,
        Math.abs(y - label[1]) - size[1] / 2,
      );
      return Math.min(toLabel, ...points.map(([u, v]) => Math.hypot(x - u, y - v)));
    });
    const least = Math.min(...gaps);
    if (least > reach) return;
    const nearest = gaps.indexOf(least);
    const [{ label, size }, own] = [this.routes[nearest], this.arrows[nearest]];
    const line = Math.floor((y - label[1] + size[1] / 2) / LINE);
    const { from, to, index } = own[Math.max(0, Math.min(own.length - 1, line))];
    return { from, to, index };
  }
}
