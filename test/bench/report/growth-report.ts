import { KINDS } from '../data/write-files.ts';
import type { Results } from '../run-scale.ts';
import { atMost, figure, table, type Row } from './markdown.ts';

function row(label: string, small: number | undefined, large: number | undefined, limit: number): Row[] {
  if (!small || !large) return [];
  return [[label, figure(small), figure(large), figure(large / small), ...atMost(large / small, limit, '')]];
}

/** The targets are for ten times the data. */
export function growthReport(small: Results, large: Results): string {
  return table(
    `Growth from scale ${small.scale} to ${large.scale}`,
    ['Measure', 'Smaller', 'Larger', 'Times', 'Target', 'Met'],
    [
      ...KINDS.flatMap((kind) =>
        row(
          `Import of ${kind}, s`,
          small.loading?.kinds[kind].seconds,
          large.loading?.kinds[kind].seconds,
          12,
        ),
      ),
      ...small.cases.flatMap(({ label, times }, at) =>
        row(`${label}, p95 in ms`, times.p95, large.cases[at]?.times.p95, 4),
      ),
    ],
  );
}
