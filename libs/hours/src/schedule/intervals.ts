export type OpenState = 'open' | 'closed' | 'appointment' | 'unknown';

/**
 * Minutes from local midnight, 0 to 1440; a span past midnight continues on the next day.
 * A day's intervals are sorted and do not overlap, and time outside them is closed.
 */
export interface DayInterval {
  from: number;
  to: number;
  state: 'open' | 'appointment' | 'unknown';
  comment?: string;
}

export function intervalAt<Interval extends { from: number; to: number }>(
  intervals: Interval[],
  minutes: number,
): Interval | undefined {
  return intervals.find(({ from, to }) => from <= minutes && minutes < to);
}

export function stateIn(intervals: DayInterval[], minutes: number): OpenState {
  return intervalAt(intervals, minutes)?.state ?? 'closed';
}

/** What all the possible versions of a day agree on; the rest is unknown. */
export function consensus(versions: DayInterval[][]): DayInterval[] {
  const edges = [...new Set(versions.flat().flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b);
  const agreed: DayInterval[] = [];
  for (const [index, from] of edges.entries()) {
    const to = edges[index + 1];
    const [first, ...others] = versions.map((version) => intervalAt(version, from));
    if (to === undefined) break;
    if (others.some((other) => other?.state !== first?.state)) append(agreed, { from, to, state: 'unknown' });
    else if (first) append(agreed, { ...first, from, to });
  }
  return agreed;
}

function append(intervals: DayInterval[], next: DayInterval): void {
  const last = intervals.at(-1);
  if (last?.to === next.from && last.state === next.state && last.comment === next.comment) last.to = next.to;
  else intervals.push(next);
}
