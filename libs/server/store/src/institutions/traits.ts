import { OUTSIDE_SCHEMES } from '@metroon/formats';
import { baseLanguage, compact, valuesOf, versionsOf, type ShownText, type Text } from '@metroon/language';
import {
  allNamesOf,
  identifiersOf,
  ISIL,
  isApproximate,
  isValidIsil,
  type Identifier,
  type InstitutionDraft,
  type Site,
} from '@metroon/model';
import { regionKey, sovereignOf, type Point } from '@metroon/places';
import { nameKeys, townKeysOf } from '../records/match-keys';

export interface Place {
  towns: string[];
  regions: string[];
  streets: string[];
  postalCode?: string;
  point?: Point;
}

/** What tells one institution from another, worked out once for each record that is compared. */
export interface Traits {
  nameKeys: string[];
  /** Former names too, each under its base language. */
  names: ShownText[];
  /** Identifiers from outside registers are left out, because several institutions may share one. */
  identifiers: Required<Identifier>[];
  country?: string;
  countryIsGuess: boolean;
  places: Place[];
  parents: string[];
  contacts: string[];
}

const UNDECLARED = 'undeclared';
const outsideSchemes: readonly (string | undefined)[] = OUTSIDE_SCHEMES;

const compacted = (text: Text | undefined): string[] => valuesOf(text).map(compact);

function schemeOf({ value, scheme }: Identifier): string {
  return scheme ?? (/^[A-Z]{2}-/.test(value) && isValidIsil(value) ? ISIL : UNDECLARED);
}

export function placeOf(site: Site): Place {
  return {
    towns: townKeysOf(site),
    regions: valuesOf(site.region).map(regionKey),
    streets: compacted(site.street),
    postalCode: site.postalCode && compact(site.postalCode),
    point: site.position && !isApproximate(site.position) ? site.position : undefined,
  };
}

export function traitsOf(record: InstitutionDraft): Traits {
  return {
    nameKeys: nameKeys(record),
    names: allNamesOf(record)
      .flatMap(versionsOf)
      .map(({ text, lang }) => ({ text, lang: baseLanguage(lang) })),
    identifiers: identifiersOf(record)
      .filter(({ scheme }) => !outsideSchemes.includes(scheme))
      .map((identifier) => ({ value: identifier.value, scheme: schemeOf(identifier) })),
    country: record.country && sovereignOf(record.country),
    countryIsGuess: record.inferredCountry === true,
    places: record.sites.map(placeOf),
    parents: record.relations.flatMap(({ kind, name }) => (kind === 'partOf' ? compacted(name) : [])),
    contacts: record.sites.flatMap(({ contacts }) =>
      contacts.map(({ value }) => compact(value.replace(/^https?:\/\/(www\.)?/i, ''))),
    ),
  };
}
