import { valuesOf } from '@metroon/language';
import { distinct, type Position, type Site } from '@metroon/model';
import { readAddress, type AddressReading } from './address-text';
import { findCountry, sovereignOf } from './country';
import type { Gazetteer, Town, TownMatch } from './gazetteer';
import { distanceKm } from './geometry';
import { BRITISH_CODE } from './postal-code';
import { regionKey, townReadings } from './town-name';

export interface Whereabouts {
  /** The town, in each language that it is given in. */
  towns: string[];
  /** Read only when there is no town. */
  addresses: string[];
  regions: string[];
  postalCode?: string;
  country?: string;
}

export type Located = (
  { outcome: 'found'; town: Town } | { outcome: 'ambiguous'; candidates: Town[] } | { outcome: 'unknown' }
) & {
  /** The part of the address that was taken for the town. */
  reading?: AddressReading;
};

/** Namesakes this close together are the same place for a pin that is marked approximate. */
const SAME_PLACE_KM = 10;
/**
 * Within a country, a bare name means the largest town if that is this many times as populous as any
 * namesake.
 */
const DOMINANT_POPULATION_RATIO = 50;
const DOMINANT_POPULATION = 50_000;

/** French postal codes begin with the number of the department or of the overseas territory. */
const FRENCH_OVERSEAS: Record<string, string[]> = {
  971: ['GP', 'MF', 'BL'],
  972: ['MQ'],
  973: ['GF'],
  974: ['RE'],
  975: ['PM'],
  976: ['YT'],
  977: ['RE'],
  978: ['RE'],
  986: ['WF'],
  987: ['PF'],
  988: ['NC'],
};

export function whereaboutsOf(site: Site, institutionCountry: string | undefined): Whereabouts {
  return {
    towns: valuesOf(site.city),
    addresses: valuesOf(site.street),
    regions: [...valuesOf(site.region), ...valuesOf(site.district)],
    postalCode: site.postalCode,
    country: site.country ?? institutionCountry,
  };
}

export function townCentre({ latitude, longitude, name }: Town): Position {
  return { latitude, longitude, origin: 'gazetteer', town: name };
}

function hasPostalPrefix(town: Town, postalCode: string): boolean {
  if (town.country !== 'FR') return FRENCH_OVERSEAS[postalCode.slice(0, 3)]?.includes(town.country) ?? false;
  return postalCode.startsWith(town.admin2.replace(/^2[AB]$/, '20'));
}

function liesInRegion(gazetteer: Gazetteer, town: Town, region: string): boolean {
  const names = [gazetteer.regionOf(town), gazetteer.districtOf(town), town.admin1, town.admin2];
  const key = regionKey(region);
  const isTerritory = town.country !== sovereignOf(town.country) && findCountry(region) === town.country;
  return isTerritory || (key !== '' && names.some((name) => name && regionKey(name) === key));
}

/** The candidates that the postal code and the regions allow. A region we do not know rules out nothing. */
function narrow(gazetteer: Gazetteer, candidates: TownMatch[], place: Whereabouts): TownMatch[] {
  const { country, postalCode = '', regions } = place;
  const frenchCode = country === 'FR' && /^\d{5}$/.test(postalCode);
  const byCode = frenchCode ? candidates.filter((town) => hasPostalPrefix(town, postalCode)) : [];
  if (byCode.length > 0) return byCode;
  const fits = candidates.map((town) => regions.filter((name) => liesInRegion(gazetteer, town, name)).length);
  const best = Math.max(0, ...fits);
  const [widest] = regions;
  if (widest !== undefined && country && gazetteer.hasRegion(country, widest)) {
    return candidates.filter((town, index) => fits[index] === best && liesInRegion(gazetteer, town, widest));
  }
  if (best > 0) return candidates.filter((_, index) => fits[index] === best);
  return frenchCode ? [] : candidates;
}

