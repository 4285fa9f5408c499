export const momentOf = (instant: string, lang: string): string =>
  new Date(instant).toLocaleString(lang, { dateStyle: 'medium', timeStyle: 'short' });
