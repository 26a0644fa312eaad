// Packs boxes into a rectangle, by cutting it across or down again and again.

/**
 * Sizes are [width, height]: the least that a box needs, and the most that it could use.
 * @typedef {{least: number[], most: number[]}} Sizes
 * @typedef {Sizes & {a: Box, b: Box, axis: number}} Pair side by side on axis 0, stacked on 1
 * @typedef {Pair | Sizes & {pane: HTMLElement}} Box
 */

/** @type {(a: Box, b: Box, axis: number) => Box} */
const join = (a, b, axis) => {
  /** @type {(a: number[], b: number[]) => number[]} */
  const size = (a, b) => [0, 1].map((i) => (i === axis ? a[i] + b[i] : Math.max(a[i], b[i])));
  return { a, b, axis, least: size(a.least, b.least), most: size(a.most, b.most) };
};

/** @type {(boxes: Box[], room: number[]) => Box | undefined} the lowest packing that fits */
export const pack = (boxes, [width, height]) => {
  // For each set of boxes, as bits: the packings that no other beats both ways.
  /** @type {Box[][]} */
  const best = [[]];
  for (let set = 1; set < 1 << boxes.length; set++) {
    const ways = boxes.filter((_, i) => set === 1 << i);
    const first = set & -set; // its box stays at the top left
    for (let part = 1; part < set; part++) {
      if (part & ~set || !(part & first)) continue;
      for (const a of best[part]) {
        for (const b of best[set - part]) ways.push(join(a, b, 0), join(a, b, 1));
      }
    }
    best[set] = [];
    for (const box of ways.sort((a, b) => a.least[1] - b.least[1])) {
      const widest = best[set].at(-1)?.least[0] ?? width + 1;
      if (box.least[0] < widest && box.least[1] <= height) best[set].push(box);
    }
  }
  return best.at(-1)?.[0];
};

/** @type {(box: Box, size: number[], at?: number[]) => void} Spare room goes where it is of use. */
export const place = (box, size, at = [0, 0]) => {
  if ("pane" in box) {
    const { pane } = box;
    pane.style.setProperty("--fsm-at", `${at[1]}px 0 0 ${at[0]}px`);
    pane.style.setProperty("--fsm-across", `${size[0]}px`);
    pane.style.setProperty("--fsm-down", `${size[1]}px`);
    return;
  }
  const { a, b, axis, least } = box;
  const lack = (/** @type {Box} */ box) => Math.max(1, box.most[axis] - box.least[axis]);
  const spare = size[axis] - least[axis];
  const used = Math.min(spare, lack(a) + lack(b));
  const cut = a.least[axis] + (used * lack(a)) / (lack(a) + lack(b)) + (spare - used) / 2;
  place(a, size.with(axis, cut), at);
  place(b, size.with(axis, size[axis] - cut), at.with(axis, at[axis] + cut));
};
