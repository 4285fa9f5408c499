import type { DuplicateSign } from '@metroon/model';

/** A record reduced to what may show it to be another's duplicate. It is stored, so a change needs a migration that empties `duplicate_candidate`. */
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

export function signsAmong(signs: Partial<Record<DuplicateSign, boolean>>): DuplicateSign[] {
  return (Object.keys(signs) as DuplicateSign[]).filter((sign) => signs[sign]);
}
