import {
  distinct,
  emptyAuthority,
  emptyDescription,
  emptyInstitution,
  ExplainedError,
  headingOf,
  type Description,
  type RecordKind,
} from '@metroon/model';
import { Installation } from '@metroon/platform';
import {
  AuthorityRepository,
  DescriptionRepository,
  InstitutionRepository,
  nextRevision,
  RecordStore,
  WriteLock,
  type Provenance,
  type Revision,
  type Stored,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { join } from 'node:path';
import { DataSource, type EntityManager } from 'typeorm';
import { hasErrors, totalOf } from '../import/import-report';
import { ImportService } from '../import/import.service';

/** In the order in which they refer to one another. */
const SAMPLE_PATHS = ['institutions.csv', 'creators', 'fonds'];

@Injectable()
export class SampleService {
  constructor(
    private readonly imports: ImportService,
    private readonly lock: WriteLock,
    private readonly institutions: InstitutionRepository,
    private readonly authorities: AuthorityRepository,
    private readonly descriptions: DescriptionRepository,
    private readonly store: RecordStore,
    private readonly dataSource: DataSource,
    private readonly installation: Installation,
  ) {}

  /** Resolves to the number of institutions that it added. */
  async load(author: string, { onlyIfEmpty }: { onlyIfEmpty: boolean }): Promise<number> {
    const kinds = [this.institutions, this.authorities, this.descriptions];
    if (onlyIfEmpty && (await Promise.all(kinds.map((records) => records.hasAny()))).includes(true)) return 0;
    const { sample } = this.installation;
    const reports = await this.imports.run(
      { author, sample: true, source: 'metroon-sample' },
      SAMPLE_PATHS.map((path) => join(sample, path)),
    );
    if (hasErrors(reports)) throw new ExplainedError('sample.damaged', { file: sample });
    return totalOf(reports).institutions.created;
  }

  async count(): Promise<Record<RecordKind, number>> {
    const { manager } = this.dataSource;
    return {
      institution: await this.institutions.countSamples(manager),
      description: await this.descriptions.countSamples(manager),
      authority: await this.authorities.countSamples(manager),
    };
  }

  /** Resolves to the number of institutions that it removed. */
  async remove(author: string): Promise<number> {
    return this.lock.hold(this.dataSource.manager, (manager) =>
      this.removeAll(manager, { author, source: 'sample remove' }),
    );
  }

  /** A sample unit with a real one below it stays, with nothing but its title and what places it. */
  private async unitRevisions(manager: EntityManager): Promise<Revision<Description>[]> {
    const units = await this.descriptions.getSamples(manager);
    const trees = await this.descriptions.getTrees(
      manager,
      distinct(units.map(({ record }) => record.rootId)),
    );
    const parents = new Map(trees.map(({ id, record }) => [id, record.parentId]));
    const needed = new Set<string>();
    for (const { record } of trees.filter(({ sample, removed }) => !sample && !removed))
      for (let id = record.parentId; id && !needed.has(id); id = parents.get(id) ?? null) needed.add(id);
    return units.map((unit) => {
      if (!needed.has(unit.id)) return nextRevision(unit, 'remove');
      const { lang, rootId, parentId, position, holderId, internal, internalIn, identifier, title, level } =
        unit.record;
      const kept = { rootId, parentId, position, holderId, internal, internalIn, identifier, title, level };
      const record = { ...emptyDescription(lang), ...kept };
      return nextRevision(
        { ...unit, record, sample: false },
        unit.publishedVersion === null ? 'draft' : 'publish',
      );
    });
  }

  /** A sample record to which a real description has been linked stays, with nothing but its name and identifier. */
  private async removeAll(manager: EntityManager, provenance: Provenance): Promise<number> {
    const revisions = await this.unitRevisions(manager);
    await this.store.save(manager, { kind: 'description', revisions }, provenance);

    const institutions = await this.institutions.getSamples(manager);
    const authorities = await this.authorities.getSamples(manager);
    const referring = await this.descriptions.findReferringTo(
      manager,
      [...institutions, ...authorities].map(({ id }) => id),
    );
    const inUse = new Set(
      referring.flatMap(({ record }) => [
        record.holderId,
        ...record.creators.map(({ authorityId }) => authorityId),
      ]),
    );
    const end = <Content>(stored: Stored<Content>, minimal: Content): Revision<Content> =>
      inUse.has(stored.id)
        ? nextRevision({ ...stored, record: minimal, sample: false }, 'publish')
        : nextRevision(stored, 'remove');
    const holders = institutions.map((stored) => {
      const { identifier, identifierScheme, country } = stored.record;
      return end(stored, {
        ...emptyInstitution(headingOf(stored.record)),
        identifier,
        identifierScheme,
        country,
        toComplete: true,
      });
    });
    const creators = authorities.map((stored) => {
      const { identifier, identifierScheme, entityType, scopes } = stored.record;
      return end(stored, {
        ...emptyAuthority(headingOf(stored.record)),
        identifier,
        identifierScheme,
        entityType,
        scopes,
        toComplete: true,
      });
    });
    await this.store.save(manager, { kind: 'institution', revisions: holders }, provenance);
    await this.store.save(manager, { kind: 'authority', revisions: creators }, provenance);
    return holders.filter(({ action }) => action === 'remove').length;
  }
}
