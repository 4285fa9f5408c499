/** Below this, halving a gap again would soon be lost in rounding. */
const SMALLEST_GAP = 1e-6;

/** The indexes of a longest rising subsequence. */
function longestRising(values: (number | undefined)[]): Set<number> {
  const ends: number[] = [];
  const previous = new Map<number, number | undefined>();
  values.forEach((value, index) => {
    if (value === undefined) return;
    let low = 0;
    let high = ends.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((values[ends[middle] ?? 0] ?? 0) < value) low = middle + 1;
      else high = middle;
    }
    previous.set(index, ends[low - 1]);
    ends[low] = index;
  });
  const kept = new Set<number>();
  for (let at = ends.at(-1); at !== undefined; at = previous.get(at)) kept.add(at);
  return kept;
}

/** Rising positions for some siblings, of which as many as possible keep the one they had. One new unit then revises no other. */
export function siblingPositions(old: (number | undefined)[]): number[] {
  const kept = longestRising(old);
  const positions: number[] = [];
  for (let start = 0, index = 0; index <= old.length; index++) {
    if (index < old.length && !kept.has(index)) continue;
    const count = index - start;
    const high = old[index];
    const low = positions.at(-1) ?? (high ?? count + 1) - count - 1;
    const step = high === undefined ? 1 : (high - low) / (count + 1);
    if (count > 0 && step < SMALLEST_GAP) return old.map((_, at) => at + 1);
    for (let taken = 1; taken <= count; taken++) positions.push(low + taken * step);
    if (high !== undefined) positions.push(high);
    start = index + 1;
  }
  return positions;
}
