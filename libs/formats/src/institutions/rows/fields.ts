import { compact, findLanguage } from '@metroon/language';
import { ExplainedError, FACTS, PROSE_ELEMENTS, PROSE_KEYS, RELATION_KINDS } from '@metroon/model';
import type { ColumnOverride } from '../../reading';

/** Identifiers from these registers are kept and searched, but are too often shared to match records by. */
export const OUTSIDE_SCHEMES = ['gnd', 'viaf', 'isni', 'wikidata'] as const;

/** What a column can be read as. The manual explains each. */
export const COLUMN_FIELDS = [
  'name',
  'workingName',
  'parallelNames',
  'otherNames',
  'identifier',
  'isil',
  'aliases',
  ...OUTSIDE_SCHEMES,
  'authority',
  'key',
  'culture',
  'types',
  'holderKind',
  ...RELATION_KINDS,
  'parentBody',
  'siteKind',
  'siteName',
  'houseNumber',
  'street',
  'street2',
  'postalAddress',
  'postalCode',
  'city',
  'district',
  'region',
  'country',
  'latitude',
  'longitude',
  'coordinates',
  'phone',
  'fax',
  'email',
  'website',
  'contactPerson',
  'contactRole',
  'openingHours',
  'copyingHours',
  'exhibitionHours',
  'lastEntry',
  'lastOrder',
  'timeZone',
  'closedDates',
  'notices',
  ...FACTS,
  'bookingNoticeDays',
  'bookingUrl',
  'minimumAge',
  'seats',
  'staffLanguages',
  'directions',
  'publicTransport',
  'confirmedOn',
  'closures',
  ...PROSE_KEYS,
  'descriptionIdentifier',
  'status',
  'levelOfDetail',
  'languages',
  'scripts',
] as const;

export type Field = (typeof COLUMN_FIELDS)[number];

/** Given to `--column`, it leaves a column over although its header is recognised. */
export const UNMAPPED = 'unmapped';

/** Several columns may feed these. For any other field, the surest header wins. */
export const REPEATABLE_FIELDS = new Set<string>([
  'parallelNames',
  'otherNames',
  'aliases',
  'types',
  'phone',
  'fax',
  'email',
  'website',
]);

/** The names that AtoM, Wikidata queries, OpenStreetMap and RepoData give to columns. */
const SYSTEM_COLUMNS: Partial<Record<Field, readonly string[]>> = {
  ...Object.fromEntries(PROSE_ELEMENTS.map(({ key, prose }) => [key, prose])),
  name: ['authorizedFormOfName', 'authorisedNames', 'itemLabel', 'Repository Name Authorized'],
  workingName: ['Repository Name Unauthorized'],
  parallelNames: ['parallelFormsOfName'],
  otherNames: ['otherFormsOfName', 'itemAltLabel', 'alt_name', 'old_name', 'short_name'],
  identifier: ['Repository Identifier Authorized'],
  isil: ['ref:isil'],
  gnd: ['gndId'],
  stepFree: ['wheelchair'],
  accessibleToilet: ['toilets:wheelchair'],
  internet: ['internet_access'],
  fees: ['fee'],
  booking: ['reservation'],
  confirmedOn: ['check_date'],
  authority: ['authorityRecord', 'authorityRecordIdentifier'],
  key: ['legacyId', 'item', 'osm_id', 'fid', 'objectid'],
  holderKind: ['typeOfEntity', 'entityType'],
  partOf: ['Parent Org'],
  houseNumber: ['addr:housenumber'],
  street: ['streetAddress', 'addr:street', 'addr:full'],
  postalCode: ['addr:postcode', 'St Zip Code (5 Numbers)'],
  city: ['addr:city', 'St City'],
  district: ['Street Address County'],
  region: ['addr:state'],
  country: ['countryCode', 'addr:country', 'countryLabel'],
  coordinates: ['geometry', 'WKT', 'coord', 'geo_point_2d'],
  phone: ['telephone', 'contact:phone'],
  email: ['contact:email'],
  website: ['contact:website'],
  status: ['descriptionStatus', 'descStatus'],
  levelOfDetail: ['descDetail'],
  descriptionIdentifier: ['descIdentifier'],
  languages: ['language'],
  scripts: ['script'],
};

const fieldsBySystemName = new Map(
  Object.entries(SYSTEM_COLUMNS).flatMap(([field, names]) =>
    names.map((name) => [compact(name), field as Field] as const),
  ),
);

export function isField(code: string): code is Field {
  return (COLUMN_FIELDS as readonly string[]).includes(code);
}

export function systemField(header: string): Field | undefined {
  return fieldsBySystemName.get(compact(header));
}

const fieldsByName = new Map(COLUMN_FIELDS.toReversed().map((field) => [compact(field), field]));

export function fieldNamed(name: string): Field | undefined {
  return fieldsByName.get(compact(name));
}

/** Reads `Header=field` or `Header=field@language`. AtoM's column names serve as fields too. */
export function parseColumnOverride(written: string): ColumnOverride {
  const [, header, name = '', language] = /^(.+)=\s*([^=@]+?)\s*(?:@(.+))?$/s.exec(written) ?? [];
  const field = name === UNMAPPED ? name : (fieldNamed(name) ?? systemField(name));
  const lang = language === undefined ? undefined : findLanguage(language);
  if (header === undefined || field === undefined || (language !== undefined && lang === undefined)) {
    throw new ExplainedError('usage.column', {
      value: written,
      fields: [...COLUMN_FIELDS, UNMAPPED].join(', '),
    });
  }
  return { header: header.trim(), field, lang };
}
