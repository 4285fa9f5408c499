import { byClock } from '@metroon/catalogue';
import { overlayText, textIn, UNDETERMINED } from '@metroon/language';
import type { LinkedInstitution, SiteHours, Tie } from '@metroon/linked';
import { Lexicon } from '@metroon/locales';
import {
  distinct,
  headingOf,
  INVERSE_RELATION,
  isVisitorSite,
  type PublicInstitution,
  type Site,
} from '@metroon/model';
import {
  describes,
  ownAuthorityKeys,
  PublishedAuthorityRepository,
  PublishedInstitutionRepository,
  TermRepository,
  Timetables,
  type PublishedInstitutionEntity,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { RecordLinkRepository } from './record-link.repository';

type Published = PublishedInstitutionEntity;

function relatedTo({ id, record }: Published, relating: string[], others: Map<string, Published>): Tie[] {
  const own = record.relations.map(({ institutionId = '', ...relation }): Tie => {
    const other = others.get(institutionId);
    return { ...relation, ...(other && { id: other.id, name: headingOf(other.record) }) };
  });
  const theirs = relating
    .flatMap((otherId) => others.get(otherId) ?? [])
    .flatMap((other) =>
      other.record.relations
        .filter(({ institutionId }) => institutionId === id)
        .map(({ kind }): Tie => ({
          kind: INVERSE_RELATION[kind],
          id: other.id,
          name: headingOf(other.record),
        })),
    );
  return distinct([...own, ...theirs], (tie) => JSON.stringify([tie.kind, tie.id ?? tie.name]));
}

@Injectable()
export class LinkedInstitutions {
  constructor(
    private readonly links: RecordLinkRepository,
    private readonly institutions: PublishedInstitutionRepository,
    private readonly authorities: PublishedAuthorityRepository,
    private readonly terms: TermRepository,
    private readonly timetables: Timetables,
    private readonly lexicon: Lexicon,
  ) {}

  async of(batch: Published[]): Promise<LinkedInstitution[]> {
    const ids = batch.map(({ id }) => id);
    const records = batch.map(({ record }) => record);
    const [fonds, relating, labels, authorities] = await Promise.all([
      this.links.getFonds(ids),
      this.links.getRelating(ids),
      this.terms.labels('type', distinct(records.flatMap(({ types }) => types))),
      this.authorities.findByKeys(records.flatMap(ownAuthorityKeys)),
    ]);
    const targets = records.flatMap(({ relations }) => relations.flatMap((one) => one.institutionId ?? []));
    const others = await this.institutions.getMany(distinct([...targets, ...[...relating.values()].flat()]));
    return batch.map((published) => {
      const { id, record, sample } = published;
      return {
        kind: 'institution',
        id,
        sample,
        record,
        types: record.types.map((code) => {
          const builtIn = this.lexicon.types.get(code);
          const own = labels.get(code);
          return { code, name: own ? overlayText(builtIn, own) : (builtIn ?? textIn(UNDETERMINED, code)) };
        }),
        related: relatedTo(published, relating.get(id) ?? [], others),
        fonds: fonds.get(id)?.map((unitId) => ({ id: unitId })) ?? [],
        authorityId: authorities.find((one) => describes(one.record, record))?.id,
        hours: record.sites.map((site) => this.hoursOf(site, record)),
      };
    });
  }

  /** Only what does not depend on today's date: the regular week, and the closures that the record states. */
  private hoursOf(site: Site, record: PublicInstitution): SiteHours | undefined {
    if (!isVisitorSite(site)) return undefined;
    const regularWeek = this.timetables.of(site, record)?.timetable.regularWeek()?.map(byClock);
    return { weeks: [], regularWeek, notices: site.notices ?? [] };
  }
}
