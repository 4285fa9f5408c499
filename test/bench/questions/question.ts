import type { Random } from '../data/random.ts';

/** The API's parameters. */
export interface Filter {
  q?: string;
  /** The last word is only a beginning. The baseline must be told; the product is not. */
  unfinished?: boolean;
  lang?: string;
  country?: string;
  type?: string;
  service?: string;
  open?: true;
  at?: string;
  from?: number;
  to?: number;
  bbox?: number[];
  near?: number[];
  zoom?: number;
}

/** The product also finds inflections, prefixes and other scripts, so for most words it may find more. */
export type Agreement = 'equal' | 'superset';

export interface Question {
  path: string;
  /** The same question for the baseline. */
  sql?: string;
  /** Absent where the answers cannot be compared. */
  agreement?: Agreement;
}

export const CASE_GROUPS = ['map', 'search', 'holders', 'suggest', 'record', 'siblings', 'pages'] as const;

/** A row of the table of response times. */
export interface Case {
  group: (typeof CASE_GROUPS)[number];
  label: string;
  targetMs: number;
  /** How many times faster than the baseline it must be. */
  targetRatio?: number;
  /** Its percentage of the requests of many clients. */
  weight: number;
  ask(random: Random): Question;
}
