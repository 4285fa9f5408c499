import { ERASED_AUTHOR } from '@metroon/model';
import { useTranslation } from 'react-i18next';

/** The author of a revision is an email address, or one of these. */
const AGENTS = ['cli', 'reminder', ERASED_AUTHOR];

export function useAuthorName(): (author: string) => string {
  const { t } = useTranslation('editor');
  return (author) => (AGENTS.includes(author) ? t(`history.authors.${author}`) : author);
}
