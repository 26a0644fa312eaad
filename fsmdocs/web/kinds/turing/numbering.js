// Numbers rows of integers in the order first seen. A Map of a million keys would stall the page.

export class Numbering {
  size = 0;
  /** A hash table of numbers, each plus one. It is at most half full. */
  slots = new Int32Array(32);

  /** @param {number} width of a row */
  constructor(width) {
    this.width = width;
    this.rows = new Int32Array(16 * width);
  }

  /** @type {(number: number, column: number) => number} */
  at(number, column) {
    return this.rows[number * this.width + column];
  }

  /** @param {number[]} row a new one gets the number `size` */
  numberOf(row) {
    const { rows, size, width } = this;
    for (let column = 0; column < width; column++) rows[size * width + column] = row[column];
    const { slots } = this;
    let slot = this.firstSlot(size);
    for (; slots[slot]; slot = (slot + 1) & (slots.length - 1))
      if (this.areAlike(slots[slot] - 1, size)) return slots[slot] - 1;
    slots[slot] = ++this.size;
    if (2 * this.size === slots.length) this.grow();
    return size;
  }

  /** @param {number} number where the search for a row like this one begins */
  firstSlot(number) {
    let hash = 0;
    for (let column = 0; column < this.width; column++) {
      hash = Math.imul(hash ^ this.at(number, column), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return hash & (this.slots.length - 1);
  }

  /** @type {(one: number, other: number) => boolean} */
  areAlike(one, other) {
    for (let column = 0; column < this.width; column++)
      if (this.at(one, column) !== this.at(other, column)) return false;
    return true;
  }

  grow() {
    const rows = new Int32Array(4 * this.rows.length);
    rows.set(this.rows);
    const slots = new Int32Array(4 * this.slots.length);
    this.rows = rows;
    this.slots = slots;
    for (let number = 0; number < this.size; number++) {
      let slot = this.firstSlot(number);
      while (slots[slot]) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = number + 1;
    }
  }
}
