import { authoritySchema, type Authority } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { RECORD_ORIGIN } from '../records/match-keys';
import { assertValid } from '../records/assert-valid';
import { faultsIn, hiddenIds, type Provenance, type Revision } from '../records/record.repository';
import { authorityKeys } from '../authorities/authority-keys';
import { AuthorityRepository } from '../authorities/authority.repository';
import { PublishedAuthorityRepository } from '../publishing/published-authority.repository';

/** The one way in which an authority record is changed. */
@Injectable()
export class AuthorityRevisionService {
  constructor(
    private readonly authorities: AuthorityRepository,
    private readonly published: PublishedAuthorityRepository,
  ) {}

  /** Writes revisions and their effects in the caller's transaction. */
  async save(
    manager: EntityManager,
    revisions: Revision<Authority>[],
    provenance: Provenance,
  ): Promise<void> {
    assertValid(faultsIn(revisions, authoritySchema));
    await this.authorities.append(manager, revisions, provenance);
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
