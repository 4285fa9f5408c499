import { foldedWords } from '@metroon/language';

const ABBREVIATIONS = new Map([
  ['st', 'saint'],
  ['sankt', 'saint'],
  ['sint', 'saint'],
  ['ste', 'sainte'],
  ['mt', 'mount'],
  ['ft', 'fort'],
]);

/** Words that GeoNames and files put before or after the name of a region. */
const REGION_WORDS =
  /^((departement|department|provincia|province|region|regione|state|county|landkreis|kreis|estado|of|de|du|des|di|del|la|l|d) )+|( (county|province|region|department|state|parish))+$/g;

/** Equal for `St-Étienne` and `Saint Etienne`. */
export function townKey(name: string): string {
  return foldedWords(name)
    .map((word) => ABBREVIATIONS.get(word) ?? word)
    .join('');
}

/** Equal for `Département du Nord` and `Nord`. */
export function regionKey(name: string): string {
  return townKey(foldedWords(name).join(' ').replace(REGION_WORDS, ''));
}

/** A town without what the post adds to it: `F-75116 Paris Cedex 16` gives `Paris`. */
export function bareTownName(written: string): string {
  return written
    .replace(/\bc[eé]dex\b.*$/iu, '')
    .replace(/^\s*(?:[A-Z]{1,2}-)?\d[\d\s-]*(?:[A-Z]{2}\s+(?=\p{L}))?/u, '')
    .replace(/\s+[A-Z]{0,2}\d.*$/u, '')
    .trim();
}

/** The ways to read a town cell, the most literal first: `Roma, Italie` is also `Roma`. */
export function townReadings(written: string): string[] {
  const [beforeQualifier = ''] = written.split(/[,(/]/);
  const readings = [written, bareTownName(written), bareTownName(beforeQualifier)];
  return [...new Set(readings.map(townKey))].filter(Boolean);
}
