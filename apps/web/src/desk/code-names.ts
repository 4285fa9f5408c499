/** A language, a country or a script, in the reader's language. A malformed code stands for itself. */
export function codeName(type: 'language' | 'region' | 'script', code: string, lang: string): string {
  try {
    return new Intl.DisplayNames(lang, { type }).of(code) ?? code;
  } catch {
    return code;
  }
}
