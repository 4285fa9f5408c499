import { baseLanguage, mapTexts, originalOf, textIn } from '@metroon/language';
import { findCountry, locate, whereaboutsOf, type AddressReading, type Gazetteer } from '@metroon/places';
import type { Entry, ReadOptions } from '../../reading';

/** A spreadsheet drops the zeros at the start of these countries' five-digit postal codes. */
const FIVE_DIGIT_CODES = new Set(['FR', 'DE', 'ES', 'IT', 'FI', 'US', 'MX', 'TR', 'UA', 'PR']);
/** The languages that write the house number before the street. */
const NUMBER_FIRST = new Set(['en', 'fr', 'ar', 'und']);

/** The countries whose addresses end in the letters of a state or province. */
const LETTERED_REGIONS = new Set(['US', 'CA', 'AU', 'BR', 'IT', 'MX', 'CH', 'IN']);

/**
 * The region that ends an address, if it is one. What follows the town may also be a mark of the post, as in
 * "75350 Paris 07 SP", or a building, or the country.
 */
function regionIn(
  { regions: [region], followsPostalCode }: AddressReading,
  country: string,
  gazetteer: Gazetteer,
): string | undefined {
  if (!region || gazetteer.hasRegion(country, region)) return region;
  if (/^[A-Z]{2,3}$/.test(region))
    return LETTERED_REGIONS.has(country) && findCountry(region) !== country ? region : undefined;
  // Without a postal code, the town was accepted only because it lies in this region.
  return followsPostalCode ? undefined : region;
}

/** An address in one cell stays as written, and gives its town to the list, the search and the next import. */
export function tidyAddresses({ record }: Entry, { gazetteer }: ReadOptions): void {
  for (const site of record.sites) {
    const country = site.country ?? record.country ?? '';
    if (site.country === record.country) site.country = undefined;
    const { reading } =
      site.street && !site.city ? locate(gazetteer, whereaboutsOf(site, record.country)) : {};
    if (site.street && reading) {
      const lang = originalOf(site.street).lang;
      const region = regionIn(reading, country, gazetteer);
      site.city = textIn(lang, reading.town);
      site.region ??= region ? textIn(lang, region) : undefined;
      site.postalCode ??= reading.postalCode;
    }
    if (FIVE_DIGIT_CODES.has(country))
      site.postalCode = site.postalCode?.replace(/^\d{3,4}$/, (code) => code.padStart(5, '0'));
    const { region } = site;
    const inFull = region && gazetteer.regionWithCode(country, region.texts[region.original] ?? '');
    if (inFull) region.texts[region.original] = inFull;
  }
}

/** Where the number goes depends on the language, which may have had to be inferred first. */
export function addStreetParts({
  record: {
    sites: [site],
  },
  streetParts: { number, secondLine } = {},
}: Entry): void {
  if (!site?.street || !(number ?? secondLine)) return;
  const complete = ([lang, street]: [string, string]): [string, string] => {
    const firstLine = (NUMBER_FIRST.has(baseLanguage(lang)) ? [number, street] : [street, number])
      .filter(Boolean)
      .join(' ');
    return [lang, [firstLine, secondLine].filter(Boolean).join(', ')];
  };
  site.street = mapTexts(site.street, (text) => ({
    ...text,
    texts: Object.fromEntries(Object.entries(text.texts).map(complete)),
  }));
}
