import type { DistinctPair, MergeableKind } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useSearchParams } from 'wouter';
import { callApi } from '../desk/call-api';
import { Failure } from '../desk/controls';
import { useApi, useChange } from '../desk/use-api';
import { Joined, Shown } from '../page/shown';

/** The pairs that were marked "Not a duplicate", each with a way to take that back. */
export function DistinctPairs({ kind }: { kind: MergeableKind }): ReactElement | null {
  const { t } = useTranslation('council');
  const [query] = useSearchParams();
  const [cursor, setCursor] = useState(0);
  const pairs = useApi('GET /desk/distinct-pairs', { query: { kind, cursor } }).data;
  const undo = useChange(({ records: [first, second] }: DistinctPair) =>
    callApi('DELETE /desk/distinct-pairs/:kind/:first/:second', {
      params: { kind, first: first?.id ?? '', second: second?.id ?? '' },
    }),
  );
  if (!pairs?.total) return null;
  return (
    <details className="panel" open={query.has('distinct') || cursor > 0}>
      <summary>{t('duplicates.marked')}</summary>
      <Failure error={undo.error} />
      <ul className="recent-merges">
        {pairs.items.map((pair) => {
          const key = `pair-${pair.records.map(({ id }) => id).join('-')}`;
          return (
            <li key={key}>
              <span id={key}>
                <Joined
                  parts={pair.records.map(({ name, identifier }) => (
                    <>
                      <Shown text={name} /> <bdi className="muted">{identifier}</bdi>
                    </>
                  ))}
                />
              </span>
              <button
                type="button"
                className="button"
                aria-describedby={key}
                disabled={undo.isPending}
                onClick={() => undo.mutate(pair)}
              >
                {t('merge.undo')}
              </button>
            </li>
          );
        })}
      </ul>
      {pairs.total > pairs.items.length && (
        <button type="button" className="button" onClick={() => setCursor(Number(pairs.next))}>
          {t(pairs.next === null ? 'web:results.first' : 'web:results.next')}
        </button>
      )}
    </details>
  );
}
