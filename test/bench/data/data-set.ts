import { makeCreators, type Creator } from './creators.ts';
import { planHoldings, type Fonds } from './holdings.ts';
import { makeInstitution, type Institution } from './institutions.ts';
import { Random } from './random.ts';
import { makeSchedules, type Schedule } from './schedules.ts';
import { readTowns, type Town } from './towns.ts';

/** The units are not held: `unitsOf` makes the same ones whenever they are asked for. */
export interface DataSet {
  seed: number;
  scale: number;
  schedules: Schedule[];
  institutions: Institution[];
  creators: Creator[];
  fonds: Fonds[];
  descriptions: number;
}

let townsRead: Map<string, Town[]> | undefined;

/** At scale 1: 100,000 institutions, 100,000 creators and 1,000,000 descriptions. */
export function makeDataSet(scale: number, seed: number): DataSet {
  const count = Math.round(100_000 * scale);
  const descriptions = 10 * count;
  const towns = (townsRead ??= readTowns());
  const schedules = makeSchedules(new Random(seed, 'schedules'));
  const random = new Random(seed, 'institutions');
  const institutions = Array.from({ length: count }, (_, index) =>
    makeInstitution(random, index, towns, schedules),
  );
  const creators = makeCreators(new Random(seed, 'creators'), count);
  const fonds = planHoldings(new Random(seed, 'holdings'), descriptions, institutions, creators);
  return { seed, scale, schedules, institutions, creators, fonds, descriptions };
}
