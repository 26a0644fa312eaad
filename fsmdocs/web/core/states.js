// A state as SVG; see render/svg.py.

import { svg } from "./dom.js";
import { shownLength, typesetSvg } from "./typeset.js";

/** @type {(text: string) => number} half the width of a state's shape */
export const halfWidth = (text) => Math.max(19, shownLength(text) * 4.8 + 8);

/**
 * @param {{name: string, text: string, isStart: boolean, isFinal: boolean}} state
 * @param {number} x
 * @param {number} y
 */
export function drawState({ name, text, isStart, isFinal }, x, y) {
  const half = halfWidth(text);
  /** @type {(kind: string, margin: number) => Element} */
  const outline = (kind, margin) => {
    const [w, h] = [half + margin, 19 + margin];
    return svg("rect", { class: kind, x: -w, y: -h, width: 2 * w, height: 2 * h, rx: h });
  };
  const entry = svg("path", { class: "fsm-entry", d: `M${-half - 27} 0h17v-4l9 4-9 4v-4` });
  return svg(
    "g",
    {
      class: isStart ? "fsm-state fsm-start" : "fsm-state",
      "data-name": name,
      transform: `translate(${x} ${y})`,
    },
    isStart ? entry : "",
    outline("fsm-body", 0),
    isFinal ? outline("fsm-ring", -4) : "",
    svg("text", { y: 5 }, ...typesetSvg(text)),
  );
}
