/** Mulberry32. Each stream has a name, so that drawing more from one changes no other. */
export class Random {
  private state: number;

  constructor(seed: number, stream: string) {
    this.state = seed;
    for (const letter of stream) this.state = Math.imul(this.state ^ letter.charCodeAt(0), 0x9e3779b1) + 1;
  }

  next(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  /** Both ends included. */
  int(from: number, to: number): number {
    return from + Math.floor(this.next() * (to - from + 1));
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.int(0, items.length - 1)] as Item;
  }

  /** A rank below `count`, drawn about in proportion to 1 / (rank + `flatness`). */
  zipf(count: number, flatness = 1): number {
    return Math.floor(flatness * ((count + flatness) / flatness) ** this.next() - flatness);
  }

  /** The earlier items more often. */
  favour<Item>(items: readonly Item[], flatness = 1): Item {
    return items[this.zipf(items.length, flatness)] as Item;
  }

  weighted<Item extends { weight: number }>(items: readonly Item[]): Item {
    let left = this.next() * items.reduce((sum, { weight }) => sum + weight, 0);
    return items.find(({ weight }) => (left -= weight) < 0) ?? this.pick(items);
  }

  normal(): number {
    return Math.sqrt(-2 * Math.log(1 - this.next())) * Math.cos(2 * Math.PI * this.next());
  }

  /** A length with a long tail. */
  around(median: number, spread = 0.7): number {
    return Math.max(1, Math.round(median * Math.exp(spread * this.normal())));
  }
}
