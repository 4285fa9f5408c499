import { baseLanguage, compact } from '@metroon/language';
import { TERM_CODES, TERM_NAMES } from './atom-vocabulary';

const VARIETIES: Record<string, string> = { 'pt-BR': 'pt_BR' };
/** AtoM 2.8 has no terms in these. All are read, but only those are written that its import creates if it lacks them. */
const NEWER_CULTURES = new Set(['ar']);
const CREATED_ON_IMPORT = /^(accumulation|(sub)?fonds|collection|(sub)?series|file|item)$/;
const termsByCulture = new Map(
  Object.entries(TERM_NAMES).map(([culture, names]) => [
    culture,
    new Map(names.split('|').flatMap((name, index) => (name ? [[TERM_CODES[index], name] as const] : []))),
  ]),
);

/** The `culture` for a language, if AtoM can have one: a code of ISO 639-1, or a variety with terms of its own. */
export function cultureOf(tag: string): string | undefined {
  return VARIETIES[tag] ?? (baseLanguage(tag).length === 2 ? baseLanguage(tag) : undefined);
}

/** AtoM's name for one of our codes. In another culture's row it would stop the import, or be taken for a new term. */
export function atomTerm(code: string | undefined, culture: string): string | undefined {
  if (!code || (NEWER_CULTURES.has(culture) && !CREATED_ON_IMPORT.test(code))) return undefined;
  return termsByCulture.get(culture)?.get(code);
}

/** Which of some codes AtoM means by a term in a language. */
export function atomMeaning<Code extends string>(
  term: string | undefined,
  tag: string,
  codes: readonly Code[],
): Code | undefined {
  const culture = cultureOf(tag) ?? '';
  const word = compact(term ?? '');
  return word
    ? codes.find((code) => compact(termsByCulture.get(culture)?.get(code) ?? '') === word)
    : undefined;
}
