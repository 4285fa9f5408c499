import { withRoom } from '@metroon/search';
import { idOfNumbers, numberOfId } from '@metroon/store';

/** No record. */
export const NOBODY = -1;

/** Gives each id a slot, from 0, for good. A million ids as strings in a `Map` would take five times the memory. */
export class IdTable {
  size = 0;
  /** By slot: the two halves of its id. */
  private halves = new Int32Array(0);
  /** Open addressing. Ids are random, so a half serves as the hash. Holds a slot and one more. */
  private places = new Int32Array(1024);

  find(id: string | undefined): number {
    const [first, second] = [numberOfId(id, 0), numberOfId(id, 1)];
    return first < 0 || second < 0 ? NOBODY : this.places[this.placeOf(first, second)]! - 1;
  }

  /** A record may be named before it arrives. */
  claim(id: string | undefined): number {
    const [first, second] = [numberOfId(id, 0), numberOfId(id, 1)];
    if (first < 0 || second < 0) return NOBODY;
    const place = this.placeOf(first, second);
    if (this.places[place] !== 0) return this.places[place]! - 1;
    const slot = this.size++;
    this.halves = withRoom(this.halves, 2 * slot + 1);
    this.halves[2 * slot] = first;
    this.halves[2 * slot + 1] = second;
    this.places[place] = slot + 1;
    if (this.size > this.places.length * 0.7) this.spread();
    return slot;
  }

  idOf(slot: number): string {
    return idOfNumbers(this.halves[2 * slot]!, this.halves[2 * slot + 1]!);
  }

  private placeOf(first: number, second: number): number {
    const { places, halves } = this;
    const mask = places.length - 1;
    for (let place = (first ^ second) & mask; ; place = (place + 1) & mask) {
      const slot = places[place]! - 1;
      if (slot < 0 || (halves[2 * slot] === first && halves[2 * slot + 1] === second)) return place;
    }
  }

  private spread(): void {
    this.places = new Int32Array(this.places.length * 2);
    for (let slot = 0; slot < this.size; slot++)
      this.places[this.placeOf(this.halves[2 * slot]!, this.halves[2 * slot + 1]!)] = slot + 1;
  }
}
