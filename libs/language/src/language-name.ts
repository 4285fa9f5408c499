import { codeName, letterPairs } from './code-name';
import { compact } from './fold';
import { canonicalTag } from './tag';

let tagsByName: Map<string, string> | undefined;

/** Every ISO 639-1 code. */
export function twoLetterLanguages(): string[] {
  return letterPairs().filter((code) => canonicalTag(code) === code);
}

function indexNames(): Map<string, string> {
  const index = new Map<string, string>();
  const codes = twoLetterLanguages();
  for (const locale of ['en', ...Intl.DisplayNames.supportedLocalesOf(codes)]) {
    const names = new Intl.DisplayNames(locale, { type: 'language', fallback: 'none' });
    for (const code of codes) {
      const key = compact(names.of(code) ?? '');
      if (key && !index.has(key)) index.set(key, code);
    }
  }
  return index;
}

/** The tag of a language given by any code, or by its name in any language. */
export function findLanguage(written: string): string | undefined {
  return canonicalTag(written) ?? (tagsByName ??= indexNames()).get(compact(written));
}

/** The name of a language for a reader. */
export function languageName(tag: string, readerLanguage: string): string {
  return codeName('language', tag, readerLanguage);
}
