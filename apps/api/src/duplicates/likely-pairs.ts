import type { DuplicateSign } from '@metroon/model';

/** A record reduced to what may show it to be another's duplicate. */
export interface Candidate {
  id: string;
  /** Only records that share one of these are compared. */
  blocks: string[];
  /** Within a block, records are compared with their neighbours in this order. */
  order: string;
}

export interface LikelyPair {
  ids: [string, string];
  signs: DuplicateSign[];
}

/** Keeps the work linear, however many records share a name or an address. */
const NEIGHBOURS = 10;

export const pairKey = (ids: readonly string[]): string => ids.toSorted().join(' ');

/** The pairs with the most signs first. */
export function likelyPairs<One extends Candidate>(
  candidates: Iterable<One>,
  signsOf: (a: One, b: One) => DuplicateSign[],
): LikelyPair[] {
  const blocks = new Map<string, One[]>();
  for (const candidate of candidates)
    for (const key of new Set(candidate.blocks))
      if (!blocks.get(key)?.push(candidate)) blocks.set(key, [candidate]);
  const pairs = new Map<string, LikelyPair>();
  for (const block of blocks.values()) {
    block.sort((a, b) => (a.order + a.id < b.order + b.id ? -1 : 1));
    for (const [index, one] of block.entries())
      for (const other of block.slice(index + 1, index + 1 + NEIGHBOURS)) {
        const key = pairKey([one.id, other.id]);
        if (!pairs.has(key)) pairs.set(key, { ids: [one.id, other.id], signs: signsOf(one, other) });
      }
  }
  return [...pairs.values()]
    .filter(({ signs }) => signs.length > 0)
    .sort((a, b) => b.signs.length - a.signs.length || (a.ids.join() < b.ids.join() ? -1 : 1));
}

export function signsAmong(signs: Partial<Record<DuplicateSign, boolean>>): DuplicateSign[] {
  return (Object.keys(signs) as DuplicateSign[]).filter((sign) => signs[sign]);
}
