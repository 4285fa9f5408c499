import { codeName, languageName, remembering } from '@metroon/language';
import type { PublicationHistory } from '@metroon/model';
import { useTranslation } from 'react-i18next';
import { dayFormat } from '../page/dates';
import { usePage } from '../page/page-context';

const listFormat = remembering((lang) => new Intl.ListFormat(lang));

export function useHistoryLines({ createdAt, revisedAt }: PublicationHistory): string[] {
  const { t } = useTranslation();
  const format = dayFormat(usePage().lang, { dateStyle: 'long' });
  const created = t('institution.created', { date: format.format(new Date(createdAt)) });
  return revisedAt
    ? [created, t('institution.revised', { date: format.format(new Date(revisedAt)) })]
    : [created];
}

/** Some languages by name, and some scripts. */
export function languageLines(languages: string[], scripts: string[], reader: string): string[] {
  const lists = [
    languages.map((tag) => languageName(tag, reader)),
    scripts.map((code) => codeName('script', code, reader)),
  ];
  return lists.map((names) => listFormat(reader).format(names));
}
