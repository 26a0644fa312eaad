// Where arrows and labels go among states that the reader has placed. It touches no page.
// As in layout/: pairs bow apart, arrows go round states, and loops take the free side.

import {
  along,
  arc,
  distance,
  gap,
  heading,
  loop,
  pointOn,
  RADIUS,
  rim,
  sampled,
  spread,
} from "./curves.js";

/** @import { Spot } from "../../kinds/work.js" */
/** @import { Disc } from "./curves.js" */

/**
 * @typedef {{from: Disc, to: Disc, size: Spot}} Wanted an arrow, and the size of its label
 * @typedef {{curve: Spot[], points: Spot[], label: Spot, size: Spot}} Route
 */

const MOST_CAREFUL = 150; // arrows; past that, labels don't look for room
const UP = -Math.PI / 2;
// Each side of a loop in eighths of a turn from the top, with how much less it is liked.
const SIDES = [
  [0, 0],
  [4, 1],
  [2, 3],
  [6, 3],
  [1, 4],
  [7, 4],
  [3, 4],
  [5, 4],
];

/** @type {<T>(choices: T[], cost: (choice: T, index: number) => number) => T} */
function cheapest(choices, cost) {
  const costs = choices.map(cost);
  return choices[costs.indexOf(Math.min(...costs))];
}

/** @type {(from: Disc, to: Disc, isPaired: boolean, discs: Disc[], lines: Spot[]) => Spot[]} */
function clearArc(from, to, isPaired, discs, lines) {
  const least = isPaired ? Math.min(0.36, 0.16 + 26 / distance(from.at, to.at)) : 0;
  const others = discs.filter((disc) => disc !== from && disc !== to);
  /** @param {Spot[]} points */
  const hits = (points) => others.filter((disc) => points.some((p) => gap(disc, p) < 12)).length;
  const simplest = arc(from, to, least);
  if (!hits(sampled(simplest))) return simplest;
  const bends = [0.3, 0.45, 0.6, 0.8, 1].flatMap((bend) => (isPaired ? [bend] : [bend, -bend]));
  return cheapest(
    bends.map((bend) => arc(from, to, bend)),
    (curve, index) => {
      const points = sampled(curve);
      const touches = points.filter((p) => lines.some((other) => distance(p, other) < 7));
      return 100 * hits(points) + index + touches.length;
    },
  );
}

/** @type {(from: Spot, turn: number, size: Spot) => Spot} where a label just clears that point */
function beside(from, turn, [width, height]) {
  const reach = (Math.abs(Math.cos(turn)) * width + Math.abs(Math.sin(turn)) * height) / 2;
  return along(from, turn, reach + 3);
}

/** @type {(at: Spot, size: Spot, discs: Disc[], lines: Spot[], labelled: Route[]) => number} */
function crowding([x, y], [width, height], discs, lines, labelled) {
  /** @type {(at: Spot, across: number, down: number) => boolean} */
  const meets = ([u, v], across, down) =>
    Math.abs(u - x) < width / 2 + across && Math.abs(v - y) < height / 2 + down;
  return (
    30 * discs.filter(({ at, half }) => meets(at, half, RADIUS)).length +
    30 *
      labelled.filter(({ label, size }) => meets(label, size[0] / 2 + 5, size[1] / 2 + 1)).length +
    5 * lines.filter((point) => meets(point, 2, 1)).length +
    lines.filter((point) => meets(point, 9, 7)).length
  );
}

/** @type {(discs: Disc[], wanted: Wanted[]) => Route[]} */
export function routed(discs, wanted) {
  const isCareful = wanted.length <= MOST_CAREFUL;
  /** @type {Route[]} */
  const routes = wanted.map(({ from, size }) => ({
    curve: [],
    points: [],
    label: from.at,
    size,
  }));
  const entry = discs
    .filter((disc) => disc.isStart)
    .flatMap(({ at, half }) => [4, 12, 20, 28].map((back) => along(at, Math.PI, half + back)));
  /** @param {Route} [own] */
  const lines = (own) =>
    isCareful ? [...entry, ...routes.flatMap((r) => (r === own ? [] : r.points))] : [];
  /** @type {Route[]} */
  const labelled = [];
  /** @type {(one: Wanted) => boolean} */
  const isPaired = ({ from, to }) => wanted.some((other) => other.from === to && other.to === from);

  wanted.forEach((one, index) => {
    if (one.from === one.to) return;
    const curve = clearArc(
      one.from,
      one.to,
      isPaired(one),
      discs,
      wanted.length > 40 ? [] : lines(),
    );
    Object.assign(routes[index], { curve, points: sampled(curve) });
  });
  for (const disc of discs) {
    const ends = wanted.flatMap(({ from, to }, index) => {
      if (from === to || (from !== disc && to !== disc)) return [];
      return { curve: routes[index].curve, end: from === disc ? 0 : 3 };
    });
    spread(disc, ends);
  }
  for (const route of routes) if (route.curve.length) route.points = sampled(route.curve);
  wanted.forEach(({ from, to, size }, index) => {
    if (from !== to) return;
    const taken = lines();
    const choices = SIDES.map(([eighths, dislike]) => {
      const turn = UP + (eighths * Math.PI) / 4;
      const curve = loop(from, turn);
      const label = beside(pointOn(curve, 0.5), turn, size);
      const others = discs.filter((disc) => disc !== from);
      const body = crowding(along(rim(from, turn), turn, 13), [26, 26], others, taken, labelled);
      const cost = dislike + body + crowding(label, size, discs, taken, labelled);
      return { curve, points: sampled(curve), label, cost };
    });
    labelled.push(
      Object.assign(
        routes[index],
        cheapest(choices, ({ cost }) => cost),
      ),
    );
  });
  wanted.forEach((one, index) => {
    if (one.from === one.to) return;
    const [route, taken] = [routes[index], lines(routes[index])];
    const { curve, size } = route;
    const turn = heading(curve[0], curve[3]);
    const bow = Math.sin(heading(curve[0], curve[1]) - turn);
    // Outside a bow, and above a straight arrow.
    const isLeft = Math.abs(bow) > 0.08 ? bow < 0 : Math.cos(turn) > -0.01;
    const places = (isLeft ? [UP, -UP] : [-UP, UP]).flatMap((side, other) =>
      [0.5, 0.4, 0.6, 0.3, 0.7].map((t, off) => {
        const tangent = heading(pointOn(curve, t - 0.02), pointOn(curve, t + 0.02));
        return {
          at: beside(pointOn(curve, t), tangent + side, size),
          dislike: 1.5 * other + off / 2,
        };
      }),
    );
    const cost = (/** @type {typeof places[0]} */ { at, dislike }) =>
      dislike + crowding(at, size, discs, taken, labelled);
    route.label = (isCareful ? cheapest(places, cost) : places[0]).at;
    labelled.push(route);
  });
  return routes;
}
