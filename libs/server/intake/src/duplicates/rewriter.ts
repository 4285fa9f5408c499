import { sameValue, type RecordKind } from '@metroon/model';
import { HttpProblem } from '@metroon/platform';
import {
  changesOf,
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
      await this.assertNoDraftUnits(
        manager,
        own.flatMap(({ record }) => ('rootId' in record ? record.rootId : [])),
      );
      await this.store.save(manager, changesOf(kind, revisions), provenance);
      written.push(revisions);
    }
    return written.flat();
  }

  /** Refuses to change a published finding aid that has drafts, until those are published. */
  private async assertNoDraftUnits(manager: EntityManager, rootIds: string[]): Promise<void> {
    if (rootIds.length === 0) return;
    const trees = await this.merges.publicTrees(manager, rootIds);
    const unfinished = trees.values().find(({ hasDrafts }) => hasDrafts);
    if (unfinished) throw new HttpProblem(409, 'council:errors.unpublished', { name: unfinished.name });
  }
}
