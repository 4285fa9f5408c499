import type { Institution } from '@metroon/model';
import { writeBehind } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { InstitutionRepository } from '../institutions/institution.repository';
import { PublishingService } from '../publishing/publishing.service';
import { RECORD_ORIGIN, recordKeys } from '../records/match-keys';
import { hiddenIds, type Provenance, type Revision } from '../records/record.repository';
import { RevisionRepository } from './revision.repository';
import type { RecordSaver } from './save-contract';

@Injectable()
export class InstitutionSaver implements RecordSaver<Institution> {
  constructor(
    private readonly revisions: RevisionRepository,
    private readonly institutions: InstitutionRepository,
    private readonly publishing: PublishingService,
  ) {}

  async save(
    manager: EntityManager,
    revisions: Iterable<Revision<Institution>>,
    provenance: Provenance,
  ): Promise<void> {
    const prepared = Iterator.from(revisions).map((revision) => ({
      revision,
      keys: { id: revision.id, origin: RECORD_ORIGIN, keys: recordKeys(revision.record) },
      publication: revision.action === 'publish' ? this.publishing.prepare(revision) : undefined,
    }));
    await writeBehind(prepared, async (batch) => {
      const written = batch.map(({ revision }) => revision);
      await this.revisions.append(manager, 'institution', written, provenance);
      await this.institutions.putKeys(
        manager,
        batch.map(({ keys }) => keys),
      );
      await this.publishing.withdraw(manager, hiddenIds(written));
      await this.publishing.publish(
        manager,
        batch.flatMap(({ publication }) => publication ?? []),
      );
    });
  }
}
