import { ExplainedError, type Account, type RecordContent, type RecordKind } from '@metroon/model';
import { HttpProblem } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { AuthorityRepository } from '../authorities/authority.repository';
import { DescriptionRepository } from '../descriptions/description.repository';
import { InstitutionRepository } from '../institutions/institution.repository';
import { BareNamePublisher } from '../publishing/bare-name-publisher';
import type { NamedKind } from '../publishing/name-changes';
import { isBareName } from '../records/bare-name';
import { faultOf } from '../records/record-schemas';
import type { Provenance, RecordRepository, Revision, Stored } from '../records/record.repository';
import { WriteLock } from '../write-lock/write-lock';
import { WriteTurns } from '../write-lock/write-turns';
import { AuthoritySaver } from './authority-saver';
import { DescriptionSaver } from './description-saver';
import { InstitutionSaver } from './institution-saver';
import type { Changes, RecordSaver, SaveOptions } from './save-contract';

export function provenanceOf({ email }: Account, source: string): Provenance {
  return { author: email, source };
}

function refuse(_id: string, cause: string): never {
  throw new ExplainedError('import.invalid', { cause });
}

/** Reads and saves the three kinds of record. It checks no rights. */
@Injectable()
export class RecordStore {
  private readonly savers: { [Kind in RecordKind]: RecordSaver<RecordContent[Kind]> };

  constructor(
    private readonly institutions: InstitutionRepository,
    private readonly descriptions: DescriptionRepository,
    private readonly authorities: AuthorityRepository,
    institution: InstitutionSaver,
    description: DescriptionSaver,
    authority: AuthoritySaver,
    private readonly bareNames: BareNamePublisher,
    private readonly lock: WriteLock,
    private readonly turns: WriteTurns,
    private readonly dataSource: DataSource,
  ) {
    this.savers = { institution, description, authority };
  }

  repository<Kind extends RecordKind>(kind: Kind): RecordRepository<RecordContent[Kind]> {
    const repositories: { [One in RecordKind]: RecordRepository<RecordContent[One]> } = {
      institution: this.institutions,
      description: this.descriptions,
      authority: this.authorities,
    };
    return repositories[kind];
  }

  /**
   * Runs a person's change under the write lock. Read only through the manager that `work` is given:
   * a query on another connection may wait for ever when the pool is exhausted.
   */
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

  /**
   * The one way in which a record changes: validates, appends the revisions and publishes. It needs the write lock.
   * Whatever the revisions ask, a bare name ends up public exactly if a public unit names it. Save a new one before
   * the units that name it.
   */
  async save<Kind extends RecordKind>(
    manager: EntityManager,
    { kind, revisions }: Changes<Kind>,
    provenance: Provenance,
    { onInvalid = refuse }: SaveOptions = {},
  ): Promise<void> {
    this.lock.assertHeld(manager);
    const valid = Iterator.from(revisions).filter(({ id, record }) => {
      const cause = faultOf(kind, record);
      if (cause) onInvalid(id, cause);
      return !cause;
    });
    if (kind === 'description') return this.savers[kind].save(manager, valid, provenance);
    return this.saveNamed<NamedKind>(
      manager,
      kind,
      valid as Iterable<Revision<RecordContent[NamedKind]>>,
      provenance,
    );
  }

  /** Sets the bare names aside, and lets the full records stream through. */
  private async saveNamed<Kind extends NamedKind>(
    manager: EntityManager,
    kind: Kind,
    revisions: Iterable<Revision<RecordContent[Kind]>>,
    provenance: Provenance,
  ): Promise<void> {
    const save = (some: typeof revisions): Promise<void> => this.savers[kind].save(manager, some, provenance);
    const bare: Revision<RecordContent[Kind]>[] = [];
    await save(
      Iterator.from(revisions).filter((revision) => {
        const isBare = isBareName(revision.record);
        if (isBare) bare.push(revision);
        return !isBare;
      }),
    );
    await this.bareNames.saveThrough(manager, kind, bare, save);
  }
}
