import { remembering } from './remembering';

/** BCP 47 for a text whose language nobody knows. */
export const UNDETERMINED = 'und';

const RIGHT_TO_LEFT_SCRIPTS = new Set(['Arab', 'Hebr', 'Syrc', 'Thaa', 'Nkoo', 'Adlm', 'Rohg']);
/** Asking `Intl` is slow, and there are only so many codes of two or three letters. */
const plainCodes = new Map<string, string | undefined>();
const englishNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
const englishName = remembering((language) => englishNames.of(language));
const likelyScript = remembering((tag) => new Intl.Locale(tag).maximize().script);

/**
 * The BCP 47 form of a language code: ISO 639-1, either kind of ISO 639-2 (`fre`, `fra`), or a
 * locale such as `pt_BR` or `ca@valencia`. Undefined if it is not the code of a known language.
 */
export function canonicalTag(code: string): string | undefined {
  if (!/^[a-z]{2,3}$/.test(code)) return lookUpTag(code);
  if (!plainCodes.has(code)) plainCodes.set(code, lookUpTag(code));
  return plainCodes.get(code);
}

function lookUpTag(code: string): string | undefined {
  const written = code.trim().replace(/[_@]/g, '-');
  if (!/^[a-z]{2,3}(-[a-z0-9]{2,8})*$/i.test(written)) return undefined;
  try {
    const [tag] = Intl.getCanonicalLocales(written);
    return tag === UNDETERMINED || (tag && englishName(baseLanguage(tag))) ? tag : undefined;
  } catch {
    return undefined;
  }
}

export function baseLanguage(tag: string): string {
  return tag.split('-', 1)[0] ?? tag;
}

/** `sr-Latn-RS` gives itself, `sr-Latn` and `sr`. */
export function tagAndParents(tag: string): string[] {
  const parts = tag.split('-');
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'));
}

/** The ISO 15924 script in which a language is usually written. */
export function scriptOfLanguage(tag: string): string | undefined {
  return tag === UNDETERMINED ? undefined : likelyScript(tag);
}

export function directionOf(tag: string): 'ltr' | 'rtl' | 'auto' {
  const script = scriptOfLanguage(tag);
  if (!script) return 'auto';
  return RIGHT_TO_LEFT_SCRIPTS.has(script) ? 'rtl' : 'ltr';
}

/** The most widely used language of a country, according to CLDR. */
export function languageOfCountry(country: string): string {
  return new Intl.Locale(`und-${country}`).maximize().language;
}
