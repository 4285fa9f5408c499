import { showText, versionsOf, type ShownText } from '@metroon/language';
import {
  distinct,
  identifierUrl,
  isApproximate,
  mainSite,
  outsideIdentifier,
  pinnedSites,
  type AuthorityHeading,
  type AuthorityList,
  type AuthorityQuery,
  type AuthorityView,
  type Highlight,
  type Holding,
  type Link,
} from '@metroon/model';
import { HttpProblem, Moved, type Reader } from '@metroon/platform';
import {
  authorityMarker,
  AuthorityRepository,
  authorityTexts,
  describes,
  everyNameOf,
  HarvestedRecordRepository,
  historyOf,
  isId,
  numbersOf,
  PublishedAuthorityRepository,
  PublishedDescriptionRepository,
  PublishedInstitutionRepository,
  repositoryCodesOf,
  type PublishedAuthority,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { RelationService } from '../relations/relation.service';
import { LiveIndex } from '../search/live-index';
import { authorityLink, institutionLink } from '../summaries/links';
import { SummaryService } from '../summaries/summary.service';
import { AuthorityFinder } from './authority-finder';

const UNITS_PER_HOLDER = 10;
const HOLDERS_IN_LIST = 3;
const MOST_NAMESAKES = 20;

function headingFor(reader: Reader, authority: PublishedAuthority): AuthorityHeading {
  const { record, sample } = authority;
  return {
    ...authorityLink(reader, authority),
    identifier: record.identifier,
    entityType: record.entityType ?? null,
    datesText: record.datesOfExistence?.text ?? null,
    sample,
  };
}

/** The other name of the record that the search matched, if any. */
function matchedName({ record }: PublishedAuthority, highlight: Highlight | undefined): ShownText | null {
  return (
    everyNameOf(record)
      .flatMap(versionsOf)
      .find(({ text }) => text === highlight?.passage?.text) ?? null
  );
}

function outsideLinks({ record }: PublishedAuthority): AuthorityView['outsideLinks'] {
  const links = numbersOf(record).flatMap((identifier) => {
    const url = identifierUrl(identifier);
    const outside = outsideIdentifier(identifier);
    const register = outside?.scheme === 'wikidata' ? 'Wikidata' : outside?.scheme.toUpperCase();
    return url && !/invalid/i.test(identifier.scheme ?? '')
      ? [{ label: outside ? `${register} ${outside.value}` : new URL(url).hostname, url }]
      : [];
  });
  return distinct(links, ({ url }) => url);
}

@Injectable()
export class AuthorityService {
  constructor(
    private readonly published: PublishedAuthorityRepository,
    private readonly authorities: AuthorityRepository,
    private readonly descriptions: PublishedDescriptionRepository,
    private readonly institutions: PublishedInstitutionRepository,
    private readonly summaries: SummaryService,
    private readonly relations: RelationService,
    private readonly finder: AuthorityFinder,
    private readonly live: LiveIndex,
    private readonly harvested: HarvestedRecordRepository,
  ) {}

  async list(reader: Reader, query: AuthorityQuery): Promise<AuthorityList> {
    const { ids, next, total, highlighter } = await this.finder.page(reader.lang, query);
    const [found, holdings] = await Promise.all([
      this.published.getMany(ids),
      this.descriptions.getHoldings(ids, 1),
    ]);
    const holders = await this.institutions.getMany(
      distinct(holdings.flatMap(({ holderId }) => holderId ?? [])),
    );
    const items = ids
      .flatMap((id) => found.get(id) ?? [])
      .map((authority) => {
        const heading = headingFor(reader, authority);
        const own = holdings
          .filter(({ creatorId }) => creatorId === authority.id)
          .flatMap(({ holderId }) => holders.get(holderId ?? '') ?? []);
        const highlight = highlighter?.of(heading.name, () => authorityTexts(authority.record));
        return {
          ...heading,
          highlight,
          matchedName: matchedName(authority, highlight),
          holders: own.slice(0, HOLDERS_IN_LIST).map((holder) => institutionLink(reader, holder)),
        };
      });
    const best = found.get(ids[0] ?? '');
    return {
      total,
      items,
      next,
      didYouMean: await highlighter?.didYouMean(() => (best ? authorityTexts(best.record) : [])),
    };
  }

  async get(reader: Reader, id: string): Promise<AuthorityView> {
    const authority = isId(id) ? (await this.published.getMany([id])).get(id) : undefined;
    if (!authority) {
      const removed = isId(id) ? await this.authorities.getRemoved(id) : undefined;
      if (removed?.mergedInto) throw new Moved(id, removed.mergedInto);
      throw removed ? new HttpProblem(410, 'recordRemoved') : new HttpProblem(404, 'noSuchRecord');
    }
    return this.view(reader, authority);
  }

  async view(reader: Reader, authority: PublishedAuthority): Promise<AuthorityView> {
    const { scopes, ...record } = authority.record;
    const [relations, holdings, institution] = await Promise.all([
      this.relations.relationsOf(reader, authority),
      this.holdings(reader, authority.id),
      this.institutionOf(reader, authority),
    ]);
    return {
      ...record,
      ...headingFor(reader, authority),
      ...relations,
      version: authority.version,
      holdings,
      institution,
      outsideLinks: outsideLinks(authority),
      harvestedFrom: await this.harvested.getSourceName(authority.id),
      control: historyOf(authority),
    };
  }

  private async holdings(reader: Reader, id: string): Promise<Holding[]> {
    const groups = await this.descriptions.getHoldings([id], UNITS_PER_HOLDER);
    const [holders, units] = await Promise.all([
      this.institutions.getMany(groups.flatMap(({ holderId }) => holderId ?? [])),
      this.summaries.byIds(
        reader,
        groups.flatMap(({ ids }) => ids),
      ),
    ]);
    return groups.map(({ holderId, total, ids }) => {
      const items = units.filter((unit) => ids.includes(unit.id));
      const holder = holders.get(holderId ?? '');
      if (!holder) return { holder: null, total, items };
      const [pin] = pinnedSites(holder.record.sites);
      const city = (pin ?? mainSite(holder.record.sites))?.city;
      const { latitude = null, longitude = null } = pin?.position ?? {};
      const place = {
        city: city ? showText(city, reader.lang) : null,
        latitude,
        longitude,
        approximate: pin !== undefined && isApproximate(pin.position),
      };
      return { holder: { ...institutionLink(reader, holder), ...place }, total, items };
    });
  }

  private async institutionOf(reader: Reader, { record }: PublishedAuthority): Promise<Link | null> {
    const { institutions: table } = await this.live.get();
    const { slots } = table.words.withWholes(
      [authorityMarker(record.identifier), ...repositoryCodesOf(record)],
      0,
    );
    const found = await this.institutions.getMany(
      Array.from(slots.subarray(0, MOST_NAMESAKES), (slot) => table.idOf(slot)),
    );
    const own = found.values().find((institution) => describes(record, institution.record));
    return own ? institutionLink(reader, own) : null;
  }
}
