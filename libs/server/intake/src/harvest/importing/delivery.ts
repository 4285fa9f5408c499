import type { Account, RecordKind } from '@metroon/model';
import type { Provenance } from '@metroon/store';
import type { EntityManager } from 'typeorm';
import type { SourceEntity } from '../source.entity';

/** The circumstances in which a source's records come in. */
export interface Delivery {
  manager: EntityManager;
  source: SourceEntity;
  /** Whose rights apply. */
  account: Account;
  prefix: string;
  importRunId: number;
  /** A registrar has seen it in the queue. */
  approved?: boolean;
}

/** The record here that one of the source's records is about. */
export interface Subject {
  kind: RecordKind;
  id: string;
}

/** What a record wrote is found again by this, so it differs from record to record. */
export function provenanceOfHarvest(
  { source, account, importRunId }: Omit<Delivery, 'manager' | 'prefix'>,
  oaiId?: string,
): Provenance {
  const detail = oaiId ? ` (${oaiId})` : '';
  return { author: account.email, source: `harvest:${source.settings.name}${detail}`, importRunId };
}
