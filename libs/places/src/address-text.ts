import { findCountry } from './country';
import { BRITISH_CODE } from './postal-code';
import { bareTownName } from './town-name';

export interface AddressReading {
  town: string;
  regions: string[];
  postalCode?: string;
  country?: string;
  followsPostalCode: boolean;
}

/** `60280 Margny`, `D-56075 Koblenz`, `154 52 Ψυχικό`, `1016 CJ Amsterdam`, `1649-010 Lisboa`. */
const CODE_THEN_TOWN =
  /(?:^|\s)(?:[A-Z]{1,2}-)?(\d{4,6}(?:-\d{3})?|\d{2,3}[ -]\d{2,3})(?: ?[A-Z]{2}(?= \p{Lu}\p{Ll}))?\s+(\p{L}[^\d]*(?:\d{1,2}(?: ?\p{L}{1,3})?)?)$/u;
/** `AK 99504`, or `Anchorage AK 99504` when the comma is missing. */
const STATE_THEN_CODE = /^(?:(.+)\s)?([A-Z]{2,3})(?:\s+\d{4,5}(?:-\d{4})?|\s+[A-Z]\d[A-Z] ?\d[A-Z]\d)?$/;
const CODE_ALONE = /^[\d\s-]+$/;

/**
 * The towns that a whole address may name, the likeliest first. Only the end of the address is
 * read, and only whole parts of it, so that "rue de Paris" never names Paris.
 */
export function readAddress(address: string): AddressReading[] {
  const britishCode = BRITISH_CODE.exec(address)?.[0];
  const parts = address
    .replace(BRITISH_CODE, '')
    .split(/[,;،\n]|\s[-–]\s/)
    .map((part) => part.trim())
    .filter(Boolean);
  const postalCode = britishCode ?? parts.find((part) => /^\d{4,6}$/.test(part));
  const words = parts.filter((part) => !CODE_ALONE.test(part));
  const ending = words.at(-1) ?? '';
  // Two letters at the end are more often a state than a country: "Berkeley, CA".
  const country = words.length > 1 && ending.length > 2 ? findCountry(ending) : undefined;
  const [last, beforeLast] = (country ? words.slice(0, -1) : words).toReversed();
  const readings: AddressReading[] = [];
  const add = (part: string | undefined, regions: string[]): void => {
    if (part === undefined) return;
    const [, code, town] = CODE_THEN_TOWN.exec(part.replace(/\s*\([A-Z]{2}\)$/, '')) ?? [];
    // A part that begins with a house number is a street.
    if (town === undefined && /^\d/.test(part)) return;
    readings.push({
      town: bareTownName(town ?? part),
      regions,
      postalCode: code ?? postalCode,
      country,
      followsPostalCode: code !== undefined,
    });
  };
  const [, townBeforeState, state] = STATE_THEN_CODE.exec(last ?? '') ?? [];
  if (state) add(townBeforeState ?? beforeLast, [state]);
  else if (last && !/\d/.test(last)) add(beforeLast, [last]);
  add(last, []);
  if (country) add(ending, []);
  // The last part may be a region with a country's name, as in "Savannah, Georgia".
  if (country && last)
    readings.unshift({ town: bareTownName(last), regions: [ending], postalCode, followsPostalCode: false });
  // In much of eastern Europe the town comes first, and then the street with its number.
  if (words.length === 2 && /^\D+$/.test(words[0] ?? '') && /^\P{sc=Latin}+\d\S*$/u.test(ending))
    add(words[0], []);
  return readings;
}
