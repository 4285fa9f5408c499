import { withRoom } from '@metroon/search';
import { idOfNumbers, numberOfId } from '@metroon/store';

/** The slot of an id that is absent or unknown. */
export const NO_SLOT = -1;

/** Gives each id a slot, from 0, for good. A million ids as strings in a `Map` would take five times the memory. */
export class IdTable {
  size = 0;
  /** By slot: the two halves of its id. */
  private halves = new Int32Array(0);
  /**
   * A hash table with open addressing. Ids are random, so their halves serve as the hash. A bucket holds its
   * slot plus 1, or 0 if empty.
   */
  private buckets = new Int32Array(1024);

  find(id: string | undefined): number {
    const first = numberOfId(id, 0);
    const second = numberOfId(id, 1);
    return first < 0 || second < 0 ? NO_SLOT : this.buckets[this.bucketOf(first, second)]! - 1;
  }

  /** The slot of an id, made if need be: an entry may refer to a record whose own entry comes later. */
  claim(id: string | undefined): number {
    const first = numberOfId(id, 0);
    const second = numberOfId(id, 1);
    if (first < 0 || second < 0) return NO_SLOT;
    const bucket = this.bucketOf(first, second);
    if (this.buckets[bucket] !== 0) return this.buckets[bucket]! - 1;
    const slot = this.size++;
    this.halves = withRoom(this.halves, 2 * slot + 1);
    this.halves[2 * slot] = first;
    this.halves[2 * slot + 1] = second;
    this.buckets[bucket] = slot + 1;
    if (this.size > this.buckets.length * 0.7) this.rehash();
    return slot;
  }

  idOf(slot: number): string {
    return idOfNumbers(this.halves[2 * slot]!, this.halves[2 * slot + 1]!);
  }

  private bucketOf(first: number, second: number): number {
    const { buckets, halves } = this;
    const mask = buckets.length - 1;
    for (let bucket = (first ^ second) & mask; ; bucket = (bucket + 1) & mask) {
      const slot = buckets[bucket]! - 1;
      if (slot < 0 || (halves[2 * slot] === first && halves[2 * slot + 1] === second)) return bucket;
    }
  }

  private rehash(): void {
    this.buckets = new Int32Array(this.buckets.length * 2);
    for (let slot = 0; slot < this.size; slot++)
      this.buckets[this.bucketOf(this.halves[2 * slot]!, this.halves[2 * slot + 1]!)] = slot + 1;
  }
}
