/** The fewest letters before a later part of a compound, and the fewest in that part. */
export const SHORTEST_HEAD = 3;
export const SHORTEST_INNER = 4;

const BUCKETS = 1 << 15;

function bucketOf(word: string, at: number): number {
  let hash = 0;
  for (let next = at; next < at + SHORTEST_INNER; next++) hash = hash * 31 + word.charCodeAt(next);
  return hash % BUCKETS;
}

/** Finds words by letters inside them, through each run of four letters that could be in a later part. */
export class InnerWords {
  private readonly buckets = new Map<number, number[]>();

  add(id: number, word: string): void {
    for (let at = SHORTEST_HEAD; at + SHORTEST_INNER <= word.length; at++) {
      const bucket = bucketOf(word, at);
      const ids = this.buckets.get(bucket);
      if (!ids) this.buckets.set(bucket, [id]);
      else if (ids.at(-1) !== id) ids.push(id);
    }
  }

  /** Every word that has the letters after its head, among others that do not. */
  candidates(letters: string): readonly number[] {
    let fewest: number[] | undefined;
    for (let at = 0; at + SHORTEST_INNER <= letters.length; at++) {
      const ids = this.buckets.get(bucketOf(letters, at)) ?? [];
      if (!fewest || ids.length < fewest.length) fewest = ids;
    }
    return fewest ?? [];
  }
}
