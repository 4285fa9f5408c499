import type { ColumnMapping, Format, Problem, RecordKind } from '@metroon/formats';

export const OUTCOMES = ['created', 'updated', 'unchanged', 'rejected'] as const;

export type Outcome = (typeof OUTCOMES)[number];
export type Counts = Record<Outcome, number>;

export const RECORD_KINDS: RecordKind[] = ['institutions', 'descriptions', 'authorities'];

export type Tally = Record<RecordKind, Counts>;

export interface FileReport extends Tally {
  file: string;
  /** Absent if the file could not be read. */
  format?: Format;
  encoding?: string;
  rows: number;
  columns: ColumnMapping[];
  problems: Problem[];
}

export function noCounts(): Counts {
  return { created: 0, updated: 0, unchanged: 0, rejected: 0 };
}

export function emptyTally(): Tally {
  return { institutions: noCounts(), descriptions: noCounts(), authorities: noCounts() };
}

export function totalOf(reports: Tally[]): Tally {
  const total = emptyTally();
  for (const report of reports)
    for (const kind of RECORD_KINDS)
      for (const outcome of OUTCOMES) total[kind][outcome] += report[kind][outcome];
  return total;
}

export function hasErrors(reports: FileReport[]): boolean {
  return reports.some(({ problems }) => problems.some(({ severity }) => severity === 'error'));
}
