import { RelationService } from '@metroon/catalogue';
import type { LinkedAuthority, LinkedRecord } from '@metroon/linked';
import { DEFAULT_LANGUAGE } from '@metroon/locales';
import { distinct, identifierUrl, type PublicAuthority, type RecordKind } from '@metroon/model';
import { numbersOf, PublishedDescriptionRepository, type PublishedAuthority } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { Selection } from '../export-format';
import { PublishedRecords } from '../published-records';
import { RecordLinkRepository } from './record-link.repository';
import { LinkedInstitutions } from './linked-institutions';
import { LinkedUnits } from './linked-units';

/** The language decides only the order of relations. */
const ANY_READER = { lang: DEFAULT_LANGUAGE, interfaceLang: DEFAULT_LANGUAGE, origin: '' };

export function outsideAddresses(record: PublicAuthority): string[] {
  const valid = numbersOf(record).filter(({ scheme = '' }) => !/invalid/i.test(scheme));
  return distinct(valid.flatMap((number) => identifierUrl(number) ?? []));
}

/** Published records with their links, in batches. */
@Injectable()
export class LinkedRecords {
  constructor(
    private readonly published: PublishedRecords,
    private readonly descriptions: PublishedDescriptionRepository,
    private readonly links: RecordLinkRepository,
    private readonly institutions: LinkedInstitutions,
    private readonly units: LinkedUnits,
    private readonly relations: RelationService,
  ) {}

  async *all({
    institution = [],
    description = [],
    authority = [],
  }: Selection): AsyncGenerator<LinkedRecord[]> {
    for await (const batch of this.published.institutions(institution)) yield this.institutions.of(batch);
    for (const id of description)
      for await (const batch of this.published.tree(id)) yield this.units.of(batch);
    for await (const batch of this.published.authorities(authority)) yield this.authorities(batch);
  }

  /** A unit comes without those below it. */
  async one(kind: RecordKind, id: string): Promise<LinkedRecord | undefined> {
    if (kind === 'description') return (await this.units.of(await this.descriptions.getMany([id])))[0];
    for await (const [linked] of this.all({ [kind]: [id] })) return linked;
    return undefined;
  }

  private async authorities(batch: PublishedAuthority[]): Promise<LinkedAuthority[]> {
    const material = await this.links.getMaterial(batch.map(({ id }) => id));
    const linked: LinkedAuthority[] = [];
    for (const authority of batch) {
      const { id, record, sample } = authority;
      const { related } = await this.relations.relationsOf(ANY_READER, authority);
      linked.push({
        kind: 'authority',
        id,
        sample,
        record,
        related: related.map(({ statedByOther, dates, note, ...tie }) => ({
          ...tie,
          id: tie.id ?? undefined,
          ...(!statedByOther && { dates, note }),
        })),
        materialIds: material.get(id) ?? [],
        sameAs: outsideAddresses(record),
      });
    }
    return linked;
  }
}
