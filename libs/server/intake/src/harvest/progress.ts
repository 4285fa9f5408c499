import type { Problem } from '@metroon/formats';
import type { HarvestOutcome, Message } from '@metroon/model';

/** The reading of one list, page by page. */
export interface ListStep {
  task: 'ListRecords' | 'ListIdentifiers';
  prefix: string;
  from?: string;
  token?: string;
  /** When its first page was answered. */
  began?: string;
  pages?: number;
  /** The digest of an earlier page. Meeting it again shows a loop. */
  landmark?: string;
  restarts?: number;
}

/** Asks for each record that the list of identifiers lacks. */
export interface MissingStep {
  task: 'askForMissing';
  prefix: string;
  /** So many are missing that the source may be broken. It is decided before the first is asked for. */
  isDoubtful?: boolean;
}

/** Fetches records that were taken for deleted and are listed again. Their datestamps need not have changed. */
export interface ReturnedStep {
  task: 'askForReturned';
  prefix: string;
  identifiers: string[];
}

export type Step =
  { task: 'identify' } | ListStep | MissingStep | ReturnedStep | { task: 'linkInstitutions' };

/** All that a run must remember. It is stored after each page, so any process can go on from there. */
export interface Progress {
  steps: Step[];
  importRunId?: number;
  counts: Record<HarvestOutcome, number>;
  problems: { total: number; items: (Problem & { file: string; name?: string })[] };
  /** Both count in a row. An interruption is an attempt whose process died. */
  failures: number;
  interruptions: number;
  reason?: Message;
  waitingUntil?: string;
}

const KEPT_OF_EACH_SEVERITY = 50;
const KEPT_OF_EACH_WARNING = 10;

export const freshProgress = (): Progress => ({
  steps: [{ task: 'identify' }],
  counts: { created: 0, updated: 0, removed: 0, unchanged: 0, held: 0, rejected: 0 },
  problems: { total: 0, items: [] },
  failures: 0,
  interruptions: 0,
});

/**
 * Each severity has its own limit, so that warnings cannot crowd out errors. So has each kind of warning, because
 * some come with every record. Line numbers are dropped, as the response is not kept.
 */
export function noteProblems({ problems }: Progress, place: string, found: Problem[], name?: string): void {
  problems.total += found.length;
  for (const { severity, key, values } of found) {
    const kept = problems.items.filter((one) => one.severity === severity);
    const repeats = severity === 'warning' ? kept.filter((one) => one.key === key).length : 0;
    if (kept.length < KEPT_OF_EACH_SEVERITY && repeats < KEPT_OF_EACH_WARNING)
      problems.items.push({ severity, key, values, file: place, name });
  }
}
