// @ts-nocheck
// The control view: states round a dial, a pointer to each live one, a dashed line to each before.

import { picture, svg } from "../../core/dom.js";
import { markStates } from "../../core/marks.js";
import { listed } from "../../core/messages.js";
import { drawState, halfWidth } from "../../core/states.js";

/** @import { Machine } from "./machine.js" */

/** @type {(machine: Machine, before: string[], live: string[]) => SVGSVGElement} */
export const drawDial = (machine, before, live) => {
  const { states } = machine;
  const widest = Math.max(...states.map(halfWidth));
  const radius = Math.max(widest + 65, (states.length * (widest + 10)) / Math.PI);
  const angle = (name) => Math.PI * (1 + (2 * states.indexOf(name)) / states.length);

  const hand = (name, kind) => {
    const length = radius - 22 - (halfWidth(name) - 19) * Math.abs(Math.cos(angle(name)));
    const head = kind === "fsm-pointer" ? "m-10-4 10 4-10 4z" : "";
    const turn = `rotate(${(angle(name) * 180) / Math.PI})`;
    return svg("path", { class: kind, d: `M0 0H${length}${head}`, transform: turn });
  };
  const state = (name) => {
    const look = {
      name,
      text: machine.shown(name),
      isStart: name === machine.start,
      isFinal: machine.finals.includes(name),
    };
    return drawState(look, radius * Math.cos(angle(name)), radius * Math.sin(angle(name)));
  };
  const [x, y] = [radius + widest + 32, radius + 23];
  const dial = picture(
    `Control view: the pointer is at ${listed(live) || "no state"}`,
    [-x, -y, 2 * x, 2 * y],
    svg("circle", { class: "fsm-dial", r: radius }),
    ...before.map((name) => hand(name, "fsm-previous")),
    ...live.map((name) => hand(name, "fsm-pointer")),
    svg("circle", { class: "fsm-hub", r: 5 }),
    ...states.map(state),
  );
  markStates(dial, before, live);
  return dial;
};
