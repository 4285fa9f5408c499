import type { Description } from '@metroon/model';
import { writeBehind } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { DescriptionRepository } from '../descriptions/description.repository';
import { findingAidKeys, lookupKeys } from '../descriptions/finding-aid-keys';
import { TreePublisher } from '../publishing/tree-publisher';
import type { Provenance, Revision } from '../records/record.repository';
import { RevisionRepository } from './revision.repository';
import type { RecordSaver } from './save-contract';

/** Beyond this many revisions, publishing reads them back from the database instead of keeping them in memory. */
const MOST_KEPT = 4000;
/**
 * The origin of the keys that follow from a finding aid as it now stands. Those that follow from its file have
 * another origin, so that the file still finds it after someone has changed its title.
 */
const CURRENT_KEYS = 'editor';

@Injectable()
export class DescriptionSaver implements RecordSaver<Description> {
  constructor(
    private readonly revisions: RevisionRepository,
    private readonly descriptions: DescriptionRepository,
    private readonly publisher: TreePublisher,
  ) {}

  async save(
    manager: EntityManager,
    revisions: Iterable<Revision<Description>>,
    provenance: Provenance,
  ): Promise<void> {
    const changedTrees = new Set<string>();
    let kept: Revision<Description>[] | undefined = [];
    await writeBehind(revisions, async (batch) => {
      for (const rootId of await this.treesChangedBy(manager, batch)) changedTrees.add(rootId);
      await this.revisions.append(manager, 'description', batch, provenance);
      await this.putKeys(manager, batch);
      if (kept && kept.push(...batch) > MOST_KEPT) kept = undefined;
    });
    await this.publisher.publish(manager, changedTrees, kept);
  }

  /** The trees whose public form may change. A draft changes it only by taking its unit to another tree. */
  private async treesChangedBy(manager: EntityManager, batch: Revision<Description>[]): Promise<string[]> {
    const formerTrees = await this.descriptions.getRootIds(
      manager,
      batch.filter(({ version }) => version > 1).map(({ id }) => id),
    );
    return batch.flatMap(({ id, action, record: { rootId } }) => {
      const former = formerTrees.get(id) ?? rootId;
      return action === 'draft' && former === rootId ? [] : [former, rootId];
    });
  }

  private putKeys(manager: EntityManager, batch: Revision<Description>[]): Promise<void> {
    const tops = batch.filter(({ record }) => record.parentId === null);
    return this.descriptions.putKeys(
      manager,
      tops.map(({ id, record }) => ({
        id,
        origin: CURRENT_KEYS,
        keys: [...findingAidKeys(record), ...lookupKeys(record)],
      })),
    );
  }
}
