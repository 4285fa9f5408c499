import type { MergeableKind } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useSearchParams } from 'wouter';
import { callApi } from '../desk/call-api';
import { Failure } from '../desk/controls';
import { useApi, useChange } from '../desk/use-api';

export function RecentMerges({ kind }: { kind: MergeableKind }): ReactElement | null {
  const { t, i18n } = useTranslation('council');
  const [query] = useSearchParams();
  const merges = useApi('GET /desk/merges', { query: { kind } }).data ?? [];
  const undo = useChange((id: number) => callApi('DELETE /desk/merges/:id', { params: { id } }));
  if (merges.length === 0) return null;
  return (
    <details className="panel" open={query.has('merged')}>
      <summary>{t('merge.recent')}</summary>
      <Failure error={undo.error} />
      <ul className="recent-merges">
        {merges.map(({ id, kept, merged, createdAt }) => (
          <li key={id}>
            <span id={`merge-${id}`}>
              {t('merge.done', { kept: kept.text, merged: merged.text })}{' '}
              <time className="muted">{new Date(createdAt).toLocaleDateString(i18n.language)}</time>
            </span>
            <button
              type="button"
              className="button"
              aria-describedby={`merge-${id}`}
              disabled={undo.isPending}
              onClick={() => undo.mutate(id)}
            >
              {t('merge.undo')}
            </button>
          </li>
        ))}
      </ul>
    </details>
  );
}
