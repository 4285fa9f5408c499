import { iso1A2Codes } from '@rapideditor/country-coder';
import { ENGLISH, LANGUAGES, TYPES, type Language } from './languages.ts';
import type { Random } from './random.ts';
import type { Schedule } from './schedules.ts';
import type { Town } from './towns.ts';
import { INSTITUTION_PROBES, properName, prose } from './words.ts';

export const SERVICES = ['copies', 'ownCamera', 'stepFree', 'scans', 'internet', 'lockers'];

export interface Institution {
  index: number;
  identifier: string;
  language: Language;
  name: string;
  englishName?: string;
  otherName?: string;
  type: string;
  town: Town;
  city: string;
  street: string;
  /** Without it the importer takes the centre of the town. */
  point?: { latitude: number; longitude: number };
  services: string[];
  schedule?: Schedule;
  history?: string;
  holdings?: string;
}

function pointIn(random: Random, town: Town): Institution['point'] {
  const degrees = 0.003 + Math.sqrt(town.population) / 60_000;
  const near = (centre: number): number => Number((centre + degrees * random.normal()).toFixed(5));
  const [latitude, longitude] = [near(town.latitude), near(town.longitude)];
  // The importer would turn round a point abroad that is at home when swapped.
  return iso1A2Codes([longitude, latitude]).includes(town.country)
    ? { latitude, longitude }
    : { latitude: town.latitude, longitude: town.longitude };
}

export function makeInstitution(
  random: Random,
  index: number,
  towns: Map<string, Town[]>,
  schedules: Schedule[],
): Institution {
  const language = random.weighted(LANGUAGES);
  const town = random.favour(towns.get(random.favour(language.countries)) ?? [], 8);
  // A city has one municipal archive and many others.
  const kind = town.population > 100_000 && random.chance(0.8) ? random.int(1, 4) : random.zipf(TYPES.length);
  const patron = properName(random, language);
  const nameIn = ({ names }: Language, place: string, proper: string): string =>
    (names[kind] ?? '').replace('@', place).replace('#', proper);
  const point = town.unique && random.chance(0.3) ? undefined : pointIn(random, town);
  const translated = language !== ENGLISH && random.chance(language.script ? 0.4 : 0.1);
  const formerName = `${properName(random, language)} ${random.favour(INSTITUTION_PROBES)}`;
  return {
    index,
    identifier: `${town.country}-B${String(index).padStart(6, '0')}`,
    language,
    name: nameIn(language, town.localName, patron),
    englishName: translated
      ? nameIn(ENGLISH, town.name, language.script ? properName(random, ENGLISH) : patron)
      : undefined,
    otherName: random.chance(0.15) ? formerName : undefined,
    type: TYPES[kind] ?? '',
    town,
    city: point ? town.localName : town.name,
    street: `${random.int(1, 200)} ${properName(random, language)}`,
    point,
    services: SERVICES.filter((_, rank) => random.chance(0.5 / (1 + rank / 2))),
    schedule: random.chance(0.7) ? random.favour(schedules, 20) : undefined,
    history: random.chance(0.3) ? prose(random, language, 50) : undefined,
    holdings: random.chance(0.3) ? prose(random, language, 30) : undefined,
  };
}
