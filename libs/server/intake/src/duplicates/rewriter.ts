import { sameValue, type Description, type RecordKind } from '@metroon/model';
import { HttpProblem } from '@metroon/platform';
import {
  DescriptionRevisionService,
  nextRevision,
  RecordStore,
  type AnyRecord,
  type Provenance,
  type Revision,
  type RevisionAction,
  type Stored,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { MergeRepository } from './merge.repository';

export interface Rewrite {
  kind: RecordKind;
  stored: Stored<AnyRecord>;
  record: AnyRecord;
  /** Without it, what is published stays published and a draft stays a draft. */
  action?: RevisionAction;
}

export const isPublished = ({ version, publishedVersion }: Stored<unknown>): boolean =>
  version === publishedVersion;

/** Saves the changes of a merge or its undo, and publishes no draft along with them. */
@Injectable()
export class Rewriter {
  constructor(
    private readonly store: RecordStore,
    private readonly descriptions: DescriptionRevisionService,
    private readonly merges: MergeRepository,
  ) {}

  async save(
    manager: EntityManager,
    rewrites: Rewrite[],
    provenance: Provenance,
  ): Promise<Revision<AnyRecord>[]> {
    const changed = rewrites.filter(
      ({ stored, record, action }) => action ?? !sameValue(stored.record, record),
    );
    const written: Revision<AnyRecord>[][] = [];
    for (const [kind, own] of Map.groupBy(changed, (rewrite) => rewrite.kind)) {
      const revisions = own.map(({ stored, record, action }) =>
        nextRevision({ ...stored, record }, action ?? (isPublished(stored) ? 'publish' : 'draft')),
      );
      if (kind === 'description')
        await this.saveUnits(manager, revisions as Revision<Description>[], provenance);
      else await this.store.save<RecordKind>(manager, kind, revisions, provenance);
      written.push(revisions);
    }
    return written.flat();
  }

  /** A tree is published whole, so one with drafts in it cannot be touched. */
  private async saveUnits(
    manager: EntityManager,
    units: Revision<Description>[],
    provenance: Provenance,
  ): Promise<void> {
    const trees = await this.merges.publicTrees(
      manager,
      units.map(({ record }) => record.rootId),
    );
    const unfinished = trees.values().find(({ hasDrafts }) => hasDrafts);
    if (unfinished) throw new HttpProblem(409, 'council:errors.unpublished', { name: unfinished.name });
    await this.descriptions.save(manager, units, [...trees.keys()], provenance);
  }
}
