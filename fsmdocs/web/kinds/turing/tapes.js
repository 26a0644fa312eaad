// A Turing machine's tapes. They lie still while the heads move, unless a run needs more room.

import { html } from "../../core/dom.js";
import { shownLength } from "../../core/typeset.js";

/** @import { Child } from "../../core/dom.js" */
/** @import { TuringNotation } from "./notation.js" */

export class TuringTapes {
  /** @param {Element} diagram the tapes go before it */
  constructor(diagram) {
    this.configuration = html("span");
    this.rows = html("div", { class: "fsm-tapes" });
    const facts = html("div", { class: "fsm-configuration" }, html("b", {}, "Configuration "));
    facts.append(this.configuration);
    const attributes = { class: "fsm-pane fsm-wide fsm-scripted", "data-pane": "tapes" };
    diagram.before(html("div", attributes, this.rows, facts));
    new ResizeObserver(() => requestAnimationFrame(() => this.repaint())).observe(this.rows);
  }

  repaint = () => {};

  /** @type {(notation: TuringNotation, step: number, typeset: (text: string) => Child[]) => void} */
  paint(notation, step, typeset) {
    this.repaint = () => this.paint(notation, step, typeset);
    const { replay, data } = notation;
    const before = replay.seek(Math.max(0, step - 1));
    const [read, left] = [before.underHeads, before.tapes.map((tape) => tape.head)];
    const { tapes, state } = replay.seek(step);

    const letters = Math.min(8, Math.max(...notation.symbols.map(shownLength)));
    const em = Number.parseFloat(getComputedStyle(this.rows).fontSize);
    const room = this.rows.clientWidth / em - 3; // less the tape's name
    const count = Math.max(3, Math.floor(room / Math.max(1.75, 0.65 * letters + 0.6)));

    const rows = tapes.map(({ cells, head }, tape) => {
      const first = this.firstCell(cells.length, head, count, data.tape === "one-way");
      const drawn = Array.from({ length: count }, (_, offset) => {
        const index = first + offset;
        const symbol = cells[index] ?? data.blank;
        const attributes = {
          "data-blank": symbol === data.blank && "",
          "data-head": index === head && "",
          "data-written": index === left[tape] && symbol !== read[tape] && "",
        };
        return html("span", attributes, ...typeset(notation.show(symbol)));
      });
      const pointer = html("b", {}, ...typeset(state));
      const side = head - first < count / 2 ? "left" : "right";
      const place = { "data-side": side, style: `grid-column: ${head - first + 2}` };
      const name = tapes.length > 1 ? `Tape ${tape + 1}` : "Tape";
      const label = `${name}, with its head on ${notation.show(cells[head])}`;
      const attributes = {
        role: "img",
        "aria-label": label,
        "data-left-end": data.tape === "one-way" && first === 0 && "",
        style: `--fsm-cells: ${count}`,
      };
      return html("div", attributes, html("small", {}, name), ...drawn, html("i", place, pointer));
    });
    this.rows.replaceChildren(...rows);
    /** @type {(sides: string[], tape: number) => (Node | string)[]} */
    const written = ([before, after], tape) => [
      ...typeset(`${tape ? " | " : ""}${before}${before ? " " : ""}`),
      html("b", {}, ...typeset(state)),
      ...typeset(` ${after}`),
    ];
    this.configuration.replaceChildren(...notation.sides(step).flatMap(written));
  }

  /** @type {(size: number, head: number, count: number, isOneWay: boolean) => number} */
  firstCell(size, head, count, isOneWay) {
    const least = isOneWay ? 0 : -1;
    if (size - least <= count) return isOneWay ? 0 : -Math.ceil((count - size) / 2);
    return Math.max(least, Math.min(head - Math.floor(count / 2), size + 1 - count));
  }
}
