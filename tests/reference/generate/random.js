import { randomLcg } from "d3-random";

export class Random {
  constructor(seed) {
    this.next = randomLcg(Math.imul(seed, 0x9e3779b1) >>> 0);
    // Neighbouring seeds start out alike.
    this.times(4, this.next);
  }

  chance(probability) {
    return this.next() < probability;
  }

  /** A whole number from `low` to `high`, both included. */
  between(low, high) {
    return low + Math.floor(this.next() * (high - low + 1));
  }

  pick(items) {
    return items[this.between(0, items.length - 1)];
  }

  times(count, make) {
    return Array.from({ length: count }, (_, i) => make(i));
  }

  /** Up to `count` of the items, in their order. */
  sample(items, count) {
    let wanted = count;
    return items.filter((_, i) => this.chance(wanted / (items.length - i)) && wanted--);
  }
}
