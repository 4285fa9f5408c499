import { baseLanguage, compact, originalOf, showText, valuesOf, type Text } from '@metroon/language';
import {
  allNamesOf,
  distinct,
  headingOf,
  identifiersOf,
  isApproximate,
  MINTED,
  pinnedSites,
  type PublicInstitution,
} from '@metroon/model';
import { mercator, regionKey } from '@metroon/places';
import { authorityLexeme, countryLexeme, WEIGHTS, wholeLexeme, wordVector } from './lexemes';

/** A row of `institution_index`: what is searched, counted and sorted. */
export interface IndexEntry {
  id: string;
  name: string;
  names: Record<string, string>;
  countries: string[];
  regions: string[];
  types: string[];
  related_ids: string[];
  placed: boolean;
  words: string;
}

export interface Pin {
  institution_id: string;
  site: number;
  latitude: number;
  longitude: number;
  x: number;
  y: number;
  approximate: boolean;
}

/** A cursor carries the name, so only its beginning sorts. */
const SORTED_LENGTH = 150;

const sortable = (name: string): string => name.slice(0, SORTED_LENGTH).toWellFormed();

/** What a heading sorts by: in its original language, and in each that a reader may ask for. */
export function sortNames(heading: Text): Pick<IndexEntry, 'name' | 'names'> {
  const languages = Object.keys(heading.texts).flatMap((tag) => [tag, baseLanguage(tag)]);
  return {
    name: sortable(originalOf(heading).text),
    names: Object.fromEntries(languages.map((tag) => [tag, sortable(showText(heading, tag).text)])),
  };
}

function countriesOf(record: PublicInstitution): string[] {
  return distinct(
    [record.country, ...record.sites.map(({ country }) => country)].filter((code) => code !== undefined),
  );
}

/** The values of the region facet, such as `FR-oise`, with their labels. */
export function regionsOf(record: Pick<PublicInstitution, 'sites' | 'country'>): [string, Text][] {
  return record.sites.flatMap(({ region, country = record.country ?? 'ZZ' }): [string, Text][] => {
    const key = region && regionKey(originalOf(region).text).slice(0, 80).toWellFormed();
    return key ? [[`${country}-${key}`, region]] : [];
  });
}

function wordsOf(record: PublicInstitution): string {
  const names = allNamesOf(record).flatMap(valuesOf);
  const identifiers = identifiersOf(record).map(({ value }) => value);
  // The letters of a minted identifier are chance, and must not answer to the beginning of a word.
  const stated = identifiersOf(record).flatMap(({ value, scheme }) =>
    scheme === MINTED ? [] : [value, compact(value)],
  );
  const places = record.sites.flatMap((site) => [
    ...[site.city, site.district, site.region].flatMap(valuesOf),
    site.postalCode ?? '',
    site.position?.town ?? '',
  ]);
  const others = [
    ...record.sites.flatMap(({ name, street }) => [name, street]),
    ...record.relations.filter(({ kind }) => kind === 'partOf').map(({ name }) => name),
  ].flatMap(valuesOf);
  const lexemes = [
    ...[...names, ...identifiers].map(wholeLexeme),
    ...countriesOf(record).map(countryLexeme),
    ...(record.authority ? [authorityLexeme(record.authority)] : []),
  ];
  return wordVector(lexemes, {
    [WEIGHTS.name]: names,
    [WEIGHTS.identifier]: stated,
    [WEIGHTS.place]: places,
    [WEIGHTS.other]: others,
  });
}

export function indexEntry(id: string, record: PublicInstitution): IndexEntry {
  return {
    id,
    ...sortNames(headingOf(record)),
    countries: countriesOf(record),
    regions: distinct(regionsOf(record).map(([value]) => value)),
    types: distinct(record.types),
    related_ids: distinct(record.relations.flatMap(({ institutionId }) => institutionId ?? [])),
    placed: pinnedSites(record.sites).length > 0,
    words: wordsOf(record),
  };
}

/** Sites of one institution at the very same point, such as the centre of their town, share a pin. */
export function pinsOf(id: string, { sites }: PublicInstitution): Pin[] {
  const pins = pinnedSites(sites).map((site) => {
    const { latitude, longitude } = site.position;
    const approximate = isApproximate(site.position);
    return {
      institution_id: id,
      site: sites.indexOf(site),
      latitude,
      longitude,
      ...mercator(site.position),
      approximate,
    };
  });
  return distinct(pins, ({ latitude, longitude }) => `${latitude} ${longitude}`);
}
