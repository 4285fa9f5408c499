import { institutionSchema, type Institution } from '@metroon/model';
import { writeBehind } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { InstitutionRepository } from '../institutions/institution.repository';
import { PublishingService } from '../publishing/publishing.service';
import { RECORD_ORIGIN, recordKeys } from '../records/match-keys';
import { faultsIn, hiddenIds, type Provenance, type Revision } from '../records/record.repository';

/** The one way in which an institution is changed. */
@Injectable()
export class InstitutionRevisionService {
  constructor(
    private readonly institutions: InstitutionRepository,
    private readonly publishing: PublishingService,
  ) {}

  /**
   * Writes the valid revisions and their effects in the caller's transaction.
   * Resolves to what is wrong with each of the others, by id.
   */
  async save(
    manager: EntityManager,
    revisions: Revision<Institution>[],
    provenance: Provenance,
  ): Promise<Map<string, string>> {
    const faults = new Map<string, string>();
    const prepared = revisions.values().flatMap((revision) => {
      const { id, record, action } = revision;
      for (const fault of faultsIn([revision], institutionSchema)) faults.set(...fault);
      if (faults.has(id)) return [];
      const keys = { id, origin: RECORD_ORIGIN, keys: recordKeys(record) };
      return [{ revision, keys, shown: action === 'publish' ? [this.publishing.prepare(revision)] : [] }];
    });
    await writeBehind(prepared, async (batch) => {
      const valid = batch.map(({ revision }) => revision);
      await this.institutions.append(manager, valid, provenance);
      await this.institutions.putKeys(
        manager,
        batch.map(({ keys }) => keys),
      );
      await this.publishing.withdraw(manager, hiddenIds(valid));
      await this.publishing.publish(
        manager,
        batch.flatMap(({ shown }) => shown),
      );
    });
    return faults;
  }
}
