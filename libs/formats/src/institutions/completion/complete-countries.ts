import { compact } from '@metroon/language';
import { distinct, identifiersOf, ISIL, mainSite, stableJson } from '@metroon/model';
import {
  countryAt,
  countryOfPostalCode,
  isCountryCode,
  locate,
  possibleCountries,
  sovereignOf,
  whereaboutsOf,
  type Gazetteer,
  type Whereabouts,
} from '@metroon/places';
import { warning, type Entry, type Problem, type ReadOptions } from '../../reading';

/** The share of a file's known towns that must exist in one country for the file to be about it. */
const AGREEMENT = 0.8;

function placeOf({ record }: Entry): Whereabouts | undefined {
  const site = mainSite(record.sites);
  return site && whereaboutsOf(site, undefined);
}

/** The one country in which nearly all the towns of a file can be found, if there is one. */
function commonCountry(entries: Entry[], gazetteer: Gazetteer): string | undefined {
  const places = distinct(
    entries.flatMap((entry) => placeOf(entry) ?? []),
    (place) => stableJson(place.towns.length > 0 ? [place.towns, place.regions] : place.addresses),
  );
  const choices = places
    .map((place) => possibleCountries(gazetteer, place))
    .filter((list) => list.length > 0);
  const votes = Map.groupBy(choices.flat(), (country) => country);
  const [first, second] = Array.from(votes, ([country, { length }]) => ({ country, length })).sort(
    (a, b) => b.length - a.length,
  );
  const clear = first && first.length >= choices.length * AGREEMENT && first.length > (second?.length ?? 0);
  return clear && choices.length > 1 ? first.country : undefined;
}

function inferCountry(entry: Entry, common: string | undefined, gazetteer: Gazetteer): string | undefined {
  const prefixes = identifiersOf(entry.record).flatMap(
    ({ value, scheme }) => (scheme === ISIL && /^([A-Z]{2})-/.exec(value)?.[1]) || [],
  );
  const byIsil = prefixes.find(isCountryCode);
  const place = placeOf(entry);
  if (byIsil || !place) return byIsil;
  const byCode = countryOfPostalCode([place.postalCode, ...place.addresses].join(', '));
  if (byCode) return byCode;
  const possible = possibleCountries(gazetteer, place);
  const position = mainSite(entry.record.sites)?.position;
  const byPosition = position && countryAt(position);
  // The town is consulted too, so that swapped coordinates do not move an archive to another country.
  if (byPosition && (possible.length === 0 || possible.includes(sovereignOf(byPosition)))) return byPosition;
  const [region] = place.regions;
  if (
    common &&
    (possible.length === 0 || possible.includes(common) || (region && gazetteer.hasRegion(common, region)))
  ) {
    return common;
  }
  const located = locate(gazetteer, place);
  if (located.outcome === 'found' && !position) return located.town.country;
  return possible.length === 1 ? possible[0] : byPosition;
}

/** The further rows of an institution, such as its translations, need not repeat its country. */
function inheritCountries(entries: Entry[]): void {
  const keysOf = ({ rowKey, record }: Entry): string[] =>
    [rowKey && `key ${rowKey}`, record.identifier && `id ${compact(record.identifier)}`].filter(
      (key): key is string => !!key,
    );
  const stated = new Map(
    entries.flatMap((entry) =>
      entry.record.country ? keysOf(entry).map((key) => [key, entry.record.country] as const) : [],
    ),
  );
  for (const entry of entries)
    entry.record.country ??= keysOf(entry)
      .map((key) => stated.get(key))
      .find(Boolean);
}

/** Gives each entry its country: the stated one, the default, or the one its ISIL, position or town points to. */
export function completeCountries(entries: Entry[], { country, gazetteer }: ReadOptions): Problem[] {
  inheritCountries(entries);
  for (const { record } of entries) record.country ??= country;
  const open = entries.filter(({ record }) => !record.country);
  const common = commonCountry(open, gazetteer);
  for (const entry of open) {
    const inferred = inferCountry(entry, common, gazetteer);
    if (inferred) Object.assign(entry.record, { country: inferred, inferredCountry: true });
  }
  const inferred = open.flatMap(({ record }) => record.country ?? []);
  if (inferred.length === 0) return [];
  return [
    warning('countryInferred', { rows: inferred.length, countries: distinct(inferred).sort().join(', ') }),
  ];
}
