import { showText } from '@metroon/language';
import { Lexicon, Locales } from '@metroon/locales';
import {
  descriptionPath,
  distinct,
  referenceCodeOf,
  yearsOf,
  type DescriptionSummary,
  type Link,
  type Mention,
} from '@metroon/model';
import type { Reader } from '@metroon/platform';
import {
  headingOfUnit,
  PublishedAuthorityRepository,
  PublishedDescriptionRepository,
  PublishedInstitutionRepository,
  type PublishedUnit,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { authorityLink, institutionLink } from './links';

/** Turns published units into list items. A holder or creator that is not published leaves no id in them. */
@Injectable()
export class SummaryService {
  constructor(
    private readonly descriptions: PublishedDescriptionRepository,
    private readonly authorities: PublishedAuthorityRepository,
    private readonly institutions: PublishedInstitutionRepository,
    private readonly lexicon: Lexicon,
    private readonly locales: Locales,
  ) {}

  link(reader: Reader, { id, record }: PublishedUnit): Link {
    const heading = headingOfUnit(record);
    const lang = reader.interfaceLang;
    return {
      id,
      name: heading
        ? showText(heading, reader.lang)
        : { text: this.locales.translator(lang)({ key: 'record.untitled' }), lang },
      url: descriptionPath(lang, id),
    };
  }

  async byIds(reader: Reader, ids: string[]): Promise<DescriptionSummary[]> {
    return this.of(reader, await this.descriptions.getMany(ids));
  }

  async of(reader: Reader, units: PublishedUnit[]): Promise<DescriptionSummary[]> {
    const [holders, creators, roots] = await Promise.all([
      this.institutions.getMany(distinct(units.flatMap(({ holderId }) => holderId ?? []))),
      this.authorities.getMany(
        distinct(
          units.flatMap(({ record }) => record.creators.flatMap(({ authorityId }) => authorityId ?? [])),
        ),
      ),
      this.descriptions.getMany(
        distinct(units.flatMap(({ record }) => (record.parentId ? [record.rootId] : []))),
      ),
    ]);
    return units.map((unit) => {
      const { id, record, localCode, childCount, sample } = unit;
      const holder = holders.get(unit.holderId ?? '');
      const root = roots.find((other) => other.id === record.rootId && other.id !== id);
      const levelName = this.lexicon.levels.get(record.level ?? '') ?? record.levelName;
      const years = yearsOf(record.dates);
      const { name: title, url } = this.link(reader, unit);
      const creatorLinks = record.creators.map(({ name, authorityId = '' }): Mention => {
        const authority = creators.get(authorityId);
        // A minimal authority record has only the name from its first mention. The unit may have that name in more
        // languages.
        const own = showText(name, reader.lang);
        if (!authority) return { id: null, name: own, url: null };
        return {
          ...authorityLink(reader, authority, years.to ?? years.from),
          ...(authority.record.toComplete && { name: own }),
        };
      });
      return {
        id,
        url,
        title,
        localCode,
        referenceCode: referenceCodeOf(record.inferredHolder ? undefined : holder?.record, localCode),
        level: record.level ?? null,
        levelLabel: levelName ? showText(levelName, reader.lang) : null,
        years,
        datesText:
          record.dates
            .filter(({ kind }, _, all) => kind !== 'bulk' || all.length === 1)
            .map(({ text }) => text)
            .join('; ') || null,
        institutionId: holder?.id ?? null,
        parentId: record.parentId,
        childCount,
        holder: holder ? institutionLink(reader, holder) : null,
        ...(record.inferredHolder && { inferredHolder: true }),
        fonds: root ? this.link(reader, root) : null,
        creatorLinks,
        classificationLabel: record.classification ? showText(record.classification, reader.lang) : null,
        relationshipDatesText: record.relationshipDates?.text ?? null,
        sample,
      };
    });
  }
}
