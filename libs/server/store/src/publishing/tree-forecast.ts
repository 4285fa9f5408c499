import type { Description } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { DescriptionRepository } from '../descriptions/description.repository';
import type { Revision } from '../records/record.repository';
import { outlineOf, publicUnits, type Outline, type PublicUnit } from './public-tree';
import { PublishedDescriptionRepository } from './published-description.repository';

/** Tells what publishing would do to a tree, and writes nothing. */
@Injectable()
export class TreeForecast {
  constructor(
    private readonly descriptions: DescriptionRepository,
    private readonly published: PublishedDescriptionRepository,
  ) {}

  async isShown(manager: EntityManager, id: string): Promise<boolean> {
    return (await this.published.findShown(manager, [id])).has(id);
  }

  /** The units that are hidden now, and that the public would see once `revisions` are saved. */
  async newlyPublic(manager: EntityManager, revisions: Revision<Description>[]): Promise<PublicUnit[]> {
    const touchedIds = revisions.flatMap(({ id, record }) => [id, record.parentId ?? id]);
    const rootIds = [...new Set((await this.descriptions.getRootIds(manager, touchedIds)).values())];
    const outlines = new Map<string, Outline>();
    // Both reads use a cursor, which needs a transaction.
    const shown = await manager.transaction(async (reading) => {
      await this.descriptions.visitPublishedOutlines(reading, rootIds, (unit) =>
        outlines.set(unit.id, outlineOf(unit)),
      );
      return this.published.getDigests(reading, rootIds);
    });
    for (const revision of revisions) {
      if (revision.action === 'publish') outlines.set(revision.id, outlineOf(revision));
      else if (revision.action !== 'draft') outlines.delete(revision.id);
    }
    return publicUnits([...outlines.values()])
      .filter(({ id }) => !shown.has(id))
      .toArray();
  }
}
