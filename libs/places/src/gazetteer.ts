import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { distanceKm, type Point } from './geometry';
import { likeliestTowns } from './likeliest-towns';
import { LineFile } from './line-file';
import { regionKey, townKey } from './town-name';

export interface Town extends Point {
  name: string;
  country: string;
  /** GeoNames codes of the first and second level of administration. */
  admin1: string;
  admin2: string;
  population: number;
  /** A quarter of a larger town, or a place that no longer exists. */
  minor: boolean;
}

export interface TownMatch extends Town {
  /** Matched by a name in another language or by a former name. */
  byOtherName: boolean;
}

const CELLS_PER_DEGREE = 5;
/** In cells around a point: close by first, then as far as two degrees. */
const REACHES = [1, 3, 10];

function cellOf({ latitude, longitude }: Point, north = 0, east = 0): string {
  return `${Math.floor(latitude * CELLS_PER_DEGREE) + north} ${Math.floor(longitude * CELLS_PER_DEGREE) + east}`;
}

/** The towns of GeoNames with at least 500 inhabitants, under their names in every language. */
export class Gazetteer {
  private readonly towns: LineFile;
  private readonly names: LineFile;
  private readonly beginnings: LineFile;
  /** Keyed `FR.32` and `FR.32.60`. */
  private readonly regionNames: Record<string, string>;
  private readonly regionKeys = new Map<string, Set<string>>();
  /** The offsets of the towns in each cell. Made on first use. */
  private regionCodes?: string[];
  private grid?: Map<string, number[]>;

  constructor(directory: string) {
    this.towns = new LineFile(join(directory, 'towns.tsv'));
    this.names = new LineFile(join(directory, 'names.tsv'));
    this.beginnings = new LineFile(join(directory, 'beginnings.tsv'));
    this.regionNames = JSON.parse(readFileSync(join(directory, 'regions.json'), 'utf8')) as Record<
      string,
      string
    >;
  }

  /** The towns with this `townKey`, the largest first. */
  named(key: string): TownMatch[] {
    const matches = Array.from(this.names.startingWith(`${key}\t`), ([, offset, other]) => ({
      ...this.townAt(Number(offset)),
      byOtherName: other === '1',
    }));
    return matches.sort((a, b) => b.population - a.population);
  }

  /** Towns with a name that begins like this: whole names first, then by size. */
  suggest(beginning: string, limit: number): Town[] {
    const key = townKey(beginning);
    if (!key) return [];
    const [common] = this.beginnings.startingWith(`${key}\t`);
    const names = this.names.startingWith(key).map(([name = '', offset, other]) => ({
      key: name,
      offset: Number(offset),
      isOther: other === '1',
      population: this.townAt(Number(offset)).population,
    }));
    const offsets = common ? common.slice(1).map(Number) : likeliestTowns(key, names);
    return offsets.slice(0, limit).map((offset) => this.townAt(offset));
  }

  /** The nearest town of a country, unless it has none for a long way around. */
  nearest(point: Point, country: string): Town | undefined {
    const grid = (this.grid ??= Map.groupBy(this.towns.offsets(), (offset) => cellOf(this.townAt(offset))));
    for (const reach of REACHES) {
      const steps = Array.from({ length: 2 * reach + 1 }, (_, step) => step - reach);
      const [found] = steps
        .flatMap((north) => steps.flatMap((east) => grid.get(cellOf(point, north, east)) ?? []))
        .map((offset) => this.townAt(offset))
        .filter((town) => town.country === country)
        .map((town) => ({ town, km: distanceKm(point, town) }))
        .sort((a, b) => a.km - b.km);
      if (found) return found.town;
    }
    return undefined;
  }

  regionOf(town: Town): string | undefined {
    return this.regionNames[`${town.country}.${town.admin1}`];
  }

  districtOf(town: Town): string | undefined {
    return this.regionNames[`${town.country}.${town.admin1}.${town.admin2}`];
  }

  /** The name of a region given by its postal letters, such as `AK`. */
  regionWithCode(country: string, code: string): string | undefined {
    return /^[a-z]{2,3}$/i.test(code) ? this.regionNames[`${country}.${code.toUpperCase()}`] : undefined;
  }

  /** Whether a region or district of the country goes by this name or code. */
  hasRegion(country: string, name: string): boolean {
    return (
      this.regionKeysOf(`${country}.`).has(regionKey(name)) ||
      this.regionWithCode(country, name) !== undefined
    );
  }

  isRegionAnywhere(name: string): boolean {
    return this.regionKeysOf('').has(regionKey(name));
  }

  private regionKeysOf(codePrefix: string): Set<string> {
    let keys = this.regionKeys.get(codePrefix);
    if (!keys) {
      const codes = (this.regionCodes ??= Object.keys(this.regionNames)).filter((code) =>
        code.startsWith(codePrefix),
      );
      keys = new Set(codes.map((code) => regionKey(this.regionNames[code] ?? '')));
      this.regionKeys.set(codePrefix, keys);
    }
    return keys;
  }

  private townAt(offset: number): Town {
    const [name = '', latitude, longitude, country = '', admin1 = '', admin2 = '', population, minor] =
      this.towns.fieldsAt(offset);
    return {
      name,
      latitude: Number(latitude),
      longitude: Number(longitude),
      country,
      admin1,
      admin2,
      population: Number(population),
      minor: minor === '1',
    };
  }
}
