import { languageName } from '@metroon/language';
import type { PublicationHistory } from '@metroon/model';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';

export function useHistoryLines({ createdAt, revisedAt }: PublicationHistory): string[] {
  const { t } = useTranslation();
  const format = new Intl.DateTimeFormat(usePage().lang, { dateStyle: 'long', timeZone: 'UTC' });
  const created = t('institution.created', { date: format.format(new Date(createdAt)) });
  return revisedAt
    ? [created, t('institution.revised', { date: format.format(new Date(revisedAt)) })]
    : [created];
}

/** Some languages by name, and some scripts. */
export function languageLines(languages: string[], scripts: string[], reader: string): string[] {
  const scriptNames = new Intl.DisplayNames(reader, { type: 'script' });
  const lists = [
    languages.map((tag) => languageName(tag, reader)),
    scripts.map((code) => scriptNames.of(code) ?? code),
  ];
  return lists.map((names) => new Intl.ListFormat(reader).format(names));
}
