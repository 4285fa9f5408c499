import { descriptionSchema, type Description } from '@metroon/model';
import { writeBehind } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { DescriptionRepository } from '../descriptions/description.repository';
import { TreePublisher } from '../publishing/tree-publisher';
import { assertValid } from '../records/assert-valid';
import { faultsIn, type Provenance, type Revision } from '../records/record.repository';

/** Revisions that are stored, and not yet shown. */
export interface Written {
  /** The ids of the top levels of their trees. */
  trees: Set<string>;
  /** Absent if they were too many to keep in memory. */
  revisions?: Revision<Description>[];
}

const MOST_REMEMBERED = 4000;

/** The one way in which descriptions are changed. */
@Injectable()
export class DescriptionRevisionService {
  constructor(
    private readonly descriptions: DescriptionRepository,
    private readonly publisher: TreePublisher,
  ) {}

  /** Writes revisions in the caller's transaction, and brings what the public sees of `trees` up to date. */
  async save(
    manager: EntityManager,
    revisions: Revision<Description>[],
    trees: string[],
    provenance: Provenance,
  ): Promise<string[]> {
    const written = await this.write(manager, revisions, provenance);
    return this.publish(manager, { ...written, trees: new Set(trees) });
  }

  /** The first half of `save`, for revisions that are made one by one. */
  async write(
    manager: EntityManager,
    revisions: Iterable<Revision<Description>>,
    provenance: Provenance,
  ): Promise<Written> {
    const written: Written = { trees: new Set(), revisions: [] };
    const checked = Iterator.from(revisions).map((revision) => {
      assertValid(faultsIn([revision], descriptionSchema));
      written.trees.add(revision.record.rootId);
      if ((written.revisions?.push(revision) ?? 0) > MOST_REMEMBERED) written.revisions = undefined;
      return revision;
    });
    await writeBehind(checked, (batch) => this.descriptions.append(manager, batch, provenance));
    return written;
  }

  /** A draft stays one. Resolves to the ids of the creators that were shown by the rows that changed. */
  async publish(manager: EntityManager, { trees, revisions }: Written): Promise<string[]> {
    return trees.size > 0 ? this.publisher.publish(manager, trees, revisions) : [];
  }
}
