// <fsm-stage>: arranges the panes inside it so that a step can be seen on one screen.

import { findAll } from "../dom.js";
import { margins } from "./margins.js";
import { pack, place } from "./packing.js";

/** @import { Box } from "./packing.js" */

const HEADER = 60; // a theme's, and some air
const READABLE = 0.76; // text of 12 px
const GAP = 16;
const SCROLLBAR = 14;

/**
 * @typedef {object} Leeway how far panes give way
 * @property {number} scale of diagrams
 * @property {number} rows the height beyond which a table scrolls
 * @property {boolean} [cut] a table may scroll sideways too
 * @property {number} [part] of the room, which no diagram exceeds
 */

/** @type {Leeway} */
const TIGHT = { scale: READABLE, rows: 110, cut: true };
/** @type {Leeway} */
const LOOSE = { scale: 1, rows: Infinity, part: 1 };

/** @type {(from: number, to: number) => number[]} */
const falling = (from, to) => (from > to ? [from, ...falling(from * 0.94, to)] : [to]);

/** @type {(pane: HTMLElement, zoom: number) => (leeway: Leeway, room: number[]) => Box} */
const measure = (pane, zoom) => {
  const [width, height] = [pane.offsetWidth + 1, pane.offsetHeight + 1];
  const drawing = pane.matches("fsm-diagram") && pane.querySelector("svg")?.viewBox.baseVal;
  const twoColumns = 2 * (pane.querySelector("th")?.offsetWidth ?? width) + GAP + SCROLLBAR;
  return ({ scale, rows, cut, part = Infinity }, [across, down]) => {
    if (drawing) {
      const size = (/** @type {number} */ scale) => [
        Math.max(Math.min(width, across), drawing.width * scale + GAP),
        height + drawing.height * scale,
      ];
      const fit = (across - GAP) / drawing.width;
      const least = size(Math.min(scale, part * fit, (part * down) / drawing.height));
      return { pane, least, most: size(Math.min(zoom, Math.max(fit, READABLE))) };
    }
    const most = [width + (rows < height ? SCROLLBAR : 0), height];
    const least = [Math.min(most[0], across, cut ? twoColumns : across), Math.min(height, rows)];
    return { pane, least, most };
  };
};

/**
 * What to try, best first: which panes share the screen, how far the figure grows, with what leeway.
 * @type {(panes: HTMLElement[], zoom: number) => [HTMLElement[], number[], Leeway[]][]}
 */
const wishes = (panes, zoom) => {
  const full = zoom > 1;
  const main = panes.filter((pane) => full || !pane.closest(".fsm-asides"));
  const step = panes.filter((pane) => main.includes(pane) || pane.dataset.pane === "transitions");
  /** @type {(least: number, rows: number) => Leeway[]} */
  const scales = (least, rows) => falling(zoom, least).map((scale) => ({ scale, rows }));
  const roomy = full ? innerHeight / 720 : 0.85;
  return [
    [panes, [0, 0.5, 1], [...scales(roomy, Infinity), ...scales(roomy, 190)]],
    [step, [0, 0.5, 1], [...scales(READABLE, 160), TIGHT]],
    [innerWidth > 480 ? step : main, [1], falling(1, 0.1).map((part) => ({ ...TIGHT, part }))],
  ];
};

export class Stage extends HTMLElement {
  watcher = new ResizeObserver(() => requestAnimationFrame(() => this.resize()));
  size = "";

  connectedCallback() {
    this.watcher.observe(this);
    this.watcher.observe(document.documentElement);
    queueMicrotask(() => this.resize()); // once the player has made room for its captions
  }

  disconnectedCallback() {
    this.watcher.disconnect();
  }

  /** @param {boolean} [again] the panes have changed */
  resize(again) {
    if (!this.offsetWidth) return;
    const figure = /** @type {HTMLElement} */ (this.closest(".fsm"));
    const full = this.closest(":fullscreen");
    const { clientWidth, clientHeight } = document.documentElement;
    const column = figure.parentElement?.clientWidth;
    const size = [column, clientWidth, clientHeight, full, document.fonts.status].join();
    if (size === this.size && !again) return;
    this.size = size;
    const all = findAll(this, ".fsm-pane").filter((pane) => pane.offsetWidth);
    const panes = all.filter((pane) => !pane.matches(".fsm-wide"));
    if (!this.querySelector("fsm-diagram svg")) return;

    this.style.height = `${this.offsetHeight}px`; // or the page would scroll meanwhile
    this.className = "fsm-measuring";
    figure.style.setProperty("--fsm-margins", "0");
    const [left, right] = margins(figure);
    const zoom = full ? 2.5 : 1;
    const needs = new Map(panes.map((pane) => [pane, measure(pane, zoom)]));

    /** @type {(part: number) => number[]} Take part of the margins, and return the panes' room. */
    const grow = (part) => {
      figure.style.setProperty("--fsm-margins", `${-left * part}px ${-right * part}px`);
      let height = clientHeight - HEADER - this.getBoundingClientRect().top;
      height += (full ?? figure).getBoundingClientRect().top;
      for (const band of findAll(this, ".fsm-wide,.fsm-legend")) height -= band.offsetHeight;
      return [this.offsetWidth + GAP, Math.max(300, height)];
    };
    /** @type {(panes: HTMLElement[], leeway: Leeway, room: number[]) => boolean} */
    const fit = (panes, leeway, room) => {
      const boxes = panes.flatMap((pane) => needs.get(pane)?.(leeway, room) ?? []);
      const box = pack(boxes, room);
      if (box) place(box, [room[0], Math.min(room[1], box.most[1])]);
      return !!box;
    };
    const [shown = []] =
      wishes(panes, zoom).find(([panes, parts, choices]) =>
        parts.some((part) => {
          const room = grow(part);
          return choices.some((leeway) => fit(panes, leeway, room));
        }),
      ) ?? [];
    const rest = panes.filter((pane) => !shown.includes(pane));
    fit(rest, LOOSE, [this.offsetWidth + GAP, Infinity]);

    for (const pane of all) {
      const row = all.indexOf(shown.includes(pane) ? shown[0] : pane) + 1;
      pane.style.gridRow = `${rest.includes(pane) ? 51 : row}`; // the legend has row 50
    }
    this.className = "fsm-arranged";
    this.style.height = "";
    for (const diagram of this.querySelectorAll("fsm-diagram")) diagram.resize();
    this.closest("fsm-steps")?.reveal();
  }
}
