import type { ColumnMapping, Format, Problem } from '@metroon/formats';

export const OUTCOMES = ['created', 'updated', 'unchanged', 'rejected'] as const;

export type Outcome = (typeof OUTCOMES)[number];
export type Counts = Record<Outcome, number>;

export interface FileReport {
  file: string;
  /** Absent if the file could not be read. */
  format?: Format;
  encoding?: string;
  rows: number;
  columns: ColumnMapping[];
  institutions: Counts;
  problems: Problem[];
}

export function noCounts(): Counts {
  return { created: 0, updated: 0, unchanged: 0, rejected: 0 };
}

export function totalOf(reports: FileReport[]): Counts {
  const total = noCounts();
  for (const { institutions } of reports)
    for (const outcome of OUTCOMES) total[outcome] += institutions[outcome];
  return total;
}

export function hasErrors(reports: FileReport[]): boolean {
  return reports.some(({ problems }) => problems.some(({ severity }) => severity === 'error'));
}
