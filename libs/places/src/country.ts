import { codeName, compact, twoLetterLanguages } from '@metroon/language';
import { feature, iso1A2Code, iso1A2Codes } from '@rapideditor/country-coder';
import isoCountries from 'i18n-iso-countries';
import type { Point } from './geometry';

export const COUNTRY_CODES = Object.keys(isoCountries.getAlpha2Codes());
/** Codes and names in wide use that neither ISO 3166 nor CLDR lists for the country. */
const OTHER_NAMES = {
  GB: ['UK', 'England', 'Scotland', 'Wales', 'Northern Ireland', 'Great Britain'],
  GR: ['EL', 'Hellas', 'Ελλάς'],
  NL: ['Holland'],
  MK: ['Macedonia', 'Македонија'],
};
/** The outlines are simplified, so a point this near a border (about 5 km) is on both sides of it. */
const BORDER_TOLERANCE_DEGREES = 0.05;

let codesByName: Map<string, string> | undefined;

export function countryName(code: string, lang: string): string {
  return codeName('region', code, lang);
}

function indexNames(): Map<string, string> {
  const index = new Map<string, string>();
  const learn = (name: string | undefined, code: string): void => {
    const key = compact(name ?? '');
    if (key && !index.has(key)) index.set(key, code);
  };
  for (const code of COUNTRY_CODES) {
    for (const form of [code, isoCountries.alpha2ToAlpha3(code), isoCountries.alpha2ToNumeric(code)]) {
      learn(form, code);
    }
  }
  for (const [code, names] of Object.entries(OTHER_NAMES)) for (const name of names) learn(name, code);
  for (const lang of ['en', ...Intl.DisplayNames.supportedLocalesOf(twoLetterLanguages())]) {
    const names = new Intl.DisplayNames(lang, { type: 'region' });
    for (const code of COUNTRY_CODES) learn(names.of(code), code);
  }
  for (const lang of isoCountries.getSupportedLanguages()) {
    for (const [code, names] of Object.entries(isoCountries.getNames(lang, { select: 'all' }))) {
      for (const name of [names].flat()) learn(name, code);
    }
  }
  return index;
}

export function isCountryCode(code: string): boolean {
  return COUNTRY_CODES.includes(code);
}

/** The ISO 3166-1 alpha-2 code of a country given by any code, or by its name in any language. */
export function findCountry(written: string): string | undefined {
  if (isCountryCode(written)) return written;
  const key = compact(written);
  return (codesByName ??= indexNames()).get(/^\d+$/.test(key) ? key.padStart(3, '0') : key);
}

/** The state to which a territory belongs: `FR` for Réunion, and for France itself. */
export function sovereignOf(code: string): string {
  return feature(code)?.properties.country ?? code;
}

/** The country or territory in which a point lies. */
export function countryAt({ latitude, longitude }: Point): string | undefined {
  const code = iso1A2Code([longitude, latitude], { level: 'territory' });
  if (code && isCountryCode(code)) return code;
  return iso1A2Code([longitude, latitude]) ?? undefined;
}

/** A country includes its overseas territories. */
export function liesInCountry({ latitude, longitude }: Point, country: string): boolean {
  const steps = [0, -BORDER_TOLERANCE_DEGREES, BORDER_TOLERANCE_DEGREES];
  return steps.some((east) =>
    steps.some((north) => iso1A2Codes([longitude + east, latitude + north]).includes(country)),
  );
}
