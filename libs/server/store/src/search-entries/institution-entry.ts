import {
  allNamesOf,
  currentNamesOf,
  distinct,
  hasUnconfirmedHours,
  headingOf,
  identifiersOf,
  isApproximate,
  isVisitorSite,
  MINTED,
  pinnedSites,
  proseKeysOf,
  type PublicInstitution,
  type Site,
} from '@metroon/model';
import { storeWords, wholeKey, type SearchedText } from '@metroon/search';
import { countriesOf, regionsOf } from '../institutions/index-entry';
import type { Publishing } from '../records/published';
import type { Timetables } from '../timetables/timetables';
import { searched, type SearchEntry, type SiteFacts } from './search-entry';
import { servicesOf } from './site-services';

// Markers are stored among the words. Their first character keeps them apart from any real word.
export const countryMarker = (code: string): string => `@${code}`;
/** Marks an institution with the identifier of its own authority record. */
export const authorityMarker = (identifier: string): string => `^${wholeKey(identifier)}`;

export function institutionTexts(record: PublicInstitution): SearchedText[] {
  const { sites, relations } = record;
  const current = currentNamesOf(record);
  // A minted identifier is random letters, which a search for the beginning of a word must not find.
  const stated = identifiersOf(record).flatMap(({ value, scheme }) => (scheme === MINTED ? [] : [value]));
  return [
    ...searched('name', current),
    ...searched(
      'otherName',
      allNamesOf(record).filter((name) => !current.includes(name)),
    ),
    ...searched('identifier', stated),
    ...searched(
      'place',
      sites.flatMap((site) => [site.city, site.district, site.region, site.postalCode, site.position?.town]),
    ),
    ...searched(
      'mention',
      sites.flatMap(({ name, street }) => [name, street]),
    ),
    ...searched(
      'mention',
      relations.filter(({ kind }) => kind === 'partOf').map(({ name }) => name),
    ),
    ...searched(
      'prose',
      [record, ...sites].flatMap((owner) => proseKeysOf('description').map((key) => owner[key])),
    ),
  ];
}

function sitesOf(record: PublicInstitution, timetables: Timetables): SiteFacts[] {
  const pinned: Site[] = pinnedSites(record.sites);
  const sites = record.sites
    .filter((site) => isVisitorSite(site) || pinned.includes(site))
    .map((site): SiteFacts => {
      const { position } = site;
      return {
        ...(position && {
          point: [position.latitude, position.longitude],
          approximate: isApproximate(position),
        }),
        ...(isVisitorSite(site) && {
          services: servicesOf(site),
          timetable: timetables.definitionOf(site, record),
          unconfirmed: hasUnconfirmedHours(site),
        }),
      };
    });
  return [...Map.groupBy(sites, ({ point }) => String(point)).values()].flat();
}

export function institutionEntry(
  { id, version, record }: Publishing<PublicInstitution>,
  timetables: Timetables,
): SearchEntry {
  const { original, texts } = headingOf(record);
  const identifiers = identifiersOf(record);
  return {
    id,
    kind: 'institution',
    version,
    facts: {
      heading: { original, texts },
      country: countriesOf(record),
      region: distinct(regionsOf(record).map(([value]) => value)),
      type: distinct(record.types),
      sites: sitesOf(record, timetables),
    },
    words: storeWords({
      texts: [
        ...institutionTexts(record),
        ...searched(
          'identifier',
          identifiers.flatMap(({ value, scheme }) => (scheme === MINTED ? [] : [wholeKey(value)])),
        ),
      ],
      wholes: [
        ...identifiers.map(({ value }) => wholeKey(value)),
        ...(record.authority ? [authorityMarker(record.authority)] : []),
      ],
      markers: countriesOf(record).map(countryMarker),
    }),
  };
}
