import { withRoom } from '../columns';

const BUCKETS = 1 << 18;
// Each key takes `STRIDE` numbers in `entries`, at these offsets.
const CHECK = 0;
const DOCUMENT = 1;
const NEXT = 2;
const STRIDE = 3;

function hashOf(key: string, seed: number, factor: number): number {
  let hash = seed;
  for (let at = 0; at < key.length; at++) {
    hash = Math.imul(hash ^ key.charCodeAt(at), factor);
    hash ^= hash >>> 15;
  }
  return hash;
}

const bucketOf = (key: string): number => hashOf(key, 0x811c9dc5, 0x85ebca6b) & (BUCKETS - 1);
const checkOf = (key: string): number => hashOf(key, 0x9e3779b9, 0xc2b2ae35);

/**
 * The documents under whole names and identifiers. Nearly every key is unique, so only 50 bits of its hash
 * are kept: with two million keys, one query in 500 million finds a wrong document.
 */
export class WholeKeys {
  private readonly heads = new Int32Array(BUCKETS);
  private entries = new Int32Array(0);
  private end = STRIDE;

  add(key: string, document: number): void {
    const entry = this.end;
    const bucket = bucketOf(key);
    const entries = (this.entries = withRoom(this.entries, (this.end += STRIDE)));
    entries[entry + CHECK] = checkOf(key);
    entries[entry + DOCUMENT] = document;
    entries[entry + NEXT] = this.heads[bucket]!;
    this.heads[bucket] = entry;
  }

  find(key: string): number[] {
    const { entries } = this;
    const check = checkOf(key);
    const documents: number[] = [];
    for (let entry = this.heads[bucketOf(key)]!; entry !== 0; entry = entries[entry + NEXT]!)
      if (entries[entry + CHECK] === check) documents.push(entries[entry + DOCUMENT]!);
    return documents;
  }

  /** Gives each document its new number, and forgets those whose number is 0. */
  renumber(numbers: Int32Array): void {
    const old = this.entries;
    const entries = (this.entries = new Int32Array(this.end + 1));
    this.end = STRIDE;
    this.heads.forEach((head, bucket) => {
      let first = 0;
      for (let entry = head; entry !== 0; entry = old[entry + NEXT]!) {
        const document = numbers[old[entry + DOCUMENT]!]!;
        if (document === 0) continue;
        entries.set([old[entry + CHECK]!, document, first], this.end);
        first = this.end;
        this.end += STRIDE;
      }
      this.heads[bucket] = first;
    });
  }
}
