import { compact, foldedWords } from '@metroon/language';
import { LRUCache } from 'lru-cache';
import { statesOf } from './holiday-library';
import { REGION_ALIASES } from './region-aliases';

/** Words for the kind of region, which one source gives and another omits. */
const TITLES = new Set(
  `autonoma canton ciudad comunidad comunitat d de departement di district du et foral freie freistaat
   hansestadt kanton la land mer of outre province provincia region state und`.split(/\s+/),
);

/** Saint-Barthélemy and Saint-Martin come first, because their codes lie within Guadeloupe's. */
const FRENCH_POSTAL_PREFIXES: [prefix: string, state: string][] = [
  ['97133', 'BL'],
  ['97150', 'MF'],
  ['971', 'GP'],
  ['972', 'MQ'],
  ['973', 'GF'],
  ['974', 'RE'],
  ['976', 'YT'],
  ['57', '57'],
  ['67', '67'],
  ['68', '68'],
];

const indexes = new LRUCache<string, Map<string, string>>({
  max: 256,
  memoMethod: (country) => indexStates(country),
});

/** The date-holidays state of a site. The first name that matches wins, so give the region first. */
export function holidayRegionOf(
  country: string,
  hints: { regions: string[]; postalCode?: string },
): string | undefined {
  const code = country.toUpperCase();
  const index = indexes.memo(code);
  const byName = hints.regions.map((name) => index.get(keyOf(name))).find(Boolean);
  return (code === 'FR' ? frenchState(hints.postalCode) : undefined) ?? byName;
}

function frenchState(postalCode = ''): string | undefined {
  const digits = postalCode.replace(/\s/g, '').match(/\d+/)?.[0];
  // With four digits it has lost its leading zero in a spreadsheet: 6700 is near Nice, not in Alsace.
  if (digits?.length !== 5) return undefined;
  return FRENCH_POSTAL_PREFIXES.find(([prefix]) => digits.startsWith(prefix))?.[1];
}

function indexStates(country: string): Map<string, string> {
  const index = new Map<string, string>();
  const english = statesOf(country, 'en');
  for (const [state, name] of Object.entries(statesOf(country))) {
    const aliases = REGION_ALIASES[country]?.[state] ?? [];
    for (const known of [state, `${country}-${state}`, name, english[state] ?? name, ...aliases]) {
      index.set(keyOf(known), state);
    }
  }
  return index;
}

function keyOf(name: string): string {
  // Codes are kept whole: DE and LA are states of the US, not titles.
  if (/^([a-z]{2}-)?\w{1,3}$/i.test(name)) return compact(name);
  return foldedWords(name)
    .filter((word) => !TITLES.has(word))
    .join('');
}
