import { canonicalTag, remembering } from '@metroon/language';
import { RELATION_KINDS, type RelationKind } from '@metroon/model';
import { isCountryCode, type Point } from '@metroon/places';
import { feature, featuresContaining } from '@rapideditor/country-coder';
import { languageCode } from '../../xml/language-codes';

export const EAG_NAMESPACE = 'http://www.archivesportaleurope.net/Portal/profiles/eag_2012/';
export const EAG_SCHEMA = 'http://www.archivesportaleurope.net/Portal/profiles/eag_2012.xsd';

/** Archives Portal Europe expects ISO 639-2. A tag that would lose something by it stays as it is. */
export const eagLanguage = remembering((tag): string => {
  const code = languageCode(tag);
  return canonicalTag(code) === tag ? code : tag;
});

/** EAG's type says what the other institution is to this one. */
export const RELATION_TYPES: Record<RelationKind, string> = {
  partOf: 'hierarchical-parent',
  hasPart: 'hierarchical-child',
  succeeds: 'temporal-earlier',
  succeededBy: 'temporal-later',
  associatedWith: 'associative',
};

export const relationKindOf = (type: string | undefined): RelationKind | undefined =>
  RELATION_KINDS.find((kind) => RELATION_TYPES[kind] === type);

/** EAG has no term for a draft or a final record. */
export const maintenanceStatus = (status: string): string =>
  status === 'revised' || status === 'deleted' ? status : 'new';

const MOVEMENTS =
  'Archives of political parties, of popular/labour movement and other non-governmental organisations, associations, agencies and foundations';
const HERITAGE =
  'Specialised non-governmental archives and archives of other cultural (heritage) institutions';

/** EAG's closed list, for the built-in types that surely fall under one of its terms. */
export const REPOSITORY_TYPES = new Map([
  ['national', 'National archives'],
  ['regional', 'Regional archives'],
  ['county', 'County/local authority archives'],
  ['municipal', 'Municipal archives'],
  ['government', 'Specialised government archives'],
  ['parliament', 'Specialised government archives'],
  ['military', 'Specialised government archives'],
  ['personal', 'Private persons and family archives'],
  ['religious', 'Church and religious archives'],
  ['business', 'Business archives'],
  ['university', 'University and research archives'],
  ['media', 'Media archives'],
  ['association', MOVEMENTS],
  ['political', MOVEMENTS],
  ['cultural', HERITAGE],
  ['library', HERITAGE],
  ['museum', HERITAGE],
  ['historical-society', HERITAGE],
]);

/** The schema's list of countries lacks these. */
const UNLISTED_COUNTRIES = ['BL', 'BQ', 'CW', 'GG', 'JE', 'MF', 'SS', 'SX', 'XK'];

export function isRecordId(value: string | undefined): boolean {
  const [, prefix = ''] = /^([A-Za-z]{1,4})-[A-Za-z\d:/-]{1,11}$/.exec(value ?? '') ?? [];
  return prefix.length === 2 ? isCountryCode(prefix) && !UNLISTED_COUNTRIES.includes(prefix) : prefix !== '';
}

/** XML Schema has no year 0, and a record's bounds need not be days of the calendar. */
export function standardDate(iso: string | undefined): string | undefined {
  const time = iso && /^(?!0000)\d/.test(iso) ? new Date(iso) : undefined;
  return time?.toJSON()?.startsWith(iso ?? '') ? iso : undefined;
}

/** By their UN M49 codes. */
const AREAS = new Map([
  ['002', 'Africa'],
  ['142', 'Asia'],
  ['009', 'Australia'],
  ['150', 'Europe'],
  ['003', 'North America'],
  ['005', 'South America'],
]);

/** States with land on several continents go by their capital. */
const SPREAD_STATES: Record<string, string[]> = {
  Europe: ['DK', 'ES', 'FR', 'GB', 'NL', 'NO', 'PT', 'RU'],
  'North America': ['US'],
  'South America': ['CL', 'EC'],
  Australia: ['AU', 'NZ'],
  Africa: ['EG', 'ZA'],
  Antarctica: ['AQ'],
};

const areaAmong = (groups: (string | undefined)[]): string | undefined =>
  groups.map((code = '') => AREAS.get(code)).find(Boolean);

export function geogarea(position: Point | undefined, country: string | undefined): string | undefined {
  const around = position ? featuresContaining([position.longitude, position.latitude]) : [];
  const found = areaAmong(around.map(({ properties }) => properties.m49));
  if (found || !country) return found;
  return (
    Object.keys(SPREAD_STATES).find((area) => SPREAD_STATES[area]?.includes(country)) ??
    areaAmong(feature(country)?.properties.groups ?? [])
  );
}
