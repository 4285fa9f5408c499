import { ERASED_AUTHOR } from '@metroon/model';
import { useTranslation } from 'react-i18next';

/** The author of a revision is an email address, or one of these with a detail after a colon. */
const AGENTS = ['cli', 'reminder', ERASED_AUTHOR];

export function useAuthorName(): (author: string) => string {
  const { t } = useTranslation('editor');
  return (author) => {
    const [agent = '', name] = author.split(':');
    return AGENTS.includes(agent) ? t(`history.authors.${agent}`, { name }) : author;
  };
}
