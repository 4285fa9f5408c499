import type { Authority } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { authorityKeys } from '../authorities/authority-keys';
import { AuthorityRepository } from '../authorities/authority.repository';
import { PublishedAuthorityRepository } from '../publishing/published-authority.repository';
import { RECORD_ORIGIN } from '../records/match-keys';
import { hiddenIds, type Provenance, type Revision } from '../records/record.repository';
import { RevisionRepository } from './revision.repository';
import type { RecordSaver } from './save-contract';

@Injectable()
export class AuthoritySaver implements RecordSaver<Authority> {
  constructor(
    private readonly revisions: RevisionRepository,
    private readonly authorities: AuthorityRepository,
    private readonly published: PublishedAuthorityRepository,
  ) {}

  async save(
    manager: EntityManager,
    given: Iterable<Revision<Authority>>,
    provenance: Provenance,
  ): Promise<void> {
    const revisions = [...given];
    await this.revisions.append(manager, 'authority', revisions, provenance);
    await this.authorities.putKeys(
      manager,
      revisions.map(({ id, record }) => ({ id, origin: RECORD_ORIGIN, keys: authorityKeys(record) })),
    );
    await this.published.remove(manager, hiddenIds(revisions));
    await this.published.put(
      manager,
      revisions.filter(({ action }) => action === 'publish'),
    );
  }
}
