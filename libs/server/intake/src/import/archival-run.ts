import type { Problem } from '@metroon/formats';
import type { AuthorityPool } from './authorities/authority-pool';
import type { HolderFinder } from './holders/holder-finder';
import type { FileContext } from './import-options';
import type { Counts } from './import-report';

/** The state of the import of one file of descriptions or authority records. */
export interface ArchivalRun extends FileContext {
  pool: AuthorityPool;
  holders: HolderFinder;
  /** The scope within which AtoM's files refer to authority records by name. */
  atomScope: string;
  /** The trees that this file has written to, each with the language. */
  claimed: Set<string>;
  descriptions: Counts;
  problems: Problem[];
}
