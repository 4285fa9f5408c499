import type { ReadOptions } from '@metroon/formats';

export interface Progress {
  file: string;
  stage: 'comparing' | 'writing';
  done: number;
  total: number;
}

export interface ImportOptions extends Pick<ReadOptions, 'lang' | 'country' | 'encoding' | 'columns'> {
  author: string;
  draft?: boolean;
  dryRun?: boolean;
  /** Publishes what a file marks as internal. */
  publishInternal?: boolean;
  sample?: boolean;
  /** Names the system that the files come from, so that its row keys can be trusted. */
  source?: string;
  onProgress?: (progress: Progress) => void;
}
