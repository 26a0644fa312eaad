// Long work, done a slice at a time so that the page still answers.

const LONGEST = 25; // ms

/** @type {<T>(work: Generator<string, T>) => T} with no pause */
export function finished(work) {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

export class Slices {
  timer = 0;

  /** @param {HTMLElement} element which shows the result, and is busy until then */
  constructor(element) {
    this.element = element;
  }

  /**
   * The first slice is done at once. Work that is under way is dropped.
   * @template T
   * @param {Generator<string, T>} work it yields how far it has got
   * @param {(result: T) => void} done
   * @param {(progress: string) => void} [paused]
   */
  run(work, done, paused) {
    this.stop();
    const end = performance.now() + LONGEST;
    let step = work.next();
    while (!step.done && performance.now() < end) step = work.next();
    if (step.done) done(step.value);
    else if (this.element.isConnected) {
      this.element.ariaBusy = "true";
      paused?.(step.value);
      this.timer = setTimeout(() => this.run(work, done, paused));
    }
  }

  stop() {
    clearTimeout(this.timer);
    this.element.ariaBusy = null;
  }
}
