import type { HolderHint } from '@metroon/formats';
import { compact, originalOf } from '@metroon/language';
import type { Lexicon } from '@metroon/locales';
import { headingOf, identifiersOf, MINTED, type HolderSigns, type Institution } from '@metroon/model';
import { matchKey } from '@metroon/platform';
import { identifierKey, nameKey } from '@metroon/store';
import { wordingKey } from '../matching/name-wording';

/** `249` in the United Kingdom is also `GB-249`, and `FR-FRAD054` is also `FRAD054`. */
export function spellings(code: string, country: string | undefined): string[] {
  const bare = /^[A-Z]{2}-(.{4,})$/i.exec(code)?.[1];
  const full = country && !code.toUpperCase().startsWith(country) ? `${country}-${code}` : undefined;
  return [full, code, bare].filter((spelling) => spelling !== undefined);
}

export function codeKeys(codes: string[], country: string | undefined): string[] {
  return codes.flatMap((code) => spellings(code, country)).map(identifierKey);
}

/** A table has one column for the holder, so a name may really be a code. */
export function keysOfName(name: string | undefined): string[] {
  return name ? [nameKey(name), identifierKey(name)] : [];
}

/** The key under which an institution remembers a code or name that finding aids use for it and its record lacks. */
export const learnedKey = (key: string): string => matchKey('holder', key);

/** `sourceId` is the id of the finding aid, if this is its top level. */
export function signsOf(hint: HolderHint, place: { sourceId?: string; likelyCountry?: string }): HolderSigns {
  const { codes, agencyCodes, name, publisher, country, address, inferred } = hint;
  return {
    codes,
    agencyCodes,
    // French finding aids begin their id with the holder's code.
    idPrefix: /^(FR[A-Z]{2}\w*?)_/i.exec(place.sourceId ?? '')?.[1],
    name,
    publisher,
    country,
    likelyCountry: country ? undefined : place.likelyCountry,
    address: address?.length ? address : undefined,
    inferred,
  };
}

/** What a minimal institution's own record tells of it. */
export function signsOfMinimal(record: Institution): HolderSigns {
  const { country, inferredCountry, sites } = record;
  return {
    codes: identifiersOf(record).flatMap(({ value, scheme }) => (scheme === MINTED ? [] : value)),
    name: originalOf(headingOf(record)).text,
    ...(inferredCountry ? { likelyCountry: country } : { country }),
    address: sites.flatMap(({ street }) => (street ? originalOf(street).text.split(', ') : [])),
  };
}

export function isCodeName({ name = '', codes }: HolderSigns): boolean {
  return codes.some((code) => compact(code) === compact(name));
}

/** Every key by which these signs could find an institution. */
export function keysOfSigns(signs: HolderSigns, lexicon: Lexicon): string[] {
  const { codes, country, idPrefix, name, publisher, address } = signs;
  const stated = [...codeKeys(codes, country), ...keysOfName(name)];
  return [
    ...stated,
    ...stated.map(learnedKey),
    ...(idPrefix ? [identifierKey(idPrefix)] : []),
    ...keysOfName(publisher),
    ...keysOfName(address?.[0]),
    ...[name, publisher].flatMap((text) => (text && wordingKey(text, lexicon)) || []),
  ];
}
