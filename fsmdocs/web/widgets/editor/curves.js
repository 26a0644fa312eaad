// The geometry of a drawing: outlines, arcs and loops.

/** @import { Spot } from "../../kinds/work.js" */

/** @typedef {{at: Spot, half: number, isStart: boolean}} Disc a state; `half` is of its width */

export const RADIUS = 19;
const APART = 0.5; // the least angle between the ends of two arrows

/** @type {(from: Spot, turn: number, length: number) => Spot} */
export const along = ([x, y], turn, length) => [
  x + length * Math.cos(turn),
  y + length * Math.sin(turn),
];
/** @type {(a: Spot, b: Spot) => number} */
export const heading = (a, b) => Math.atan2(b[1] - a[1], b[0] - a[0]);
/** @type {(a: Spot, b: Spot) => number} */
export const distance = (a, b) => Math.hypot(b[0] - a[0], b[1] - a[1]);

/** @type {(disc: Disc, point: Spot) => number} from its outline; less than 0 inside */
export const gap = ({ at, half }, [x, y]) =>
  Math.hypot(Math.max(0, Math.abs(x - at[0]) - half + RADIUS), y - at[1]) - RADIUS;

/** @type {(disc: Disc, turn: number) => Spot} */
export function rim(disc, turn) {
  let length = RADIUS;
  while (gap(disc, along(disc.at, turn, length)) < 0.9) length++;
  return along(disc.at, turn, length);
}

/** @type {(curve: Spot[], t: number) => Spot} */
export function pointOn(curve, t) {
  const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
  const [x, y] = [0, 1].map((axis) => weights.reduce((sum, w, i) => sum + w * curve[i][axis], 0));
  return [x, y];
}

/** @type {(curve: Spot[]) => Spot[]} */
export function sampled(curve) {
  const count = Math.min(40, Math.max(10, Math.round(distance(curve[0], curve[3]) / 9)));
  return Array.from({ length: count + 1 }, (_, i) => pointOn(curve, i / count));
}

/** @type {(from: Disc, to: Disc, bend: number) => Spot[]} it bows to its left */
export function arc(from, to, bend) {
  const turn = heading(from.at, to.at);
  const [a, d] = [rim(from, turn - 1.2 * bend), rim(to, turn + Math.PI + 1.2 * bend)];
  const reach = distance(a, d) / 3 / Math.cos(bend / 2) ** 2;
  const straight = heading(a, d);
  return [a, along(a, straight - bend, reach), along(d, straight + Math.PI + bend, reach), d];
}

/** @type {(disc: Disc, turn: number) => Spot[]} */
export function loop(disc, turn) {
  const middle = along(rim(disc, turn), turn, -RADIUS - 1);
  const [a, d] = [-0.45, 0.45].map((side) => along(middle, turn + side, RADIUS + 1));
  return [a, along(a, turn - 0.4, 36), along(d, turn + 0.4, 36), d];
}

/** @type {(disc: Disc, ends: {curve: Spot[], end: number}[]) => void} so that no heads overlap */
export function spread(disc, ends) {
  const apart = Math.min((APART * RADIUS) / disc.half, 5 / ends.length);
  const all = ends.map((each) => ({ ...each, turn: heading(disc.at, each.curve[each.end]) }));
  all.sort((a, b) => a.turn - b.turn);
  for (let round = 0; round < 4; round++) {
    all.forEach((one, index) => {
      const next = all[(index + 1) % all.length];
      const between = next.turn - one.turn + (index === all.length - 1 ? 2 * Math.PI : 0);
      const push = Math.max(0, apart - between) / 2;
      one.turn -= push;
      next.turn += push;
    });
  }
  for (const { curve, end, turn } of all) {
    const [old, moved, handle] = [curve[end], rim(disc, turn), end ? 2 : 1];
    curve[end] = moved;
    curve[handle] = along(curve[handle], heading(old, moved), distance(old, moved) * 0.67);
  }
}
