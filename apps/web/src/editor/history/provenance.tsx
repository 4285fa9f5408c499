import { ERASED_AUTHOR, type HistoryEntry } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useAuthorName } from '../../desk/use-author-name';
import { Joined } from '../../page/shown';

/** When, by whom and by what way a revision was made. A source may carry a detail after a colon. */
export function Provenance({
  createdAt,
  author,
  source,
}: Pick<HistoryEntry, 'createdAt' | 'author' | 'source'>): ReactElement {
  const { t, i18n } = useTranslation('editor');
  const [way, ...detail] = source.split(':');
  const nameOf = useAuthorName();
  const parts = [
    new Date(createdAt).toLocaleString(i18n.language, { dateStyle: 'medium', timeStyle: 'short' }),
    nameOf(author),
    way === 'harvest'
      ? t('web:record.harvestedFrom', { source: detail.join(':') })
      : t(`history.sources.${way === 'sample remove' ? 'sample' : way}`, {
          detail: way === 'review' ? nameOf(detail.join(':') || ERASED_AUTHOR) : detail.join(':'),
          defaultValue: source,
        }),
  ];
  return (
    <p className="muted">
      <Joined
        parts={parts.map((part, index) => (
          <bdi key={index}>{part}</bdi>
        ))}
      />
    </p>
  );
}
