import { institutionSchema } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { PublishingService } from '../publishing/publishing.service';
import { InstitutionRepository, type Provenance, type Revision } from './institution.repository';
import { RECORD_ORIGIN, recordKeys } from './match-keys';

/** The one way in which an institution is changed. */
@Injectable()
export class RevisionService {
  constructor(
    private readonly institutions: InstitutionRepository,
    private readonly publishing: PublishingService,
  ) {}

  /**
   * Writes the valid revisions and their effects in one transaction.
   * Resolves to what is wrong with each of the others, by id.
   */
  async save(
    manager: EntityManager,
    revisions: Revision[],
    provenance: Provenance,
  ): Promise<Map<string, string>> {
    const faults = new Map<string, string>();
    for (const { id, record } of revisions) {
      const [issue] = institutionSchema.safeParse(record).error?.issues ?? [];
      if (issue) faults.set(id, `${issue.path.join('.')}: ${issue.message}`);
    }
    const valid = revisions.filter(({ id }) => !faults.has(id));
    if (valid.length === 0) return faults;

    const removedIds = valid.filter(({ action }) => action === 'remove').map(({ id }) => id);
    await manager.transaction(async (transaction) => {
      await this.institutions.append(transaction, valid, provenance);
      await this.institutions.putKeySets(
        transaction,
        valid.map(({ id, record }) => ({ id, origin: RECORD_ORIGIN, keys: recordKeys(record) })),
      );
      await this.institutions.removeKeySets(transaction, removedIds);
      await this.publishing.withdraw(transaction, removedIds);
      await this.publishing.publish(
        transaction,
        valid.filter(({ action }) => action === 'publish'),
      );
    });
    return faults;
  }
}
