import {
  CONTACT_KINDS,
  FACTS,
  PROSE_ELEMENTS,
  PROSE_KEYS,
  SCHEDULE_FIELDS,
  SITE_PROSE_KEYS,
  type SiteProseKey,
} from '@metroon/model';

export const ofSite = <Key extends SiteProseKey>(key: Key): `site${Capitalize<Key>}` =>
  `site${key.charAt(0).toUpperCase()}${key.slice(1)}` as `site${Capitalize<Key>}`;

export interface Shape {
  ofSite?: true;
  /** Its values have a language. */
  isText?: true;
  /** The lists that describe the same things are aligned by position, as AtoM's are. */
  isList?: true;
}

function shaped<Name extends string>(shape: Shape, names: readonly Name[]): Record<Name, Shape> {
  return Object.fromEntries(names.map((name) => [name, shape])) as Record<Name, Shape>;
}

const TEXT_LIST = { isText: true, isList: true } as const;
export const VISIT_COUNTS = ['bookingNoticeDays', 'minimumAge', 'seats'] as const;
export const SCHEDULES = Object.values(SCHEDULE_FIELDS);
export const SITE_TEXTS = ['street', 'city', 'district', 'region', 'directions', 'publicTransport'] as const;

/**
 * Every value of a published institution belongs to one of these. A column that other lists have too is
 * named as it is for them.
 */
export const SHAPES = {
  ...shaped({ isText: true }, ['name', ...PROSE_KEYS]),
  ...shaped({ ofSite: true }, ['siteKind', 'siteCountry', 'postalCode', 'latitude', 'longitude']),
  ...shaped({ ofSite: true }, [...SCHEDULES, 'timeZone', 'lastEntry', 'lastOrder']),
  ...shaped({ ofSite: true, isText: true }, ['siteName', ...SITE_TEXTS]),
  ...shaped({ ofSite: true }, [...FACTS, ...VISIT_COUNTS, 'bookingUrl']),
  ...shaped({ ofSite: true, isList: true }, ['staffLanguages', 'noticeFrom', 'noticeTo', 'noticeCloses']),
  ...shaped({ ofSite: true, ...TEXT_LIST }, ['noticeText']),
  ...shaped(
    { ofSite: true, ...TEXT_LIST },
    CONTACT_KINDS.map((kind) => `${kind}Label` as const),
  ),
  ...shaped({ ofSite: true, isList: true }, [...CONTACT_KINDS, 'contactOrder']),
  ...shaped({}, ['identifier', 'identifierScheme', 'holderKind', 'country', 'authority', 'confirmedOn']),
  ...shaped({}, ['descriptionIdentifier', 'status', 'levelOfDetail', 'nameRules']),
  ...shaped({ isList: true }, ['aliases', 'aliasSchemes', 'languages', 'scripts']),
  ...shaped(TEXT_LIST, ['types', 'parallelNames', 'otherNames']),
  ...shaped({ isList: true }, ['otherNameDates', 'otherNameBounds']),
  ...shaped(TEXT_LIST, ['furtherNames']),
  ...shaped({ isList: true }, ['furtherNameRules']),
  ...shaped(TEXT_LIST, ['relatedNames', 'relationNotes']),
  ...shaped({ isList: true }, ['relationKinds', 'relationDates', 'relationBounds', 'relatedIds']),
  ...shaped(TEXT_LIST, ['contactPerson', 'contactRole', 'personContactLabels']),
  ...shaped({ isList: true }, ['personContacts', 'personContactKinds', 'personContactOwners']),
  ...shaped({ ofSite: true, isText: true }, SITE_PROSE_KEYS.map(ofSite)),
  // These five hold a copy of a derived value. If someone edits the value itself, the two differ and it counts as stated.
  ...shaped({}, ['mintedIdentifier', 'inferredCountry', 'inferredLanguage']),
  ...shaped({ ofSite: true }, ['townCentre', 'hoursFromProse']),
  ...shaped({ ofSite: true }, ['gazetteerTown', 'positionSwapped', 'closuresFromProse', 'closuresUnread']),
  ...shaped({ ofSite: true }, ['hoursAsRead']),
  ...shaped({}, ['toComplete', 'originalCulture', 'key', 'recordFingerprint']),
};

export type Column = keyof typeof SHAPES;

export const COLUMNS = Object.keys(SHAPES) as Column[];
export const isColumn = (name: string): name is Column => Object.hasOwn(SHAPES, name);

/** AtoM's names for the columns that it has too. */
export const ATOM_NAMES: Partial<Record<Column, string>> = {
  ...Object.fromEntries(PROSE_ELEMENTS.map(({ key, prose }) => [key, prose[0]])),
  key: 'legacyId',
  name: 'authorizedFormOfName',
  parallelNames: 'parallelFormsOfName',
  otherNames: 'otherFormsOfName',
  street: 'streetAddress',
  phone: 'telephone',
  status: 'descriptionStatus',
  languages: 'language',
  scripts: 'script',
};

/** One value of an institution in one language. Our tables and our EAG are two arrangements of these. */
export interface Value {
  column: Column;
  /** From 1. It is 0 for the institution as a whole. */
  site: number;
  /** Its place in a list, from 0. */
  item: number;
  text: string;
  lang?: string;
  /** Only where the original is one of several languages, and is not that of the name. */
  original?: boolean;
  outdated?: boolean;
}
