import { compact, valuesOf, type Text } from '@metroon/language';
import { headingOf, MINTED, yearsOf, type Site, type Years } from '@metroon/model';
import { findCountry, regionKey, townReadings } from '@metroon/places';
import { numberKeys, overlap } from '@metroon/store';
import { codesOf, type Entity } from './entity';

/** Whether a value agrees with a record. Undefined where the record does not say, or the value means nothing. */
export type Test = (entity: Entity) => boolean | undefined;

/** Sources often differ by a year. */
const YEARS_OF_DOUBT = 1;

const sitesOf = ({ kind, record }: Entity): Site[] => (kind === 'institution' ? record.sites : []);
const written = (texts: (Text | undefined)[]): string[] => texts.flatMap(valuesOf);

function shares(given: string[], known: string[]): boolean | undefined {
  return given.length > 0 && known.length > 0 ? overlap(given, known) : undefined;
}

/** A creator's record lists only some of its places, so a place can confirm a match but never contradict it. */
function atPlace(value: string, keysOf: (name: string) => string[], namesOf: (site: Site) => string[]): Test {
  const given = keysOf(value);
  return (entity) =>
    entity.kind === 'institution'
      ? shares(given, entity.record.sites.flatMap(namesOf).flatMap(keysOf))
      : shares(given, written(entity.record.places.map(({ name }) => name)).flatMap(keysOf)) || undefined;
}

/** The id at the end of a permanent address, or a bare one. */
export const idIn = (value: string): string => value.replace(/^.*[/:](?=[^/:]+$)/, '');

const yearsIn = (text: string): number[] => (text.match(/(?<!\d)\d{3,4}(?!\d)/g) ?? []).map(Number);

/** A creator's years, from its dates of existence or else from its name, which often includes them. */
export function spanOf({ kind, record }: Entity): Years {
  if (kind === 'institution') return { from: null, to: null };
  const stated = yearsOf(record.datesOfExistence ? [record.datesOfExistence] : []);
  if ((stated.from ?? stated.to) !== null) return stated;
  const [, from, to] = /\b(\d{4}) ?[-–] ?(\d{4})?/.exec(written([headingOf(record)]).join()) ?? [];
  return { from: from ? Number(from) : null, to: to ? Number(to) : null };
}

function isNear(year: number | undefined, known: number | null): boolean | undefined {
  return year === undefined || known === null ? undefined : Math.abs(year - known) <= YEARS_OF_DOUBT;
}

export const TESTS = {
  identifier: (value) => {
    const keys = numberKeys({ value });
    return (entity) => {
      const codes = codesOf(entity);
      if (entity.id === idIn(value) || overlap(keys, codes.flatMap(numberKeys))) return true;
      return codes.some(({ scheme }) => scheme !== MINTED) ? false : undefined;
    };
  },
  country: (value) => {
    const given = [findCountry(value) ?? []].flat();
    return (entity) => {
      const places = entity.kind === 'institution' ? [entity.record, ...entity.record.sites] : [];
      return shares(
        given,
        places.flatMap(({ country }) => country ?? []),
      );
    };
  },
  town: (value) =>
    atPlace(value, townReadings, ({ city, position }) => [...valuesOf(city), position?.town ?? '']),
  region: (value) =>
    atPlace(
      value,
      (name) => [regionKey(name)],
      ({ region, district }) => written([region, district]),
    ),
  postalCode: (value) => {
    // A spreadsheet drops leading zeros.
    const key = (code: string): string => compact(code).replace(/^0+/, '');
    return (entity) =>
      shares(
        [key(value)],
        sitesOf(entity).flatMap(({ postalCode }) => (postalCode ? key(postalCode) : [])),
      );
  },
  parent: (value) => (entity) => {
    const relations: { kind: string; name: Text }[] = entity.record.relations;
    const parents = relations.filter(({ kind }) => kind === 'partOf').map(({ name }) => name);
    return shares([compact(value)], written(parents).map(compact));
  },
  /** Two years are the beginning and the end. One is any year between them. */
  dates: (value) => (entity) => {
    const [first, last] = yearsIn(value);
    const { from, to } = spanOf(entity);
    if (first === undefined || (from ?? to) === null) return undefined;
    if (last !== undefined) return isNear(first, from) !== false && isNear(last, to) !== false;
    return first >= (from ?? first) - YEARS_OF_DOUBT && first <= (to ?? first) + YEARS_OF_DOUBT;
  },
  beginning: (value) => (entity) => isNear(yearsIn(value)[0], spanOf(entity).from),
  end: (value) => (entity) => isNear(yearsIn(value)[0], spanOf(entity).to),
} satisfies Record<string, (value: string) => Test>;

export type TestedProperty = keyof typeof TESTS;

const OTHER_NAMES: Record<string, TestedProperty> = {
  isil: 'identifier',
  sameAs: 'identifier',
  city: 'town',
  addressLocality: 'town',
  addressCountry: 'country',
};

export interface Evidence {
  property: TestedProperty;
  values: string[];
  test: Test;
}

/** Of several values, any may agree. A property that cannot be tested is no evidence. */
export function evidenceOf(pid: string, given: string[]): Evidence | undefined {
  const property = Object.hasOwn(OTHER_NAMES, pid)
    ? OTHER_NAMES[pid]
    : Object.hasOwn(TESTS, pid) && (pid as TestedProperty);
  const values = given.filter(Boolean);
  if (!property || values.length === 0) return undefined;
  const tests = values.map<Test>((value) => TESTS[property](value));
  const test: Test = (entity) => {
    const verdicts = tests.map((one) => one(entity));
    return verdicts.includes(true) || (verdicts.includes(false) ? false : undefined);
  };
  return { property, values, test };
}
