import type { Reading, ReadOptions } from '@metroon/formats';
import type { InstitutionDraft } from '@metroon/model';
import type { Provenance } from '@metroon/store';
import type { EntityManager } from 'typeorm';

export interface Progress {
  file: string;
  stage: 'comparing' | 'writing';
  done: number;
  total: number;
}

/** The ids of the records that a file made, changed or left as they were. */
export interface Matched {
  findingAids: string[];
  authorities: string[];
}

export interface ImportOptions extends Pick<ReadOptions, 'lang' | 'country' | 'encoding' | 'columns'> {
  author: string;
  draft?: boolean;
  dryRun?: boolean;
  /** Publishes what a file marks as internal. */
  publishInternal?: boolean;
  sample?: boolean;
  /** The identifier of the holder of finding aids whose own holder is not in the directory. */
  holder?: string;
  /** Names the system that the files come from, so that its row keys can be trusted. */
  source?: string;
  /** May change what was read from a file, inside its transaction and before any of it is stored. */
  prepare?: (context: FileContext, reading: Reading) => Promise<void>;
  /** Sees what a file wrote, inside its transaction. It refuses the file by throwing `ExplainedError`. */
  inspect?: (context: FileContext, matched: Matched) => Promise<void>;
  /** Whether a new institution may be created. One that may not is rejected, and the rest is imported. */
  admits?: (record: InstitutionDraft) => boolean;
  onProgress?: (progress: Progress) => void;
}

export interface FileContext {
  manager: EntityManager;
  file: string;
  options: ImportOptions;
  provenance: Provenance;
  /** Whether the file may move other files' units to a better holder. A harvested record changes only its own. */
  relinksHolders?: boolean;
}
