/** The most towns that are suggested at once. */
export const MOST_SUGGESTED = 8;

export interface TownName {
  /** Its `townKey`. */
  key: string;
  /** Of the town's line in `towns.tsv`. */
  offset: number;
  isOther: boolean;
  population: number;
}

/** Of the names with a beginning, the offsets of their towns: whole names first, then by size. */
export function likeliestTowns(beginning: string, names: Iterable<TownName>): number[] {
  const weights = new Map<number, number>();
  for (const { key, offset, isOther, population } of names) {
    const weight = (key === beginning ? 100 : 1) * (isOther ? 1 : 10) * (population + 100);
    if (weight > (weights.get(offset) ?? 0)) weights.set(offset, weight);
  }
  return [...weights]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_SUGGESTED)
    .map(([offset]) => offset);
}