/** Whether a namesake is likely enough to be what the file means. */
function isLikelyNamesake(other: TownMatch, chosen: TownMatch, countryKnown: boolean): boolean {
  if (distanceKm(chosen, other) <= SAME_PLACE_KM) return false;
  const dwarfed =
    chosen.population >= DOMINANT_POPULATION &&
    other.population * DOMINANT_POPULATION_RATIO <= chosen.population;
  if (dwarfed && (countryKnown || other.byOtherName)) return false;
  const lesser = (other.minor && !chosen.minor) || (other.byOtherName && !chosen.byOtherName);
  return !(lesser && other.population <= chosen.population);
}

function choose(candidates: TownMatch[], countryKnown: boolean): Located {
  const town = candidates.find(
    (chosen) => !candidates.some((other) => isLikelyNamesake(other, chosen, countryKnown)),
  );
  if (town) return { outcome: 'found', town };
  return candidates.length > 0 ? { outcome: 'ambiguous', candidates } : { outcome: 'unknown' };
}

function locateByTown(gazetteer: Gazetteer, place: Whereabouts): Located {
  let result: Located = { outcome: 'unknown' };
  for (const written of place.towns) {
    // "Le Caire (Egypte)" and "Portland, Maine" say where they are.
    const qualifier = /[,(]\s*([^,()]+)\)?\s*$/.exec(written)?.[1];
    const abroad = qualifier && qualifier.length > 2 ? findCountry(qualifier) : undefined;
    const isRegion =
      qualifier && (!abroad || (place.country && gazetteer.hasRegion(place.country, qualifier)));
    const hints = isRegion
      ? { ...place, regions: [...place.regions, qualifier] }
      : { ...place, country: abroad ?? place.country };
    const { country } = hints;
    for (const key of townReadings(written)) {
      const inCountry = gazetteer
        .named(key)
        .filter((town) => !country || town.country === country || sovereignOf(town.country) === country);
      const located = choose(narrow(gazetteer, inCountry, hints), country !== undefined);
      if (located.outcome === 'found') return located;
      if (result.outcome === 'unknown') result = located;
      if (located.outcome === 'ambiguous') break;
    }
  }
  return result;
}

/** The town of an address. It gives up rather than choose between namesakes. */
export function locate(gazetteer: Gazetteer, place: Whereabouts): Located {
  if (place.towns.length > 0) return locateByTown(gazetteer, place);
  for (const reading of place.addresses.flatMap(readAddress)) {
    const country = place.country ?? reading.country;
    const located = locateByTown(gazetteer, {
      towns: [reading.town],
      addresses: [],
      regions: [...place.regions, ...reading.regions],
      postalCode: place.postalCode ?? reading.postalCode,
      country,
    });
    if (located.outcome === 'unknown') continue;
    // In "Bellevue, Moulins" the last part is itself a town, and what stands before it is only a building.
    const towns = located.outcome === 'found' ? [located.town] : located.candidates;
    const isRegion = (name: string): boolean =>
      (BRITISH_CODE.test(reading.postalCode ?? '') && /(shire|sex|folk)$/.test(name)) ||
      towns.some((town) => liesInRegion(gazetteer, town, name)) ||
      /^[A-Z]{2,3}$/.test(name);
    if (reading.followsPostalCode || reading.regions.every(isRegion)) return { ...located, reading };
  }
  return {
    outcome: 'unknown',
    reading: place.addresses.flatMap(readAddress).find(({ followsPostalCode }) => followsPostalCode),
  };
}

/** The states that have a town of this name, in its region if one is given. */
export function possibleCountries(gazetteer: Gazetteer, place: Whereabouts): string[] {
  const readings =
    place.towns.length > 0
      ? place.towns.map((town) => ({ town, regions: place.regions }))
      : place.addresses.flatMap(readAddress);
  const towns = readings.flatMap(({ town, regions }) => {
    const namesakes = townReadings(town).flatMap((key) => gazetteer.named(key));
    return narrow(gazetteer, namesakes, { ...place, regions, country: undefined });
  });
  return distinct(towns.map(({ country }) => sovereignOf(country)));
}
