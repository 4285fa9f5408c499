import type { Account, Authority, Description, Institution, RecordContent, RecordKind } from '@metroon/model';
import { HttpProblem } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { AuthorityRepository } from '../authorities/authority.repository';
import { DescriptionRepository } from '../descriptions/description.repository';
import { findingAidKeys, lookupKeys } from '../descriptions/finding-aid-keys';
import { InstitutionRepository } from '../institutions/institution.repository';
import { assertValid } from '../records/assert-valid';
import type { Provenance, RecordRepository, Revision, Stored } from '../records/record.repository';
import { WriteTurns } from '../write-lock/write-turns';
import { AuthorityRevisionService } from './authority-revision.service';
import { DescriptionRevisionService } from './description-revision.service';
import { InstitutionRevisionService } from './institution-revision.service';

export function provenanceOf({ email }: Account, source: string): Provenance {
  return { author: email, source };
}

/** The three kinds of record behind one face. It checks no rights. */
@Injectable()
export class RecordStore {
  constructor(
    private readonly institutions: InstitutionRepository,
    private readonly descriptions: DescriptionRepository,
    private readonly authorities: AuthorityRepository,
    private readonly institutionRevisions: InstitutionRevisionService,
    private readonly descriptionRevisions: DescriptionRevisionService,
    private readonly authorityRevisions: AuthorityRevisionService,
    private readonly turns: WriteTurns,
    private readonly dataSource: DataSource,
  ) {}

  repository<Kind extends RecordKind>(kind: Kind): RecordRepository<RecordContent[Kind]> {
    const repositories: { [One in RecordKind]: RecordRepository<RecordContent[One]> } = {
      institution: this.institutions,
      description: this.descriptions,
      authority: this.authorities,
    };
    return repositories[kind];
  }

  /** Edits and imports take turns. All reading within `work` must go through its manager, or it may wait for a connection for ever. */
  transaction<Result>(work: (manager: EntityManager) => Promise<Result>): Promise<Result> {
    return this.turns.take(work);
  }

  /** The latest version, a removed one too. */
  async get<Kind extends RecordKind>(
    kind: Kind,
    id: string,
    manager = this.dataSource.manager,
  ): Promise<Stored<RecordContent[Kind]>> {
    const stored = await this.repository(kind).getAny(manager, id);
    if (!stored) throw new HttpProblem(404, 'noSuchRecord');
    return stored;
  }

  async save<Kind extends RecordKind>(
    manager: EntityManager,
    kind: Kind,
    revisions: Revision<RecordContent[Kind]>[],
    provenance: Provenance,
  ): Promise<void> {
    if (kind === 'institution')
      return assertValid(
        await this.institutionRevisions.save(manager, revisions as Revision<Institution>[], provenance),
      );
    if (kind === 'authority')
      return this.authorityRevisions.save(manager, revisions as Revision<Authority>[], provenance);
    const units = revisions as Revision<Description>[];
    const before = await this.descriptions.getMany(
      manager,
      units.map(({ id }) => id),
    );
    const trees = new Set([...before, ...units].map(({ record }) => record.rootId));
    await this.descriptionRevisions.save(manager, units, [...trees], provenance);
    const tops = units.filter(({ record }) => record.parentId === null);
    await this.descriptions.putKeys(
      manager,
      tops.map(({ id, record }) => ({
        id,
        origin: 'editor',
        keys: [...findingAidKeys(record), ...lookupKeys(record)],
      })),
    );
  }
}
