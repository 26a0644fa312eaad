// @ts-nocheck
// All of an NFA's computations at once: a row for each state, and a column for each symbol read.

import { picture, svg } from "../../core/dom.js";
import { shownLength, typesetSvg } from "../../core/typeset.js";
import { setName, showSymbol } from "../../core/words.js";

/** @import { FiniteNarration } from "./narration.js" */

/** @type {(narration: FiniteNarration, read: number, ended: boolean) => SVGSVGElement} */
export const drawTrellis = (narration, read, ended) => {
  const { machine, word, live } = narration;
  const WINDOW = 60; // columns; of a longer word, only those just read are drawn
  const first = Math.max(0, read - WINDOW);
  const last = Math.min(word.length, first + WINDOW);
  const visited = new Set(live.flat());
  const rows = machine.states.filter((state) => visited.has(state));
  const left = 9 * Math.max(...rows.map(shownLength)) + 18;
  const gap = 24 + 9 * Math.max(1, ...word.map((symbol) => [...symbol].length));
  const x = (column) => left + (column - first) * gap;
  const pitch = rows.length > 7 ? 15 : 21; // so that a dozen states still fit one screen
  const y = (state) => 28 + rows.indexOf(state) * pitch;
  const path = new Map((ended && narration.path?.map((stop, i) => [stop.join(" "), i])) || []);

  const parts = rows.map((state) =>
    svg("text", { x: left / 2 - 6, y: y(state) + 5 }, ...typesetSvg(machine.shown(state))),
  );
  for (let column = first; column <= last; column++) {
    const symbol = showSymbol(word[column - 1], "");
    if (column > first) parts.push(svg("text", { x: x(column) - gap / 2, y: 14 }, symbol));
    if (column > read) continue;
    for (const [source, symbol, target] of narration.rulesAt(column)) {
      const from = symbol ? column - 1 : column;
      if (from < first) continue;
      const via = symbol ? "L" : `Q${x(column) + 16} ${(y(source) + y(target)) / 2} `;
      const accepting = path.get(`${from} ${source}`) + 1 === path.get(`${column} ${target}`);
      const d = `M${x(from)} ${y(source)}${via}${x(column)} ${y(target)}`;
      parts.push(svg("path", { d, "data-empty": !symbol, "data-accepting": accepting }));
    }
    for (const state of live[column]) {
      const goesOn = (rule) => machine.leaving([state], rule).length;
      const final = machine.finals.includes(state);
      const over = column < read ? !goesOn(word[column]) : ended && !final;
      const [cx, cy] = [x(column), y(state)];
      if (over && !goesOn(""))
        parts.push(svg("path", { class: "fsm-stop", d: `M${cx - 4} ${cy - 4}l8 8m0-8-8 8` }));
      else
        parts.push(
          svg("circle", { cx, cy, r: 4, "data-accepting": path.has(`${column} ${state}`) }),
        );
    }
  }
  const label = `States after step ${read}: ${setName(live[read])}`;
  const trellis = picture(label, [0, 0, x(last) + 14, y(rows.at(-1)) + 14], ...parts);
  trellis.dataset.share = x(read) / (x(last) + 14); // of its width, up to this step
  trellis.classList.add("fsm-trellis");
  return trellis;
};
