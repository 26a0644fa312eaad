// Undo and redo. What a reader would be sorry to lose outlives a reload.

/** @import { Kept } from "./store.js" */

const MOST_STEPS = 500;
const MOST_KEPT = 5; // each way

/** @template {object} Work which is never changed, only replaced */
export class History {
  /** @type {Work[]} */
  past = [];
  /** @type {Work[]} the next one last */
  future = [];
  /** @type {WeakSet<Work>} work that was put aside whole, and not just edited */
  milestones = new WeakSet();
  /** @type {object | undefined} edits of one visit to a field are undone together */
  visit;

  /** @param {Work} work */
  constructor(work) {
    this.work = work;
  }

  /** @type {(work: Work, visit?: object) => boolean} false if it is no change */
  edit(work, visit) {
    if (JSON.stringify(work) === JSON.stringify(this.work)) return false;
    if (!visit || visit !== this.visit) this.past.push(this.work);
    if (this.past.length > MOST_STEPS) this.past.shift();
    Object.assign(this, { work, visit, future: [] });
    return true;
  }

  /** @type {(work: Work) => boolean} as "Start again" and "Open" do; false if it is no change */
  replace(work) {
    const old = this.work;
    if (!this.edit(work)) return false;
    this.milestones.add(old);
    return true;
  }

  undo() {
    return this.travel(this.past, this.future);
  }

  redo() {
    return this.travel(this.future, this.past);
  }

  /** @type {(from: Work[], to: Work[]) => boolean} false if there is nowhere to go */
  travel(from, to) {
    const work = from.pop();
    if (!work) return false;
    to.push(this.work);
    if (this.milestones.has(work)) this.milestones.add(this.work); // it is put aside in its turn
    Object.assign(this, { work, visit: undefined });
    return true;
  }

  /** @returns {Kept<Work>} with the milestones, and the latest work if it has been undone */
  get kept() {
    const { work, past, future, milestones } = this;
    return {
      work,
      past: past.filter((each) => milestones.has(each)).slice(-MOST_KEPT),
      future: future.filter((each, index) => !index || milestones.has(each)).slice(0, MOST_KEPT),
    };
  }

  set kept({ work, past, future }) {
    Object.assign(this, { work, past, future, visit: undefined });
    this.milestones = new WeakSet([...past, ...future]);
  }

  /** @param {ParentNode} root holds the buttons Undo and Redo */
  showOn(root) {
    for (const [action, steps] of Object.entries({ undo: this.past, redo: this.future }))
      root
        .querySelector(`[data-action=${action}]`)
        ?.setAttribute("aria-disabled", `${!steps.length}`);
  }
}
