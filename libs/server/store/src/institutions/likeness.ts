import { compact } from '@metroon/language';
import type { Lexicon } from '@metroon/locales';
import { ISIL, MINTED } from '@metroon/model';
import { distanceKm } from '@metroon/places';
import type { Place, Traits } from './traits';

/** Two stated positions this close are one building. */
const SAME_BUILDING_KM = 0.15;
const SAME_TOWN_KM = 15;
/** Kilometres per degree of latitude, rounded down. */
const KM_PER_DEGREE = 110;
/** Words that begin alike for this long are taken for inflections or spellings of one word. */
const STEM_LENGTH = 5;

export const overlap = (a: string[], b: string[]): boolean => a.some((value) => b.includes(value));
/** True if both lists have values, and none in common. */
export const conflict = (a: string[], b: string[]): boolean => a.length > 0 && b.length > 0 && !overlap(a, b);

const streetsOf = ({ places }: Traits): string[] => places.flatMap(({ streets }) => streets);
export const townsOf = ({ places }: Traits): string[] => places.flatMap(({ towns }) => towns);

/** An inferred country never contradicts a stated one. */
export function countriesDiffer(a: Traits, b: Traits): boolean {
  return (
    a.countryIsGuess === b.countryIsGuess &&
    a.country !== undefined &&
    b.country !== undefined &&
    a.country !== b.country
  );
}

export function townsDiffer(a: Traits, b: Traits): boolean {
  return conflict(townsOf(a), townsOf(b));
}

export function sameName(a: Traits, b: Traits): boolean {
  return overlap(a.nameKeys, b.nameKeys);
}

/** Names in one language share at most half of their distinctive words. Translations cannot be compared. */
export function namesPlainlyDiffer(a: Traits, b: Traits, lexicon: Lexicon): boolean {
  if (sameName(a, b)) return false;
  const stems = (name: string): string[] =>
    lexicon.distinctiveWords(name).map((word) => word.slice(0, STEM_LENGTH));
  const pairs = a.names.flatMap((one) =>
    b.names
      .filter(({ lang }) => lang === one.lang)
      .map((other) => [stems(one.text), stems(other.text)] as const),
  );
  const differ = ([one, other]: (typeof pairs)[number]): boolean => {
    const shorter = Math.min(one.length, other.length);
    return shorter > 0 && one.filter((stem) => other.includes(stem)).length * 2 <= shorter;
  };
  return pairs.length > 0 && pairs.every(differ);
}

/** Each has an identifier of one scheme, and they have none in common. Where both have an ISIL, that decides. */
export function identifiersDiffer(a: Traits, b: Traits): boolean {
  const values = ({ identifiers }: Traits, only?: string): string[] =>
    identifiers.flatMap(({ value, scheme }) => (only && scheme !== only ? [] : [compact(value)]));
  const schemes = ({ identifiers }: Traits): string[] =>
    identifiers.map(({ scheme }) => scheme).filter((scheme) => scheme !== MINTED);
  const only = schemes(a).includes(ISIL) && schemes(b).includes(ISIL) ? ISIL : undefined;
  return (
    overlap(schemes(a), schemes(b)) &&
    !overlap(values(a, only), values(b)) &&
    !overlap(values(a), values(b, only))
  );
}

const postalArea = ({ postalCode }: Place): string[] => (postalCode ? [postalCode.slice(0, 2)] : []);

/**
 * Tells apart towns of the same name. Files name regions inconsistently, so one sign that agrees outweighs one
 * that differs.
 */
export function inOtherAreas(a: Place, b: Place): boolean {
  if (
    overlap(postalArea(a), postalArea(b)) ||
    (a.point && b.point && distanceKm(a.point, b.point) <= SAME_TOWN_KM)
  )
    return false;
  if (overlap(a.regions, b.regions) && overlap(a.streets, b.streets)) return false;
  return conflict(a.regions, b.regions) || conflict(postalArea(a), postalArea(b));
}

export function sameAddress(a: Place, b: Place): boolean {
  return overlap(a.streets, b.streets) && !conflict(a.towns, b.towns) && !inOtherAreas(a, b);
}

export function sameLocality(a: Place, b: Place): boolean {
  if (sameAddress(a, b) || (a.point && b.point && distanceKm(a.point, b.point) <= SAME_BUILDING_KM))
    return true;
  if (a.towns.length === 0 || b.towns.length === 0)
    return a.postalCode !== undefined && a.postalCode === b.postalCode;
  return overlap(a.towns, b.towns) && !inOtherAreas(a, b);
}

/** Two places in the same locality have one of these in common. */
export function localitySigns({ streets, towns, postalCode, point }: Place): string[] {
  const band = point && Math.floor((point.latitude * KM_PER_DEGREE) / SAME_BUILDING_KM);
  return [
    ...streets,
    ...towns,
    ...(postalCode === undefined ? [] : [postalCode]),
    ...(band === undefined ? [] : [`@${band}`, `@${band + 1}`]),
  ];
}

export function streetsDiffer(a: Traits, b: Traits): boolean {
  return conflict(streetsOf(a), streetsOf(b));
}

/** The same name in the same place. Two bodies in one town may each have their "Archives". */
export function sameNameAndPlace(a: Traits, b: Traits): boolean {
  if (!sameName(a, b) || countriesDiffer(a, b)) return false;
  if (conflict(a.parents, b.parents) && !overlap(streetsOf(a), streetsOf(b))) return false;
  return (
    a.places.some((one) => b.places.some((other) => sameLocality(one, other))) && !identifiersDiffer(a, b)
  );
}

/** The number of signs that agree. It picks the best where several records match. */
export function resemblance(a: Traits, b: Traits): number {
  const signs = [
    sameName(a, b),
    overlap(townsOf(a), townsOf(b)),
    overlap(streetsOf(a), streetsOf(b)),
    overlap(a.parents, b.parents),
    overlap(a.contacts, b.contacts),
  ];
  return signs.filter(Boolean).length;
}
