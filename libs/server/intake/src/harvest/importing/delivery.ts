import type { Account, RecordKind } from '@metroon/model';
import type { Provenance } from '@metroon/store';
import type { EntityManager } from 'typeorm';
import type { SourceEntity } from '../source.entity';

/** The source, account and import run under which harvested records are stored. */
export interface Delivery {
  manager: EntityManager;
  source: SourceEntity;
  /** Whose rights apply. */
  account: Account;
  prefix: string;
  importRunId: number;
  /** It waits in the review queue, whatever the review rules say. */
  needsReview?: boolean;
  /** A registrar has approved it in the review queue. */
  approved?: boolean;
}

/** The record here that one of the source's records is about. */
export interface Subject {
  kind: RecordKind;
  id: string;
}

/**
 * It includes the OAI identifier, because the revisions that one harvested record wrote are looked up by
 * their source.
 */
export function provenanceOfHarvest(
  { source, account, importRunId }: Omit<Delivery, 'manager' | 'prefix'>,
  oaiId?: string,
): Provenance {
  const detail = oaiId ? ` (${oaiId})` : '';
  return { author: account.email, source: `harvest:${source.settings.name}${detail}`, importRunId };
}
