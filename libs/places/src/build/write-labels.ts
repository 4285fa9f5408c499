import { BASE_TILE_SIZE, type MapLabel } from '@metroon/model';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import polylabel from 'polylabel';
import { LAST_COUNTRY_LEVEL } from '../base-map';
import { mercator } from '../geometry';
import type { GeoNamesTown } from './geonames';
import type { Outline } from './outlines';
import { writeLines } from './write-lines';

/** A label with x and y in Web Mercator, and the first level at which it may be shown. */
type Candidate = MapLabel & { level: number };

/** Every town that has room is shown from here on. */
const LAST_NEW_LEVEL = 12;
/** The room, in pixels, that a label keeps clear on each side. */
const CLEAR = { x: 120, y: 44 };
/** The fewest inhabitants of a town shown at levels 0, 1, 2… */
const POPULATION_FOR_LEVEL = [Infinity, Infinity, 5e6, 7e5, 2e5, 5e4, 15e3, 5e3, 1500];
/** A country is named once a circle of this many pixels' radius fits inside it. */
const COUNTRY_RADIUS = 16;

function countryLabel({ code, polygons }: Outline): Candidate[] {
  const poles = polygons
    .filter((rings) => (rings[0]?.length ?? 0) > 50)
    .map((rings) => polylabel(rings as [number, number][][], 0.1));
  const [pole] = poles.sort((a, b) => b.distance - a.distance);
  if (!code || !pole) return [];
  const { x, y } = mercator({ longitude: pole[0], latitude: pole[1] });
  const level = Math.log2(COUNTRY_RADIUS / ((pole.distance / 360) * BASE_TILE_SIZE));
  return level > LAST_COUNTRY_LEVEL ? [] : [{ kind: 'country', name: code, x: (x + 1) % 1, y, level }];
}

function townLabel(town: GeoNamesTown): Candidate {
  const level = POPULATION_FOR_LEVEL.findIndex((least) => town.population >= least);
  const kind = town.capital || town.population >= 200_000 ? 'city' : 'town';
  return { kind, name: town.name, ...mercator(town), level: level < 0 ? POPULATION_FOR_LEVEL.length : level };
}

/** Gives each label the first level at which it touches no more important one. */
function spaceOut(candidates: Candidate[]): Candidate[] {
  const shown = new Map<Candidate, number>();
  for (let level = 0; level <= LAST_NEW_LEVEL; level++) {
    const world = BASE_TILE_SIZE * 2 ** level;
    const across = world / CLEAR.x;
    const down = world / CLEAR.y;
    const cells = new Map<number, Candidate>();
    const cellOf = ({ x, y }: Candidate, east = 0, south = 0): number =>
      (Math.floor(x * across) + east) * 1e6 + Math.floor(y * down) + south;
    const touches = (a: Candidate, b: Candidate | undefined): boolean =>
      b !== undefined && Math.abs(a.x - b.x) * across < 1 && Math.abs(a.y - b.y) * down < 1;
    const inUse = ({ kind }: Candidate): boolean => kind !== 'country' || level <= LAST_COUNTRY_LEVEL;
    for (const label of shown.keys().filter(inUse)) cells.set(cellOf(label), label);
    for (const label of candidates) {
      if (label.level > level || shown.has(label) || !inUse(label)) continue;
      const steps = [-1, 0, 1];
      if (steps.some((e) => steps.some((s) => touches(label, cells.get(cellOf(label, e, s)))))) continue;
      cells.set(cellOf(label), label);
      shown.set(label, level);
    }
  }
  return Array.from(shown, ([label, level]) => ({ ...label, level }));
}

export function writeLabels(directory: string, towns: GeoNamesTown[], outlines: Outline[]): void {
  const countries = outlines.flatMap(countryLabel).sort((a, b) => a.level - b.level);
  const labels = spaceOut([...countries, ...towns.filter((town) => !town.minor).map(townLabel)]);
  const offsets = writeLines(
    join(directory, 'labels.tsv'),
    labels.map(({ kind, name }) => [kind, name]),
  );
  const numbers = labels.flatMap(({ x, y, level }, index) => [x, y, level, offsets[index] ?? 0]);
  writeFileSync(join(directory, 'labels.bin'), new Float64Array(numbers));
}
