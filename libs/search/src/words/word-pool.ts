import { withRoom } from '../columns';

function hashOf(text: string, from: number, to: number): number {
  let hash = 0x811c9dc5;
  for (let at = from; at < to; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash ^ (hash >>> 15);
}

/** Distinct words, numbered from 0. As strings in a `Map` they would take three times the memory. */
export class WordPool {
  size = 0;
  private units = new Uint16Array(0);
  /** By word: where it begins in `units`. It ends where the next begins. */
  private starts = new Int32Array(1);
  /** Open addressing. Two numbers a place: a word and one more, and its hash. */
  private places = new Int32Array(2048);

  /** The number of the word between two offsets of a text, or -1. */
  find(text: string, from = 0, to = text.length): number {
    return this.places[this.placeOf(hashOf(text, from, to), text, from, to)]! - 1;
  }

  /** Like `find`, but a new word is given the next number. */
  findOrAdd(text: string, from: number, to: number): number {
    const hash = hashOf(text, from, to);
    const place = this.placeOf(hash, text, from, to);
    if (this.places[place] !== 0) return this.places[place]! - 1;
    const id = this.size++;
    const start = this.starts[id]!;
    const units = (this.units = withRoom(this.units, start + to - from));
    for (let at = from; at < to; at++) units[start + at - from] = text.charCodeAt(at);
    (this.starts = withRoom(this.starts, id + 1))[id + 1] = start + to - from;
    this.places[place] = id + 1;
    this.places[place + 1] = hash;
    if (this.size > this.places.length * 0.4) this.rehash();
    return id;
  }

  wordOf(id: number): string {
    const codes: number[] = [];
    for (let at = this.starts[id]!, end = this.starts[id + 1]!; at < end; at++) codes.push(this.units[at]!);
    return String.fromCharCode(...codes);
  }

  /** -1 past the end of the word. */
  codeAt(id: number, offset: number): number {
    const at = this.starts[id]! + offset;
    return at < this.starts[id + 1]! ? this.units[at]! : -1;
  }

  /** By code units. */
  compare(one: number, other: number): number {
    for (let offset = 0; ; offset++) {
      const code = this.codeAt(one, offset);
      const difference = code - this.codeAt(other, offset);
      if (difference !== 0 || code < 0) return difference;
    }
  }

  private placeOf(hash: number, text: string, from: number, to: number): number {
    const { places, starts, units } = this;
    const mask = places.length - 1;
    for (let place = (hash << 1) & mask; ; place = (place + 2) & mask) {
      const id = places[place]! - 1;
      if (id < 0) return place;
      if (places[place + 1] !== hash || starts[id + 1]! - starts[id]! !== to - from) continue;
      let at = from;
      for (const shift = starts[id]! - from; at < to && units[at + shift] === text.charCodeAt(at);) at++;
      if (at === to) return place;
    }
  }

  private rehash(): void {
    const old = this.places;
    const places = (this.places = new Int32Array(old.length * 2));
    const mask = places.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      let place = (old[from + 1]! << 1) & mask;
      while (places[place] !== 0) place = (place + 2) & mask;
      places[place] = old[from]!;
      places[place + 1] = old[from + 1]!;
    }
  }
}
