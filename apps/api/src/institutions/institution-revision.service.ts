import { institutionSchema, type Institution } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { PublishingService } from '../publishing/publishing.service';
import { faultsIn, hiddenIds, type Provenance, type Revision } from '../records/record.repository';
import { InstitutionRepository } from './institution.repository';
import { RECORD_ORIGIN, recordKeys } from './match-keys';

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
    const faults = faultsIn(revisions, institutionSchema);
    const valid = revisions.filter(({ id }) => !faults.has(id));
    await this.institutions.append(manager, valid, provenance);
    await this.institutions.putKeys(
      manager,
      valid.map(({ id, record }) => ({ id, origin: RECORD_ORIGIN, keys: recordKeys(record) })),
    );
    await this.publishing.withdraw(manager, hiddenIds(valid));
    await this.publishing.publish(
      manager,
      valid.filter(({ action }) => action === 'publish'),
    );
    return faults;
  }
}
