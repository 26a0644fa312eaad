// The routes of x, y and z in a diagram: each has a line of its own, and a tag that names it.

import { svg } from "../../core/dom.js";
import { markCurrentRules } from "../../core/marks.js";

/** @type {(diagram: Element, routes: [piece: string, rules: string[][]][]) => void} */
export const markRoutes = (diagram, routes) => {
  const ALONG = 0.3; // clear of the label, which is near the middle
  for (const tag of diagram.querySelectorAll(".fsm-tag")) tag.remove();
  for (const arrow of diagram.querySelectorAll(".fsm-arrow")) arrow.removeAttribute("data-piece");
  for (const [piece, rules] of routes) {
    markCurrentRules(diagram, rules);
    // An arrow that two routes share goes to the first.
    const arrows = [...diagram.querySelectorAll(".fsm-arrow[data-mark=current]:not([data-piece])")];
    for (const arrow of arrows) arrow.setAttribute("data-piece", piece);
    const [longest] = arrows
      .map((arrow) => /** @type {SVGPathElement} */ (arrow.querySelector("path")))
      .sort((a, b) => b.getTotalLength() - a.getTotalLength());
    if (!longest) continue;
    const { x, y } = longest.getPointAtLength(ALONG * longest.getTotalLength());
    const box = svg("rect", { x: -7, y: -8, width: 14, height: 16, rx: 3 });
    const place = { class: "fsm-tag", transform: `translate(${x} ${y})` };
    longest.parentElement?.append(svg("g", place, box, svg("text", { y: 3.5 }, piece)));
  }
};
