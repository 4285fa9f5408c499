import type { LinkedUnit, Mentioned } from '@metroon/linked';
import { Lexicon } from '@metroon/locales';
import { distinct, headingOf, referenceCodeOf } from '@metroon/model';
import {
  headingOfUnit,
  PublishedAuthorityRepository,
  PublishedInstitutionRepository,
  statedHolderId,
  type PublishedUnit,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { RecordLinkRepository } from './record-link.repository';

@Injectable()
export class LinkedUnits {
  constructor(
    private readonly links: RecordLinkRepository,
    private readonly institutions: PublishedInstitutionRepository,
    private readonly authorities: PublishedAuthorityRepository,
    private readonly lexicon: Lexicon,
  ) {}

  async of(batch: PublishedUnit[]): Promise<LinkedUnit[]> {
    const neighbours = await this.links.getNeighbours(batch.map(({ id }) => id));
    const [holders, authorities] = await Promise.all([
      this.institutions.getMany(distinct(batch.flatMap(({ holderId }) => holderId ?? []))),
      this.authorities.getMany(distinct([...neighbours.values()].flatMap(({ creatorIds }) => creatorIds))),
    ]);
    const creator = (id = ''): Mentioned | undefined => {
      const record = authorities.get(id)?.record;
      return record && { id, name: headingOf(record), entityType: record.entityType };
    };
    return batch.map(({ id, record, sample, rank, localCode, holderId }) => {
      const { childIds = [], previousId, creatorIds = [] } = neighbours.get(id) ?? {};
      const holder = holders.get(statedHolderId({ holderId, record }) ?? '');
      const stated = record.creators.map(
        ({ authorityId, name, entityType }) => creator(authorityId) ?? { name, entityType },
      );
      return {
        kind: 'description',
        id,
        sample,
        record,
        title: headingOfUnit(record),
        level: record.level,
        levelName: this.lexicon.levels.get(record.level ?? '') ?? record.levelName,
        referenceCode: referenceCodeOf(holder?.record, localCode) ?? undefined,
        holder: holder && { id: holder.id, name: headingOf(holder.record) },
        creators: stated.length > 0 ? stated : creatorIds.flatMap((one) => creator(one) ?? []),
        ...(record.parentId && { parent: { id: record.parentId }, position: rank + 1 }),
        previousId: previousId ?? undefined,
        childIds,
      };
    });
  }
}
