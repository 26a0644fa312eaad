// The two errors that a reader can cause. Any other is a fault of ours.

/** Something that the reader typed or chose can't be used. The message says how to fix it. */
export class Mistake extends Error {
  /**
   * @param {string} message
   * @param {number} [start] the offset of the mistake, if it is in a text
   * @param {number} [end]
   */
  constructor(message, start = 0, end = start + 1) {
    super(message);
    this.start = start;
    this.end = end;
  }
}

/** A search has used all the steps that it was allowed, and has no answer. */
export class OverLimit extends Error {}
