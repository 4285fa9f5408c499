import type { Institution } from '../data/institutions.ts';
import { SERVICES } from '../data/institutions.ts';
import { TYPES } from '../data/languages.ts';
import type { Random } from '../data/random.ts';
import type { Filter } from './question.ts';

const READERS = ['en', 'fr', 'de', 'es', 'it', 'pt', 'el', 'mk', 'ar'];
const DAY = 86_400_000;
/** Three days that are a public holiday in none of the countries. */
export const ORDINARY_DAYS = Date.parse('2027-02-16T12:00Z');
const YEAR = Date.parse('2027-01-01T00:00Z');

export const readerLanguage = (random: Random): string => random.favour(READERS, 2);

/** A language, and an instant that makes the address a new one. */
export function reader(random: Random): Filter {
  const at = random.chance(0.5) ? ORDINARY_DAYS + random.next() * 3 * DAY : YEAR + random.next() * 365 * DAY;
  return { lang: readerLanguage(random), at: new Date(at).toISOString() };
}

export function isOrdinary(at: string): boolean {
  const since = Date.parse(at) - ORDINARY_DAYS;
  return since >= 0 && since <= 3 * DAY;
}

/** The baseline cannot tell who is open on a public holiday. */
export const mayBeHoliday = ({ open, at = '' }: Filter): boolean => open === true && !isOrdinary(at);

/** Each of three filters with this probability. */
export function facets(random: Random, { town }: Institution, probability: number): Filter {
  return {
    country: random.chance(probability) ? town.country : undefined,
    type: random.chance(probability) ? random.pick(TYPES) : undefined,
    service: random.chance(probability) ? random.pick(SERVICES) : undefined,
  };
}

export function period(random: Random): Filter {
  const from = random.int(1700, 1960);
  return { from, to: from + random.int(10, 100) };
}

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** What a map of about 1,000 by 700 pixels shows around a point. */
export function view(random: Random, centre: { latitude: number; longitude: number }, zoom: number): Filter {
  const pixel = 360 / 256 / 2 ** zoom;
  const reach = (pixels: number): number => pixel * pixels * (0.8 + 0.4 * random.next());
  const latitudeAt = (offset: number): number =>
    Math.atan(Math.sinh(Math.asinh(Math.tan(radians(centre.latitude))) + radians(offset))) / radians(1);
  const bbox = [
    Math.max(-180, centre.longitude - reach(500)),
    Math.max(-85, latitudeAt(-reach(350))),
    Math.min(180, centre.longitude + reach(500)),
    Math.min(85, latitudeAt(reach(350))),
  ];
  return { zoom, bbox: bbox.map((degrees) => Number(degrees.toFixed(6))) };
}

export const worldView = (random: Random): Filter =>
  view(random, { latitude: 20, longitude: 0 }, random.int(1, 2));
