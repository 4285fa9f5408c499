export interface Times {
  samples: number;
  p50: number;
  p95: number;
  max: number;
}

/** Percentiles by nearest rank. */
export function timesOf(milliseconds: number[]): Times {
  const sorted = milliseconds.toSorted((a, b) => a - b);
  const at = (share: number): number => sorted[Math.ceil(share * sorted.length) - 1] ?? NaN;
  return { samples: sorted.length, p50: at(0.5), p95: at(0.95), max: at(1) };
}
