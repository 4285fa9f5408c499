import { remembering } from '@metroon/language';

const formatOf = remembering((key) => {
  const [lang, options] = JSON.parse(key) as [string, Intl.DateTimeFormatOptions];
  return new Intl.DateTimeFormat(lang, { ...options, timeZone: 'UTC' });
});

/** It formats in UTC, so that the reader's zone cannot shift a day of a site's own calendar. */
export function dayFormat(lang: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return formatOf(JSON.stringify([lang, options]));
}
