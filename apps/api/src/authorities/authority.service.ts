import { searchWords, showText, versionsOf, type ShownText } from '@metroon/language';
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
  type Holding,
  type Link,
} from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { PublishedDescriptionRepository } from '../descriptions/published-description.repository';
import { SummaryService } from '../descriptions/summary.service';
import { HttpProblem, Moved } from '../http/http-problem';
import type { Reader } from '../http/reader';
import { authorityLexeme, wholeLexeme } from '../publishing/lexemes';
import { historyOf } from '../publishing/published';
import { PublishedRepository } from '../publishing/published.repository';
import { authorityLink, institutionLink } from '../records/links';
import { isId } from '../records/record-id';
import { pageOf } from '../search/ranking';
import { textQuery } from '../search/text-query';
import { everyNameOf, numbersOf } from './authority-keys';
import { AuthorityRepository } from './authority.repository';
import { describes, repositoryCodesOf } from './own-institution';
import { PublishedAuthorityRepository, type PublishedAuthority } from './published-authority.repository';
import { RelationService } from './relation.service';

const UNITS_PER_HOLDER = 10;
const HOLDERS_IN_LIST = 3;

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

function matchedName({ record }: PublishedAuthority, shown: ShownText, q: string): ShownText | null {
  const matches = ({ text }: ShownText): boolean =>
    searchWords(q).every((word) => searchWords(text).some((own) => own.startsWith(word)));
  return matches(shown) ? null : (everyNameOf(record).flatMap(versionsOf).find(matches) ?? null);
}

function outsideLinks({ record }: PublishedAuthority): AuthorityView['outsideLinks'] {
  const links = numbersOf(record).flatMap((identifier) => {
    const [url, outside] = [identifierUrl(identifier), outsideIdentifier(identifier)];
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
    private readonly institutions: PublishedRepository,
    private readonly summaries: SummaryService,
    private readonly relations: RelationService,
  ) {}

  async list(reader: Reader, query: AuthorityQuery): Promise<AuthorityList> {
    const { q = '', entityType } = query;
    const criteria = { text: q.trim() ? textQuery(q) : undefined, entityType };
    const [{ ids, next }, total] = await Promise.all([
      pageOf(reader.lang, query, (request) => this.published.page(criteria, request)),
      this.published.count(criteria),
    ]);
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
        return {
          ...heading,
          matchedName: matchedName(authority, heading.name, q),
          holders: own.slice(0, HOLDERS_IN_LIST).map((holder) => institutionLink(reader, holder)),
        };
      });
    return { total, items, next };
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
    const codes = repositoryCodesOf(record);
    const found = await this.institutions.findByLexemes([
      authorityLexeme(record.identifier),
      ...codes.map(wholeLexeme),
    ]);
    const own = found.find((institution) => describes(record, institution.record));
    return own ? institutionLink(reader, own) : null;
  }
}
