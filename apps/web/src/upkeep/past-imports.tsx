import type { PastImport, UndoResult } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useSearch } from 'wouter';
import { callApi } from '../desk/call-api';
import { Failure, Loaded } from '../desk/controls';
import { dependantLines } from '../desk/dependant-lines';
import { Pager } from '../desk/pager';
import { useApi, useChange } from '../desk/use-api';
import { useAuthorName } from '../desk/use-author-name';
import { usePage } from '../page/page-context';
import { Joined, Shown } from '../page/shown';

function Undone({ result: { removed, restored, kept } }: { result: UndoResult }): ReactElement {
  const { t } = useTranslation('upkeep');
  return (
    <div className="success" role="status">
      {t('past.result', { removed, restored })}
      {kept.length > 0 && (
        <ul>
          {kept.map(({ kind, id, name, reason }) => (
            <li key={id}>
              <Link href={`/records/${kind}/${id}/history`}>
                <Shown text={name} />
              </Link>{' '}
              · {t(`past.${reason}`)}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

function Run({
  run: { id, files, startedAt, author, created, changed, undone },
}: {
  run: PastImport;
}): ReactElement {
  const nameOf = useAuthorName();
  const { t } = useTranslation('upkeep');
  const [isAsking, setAsking] = useState(false);
  const undo = useChange(() => callApi('POST /desk/imports/:id/undo', { params: { id } }));
  const preview = useApi(
    'GET /desk/imports/:id/undo',
    { params: { id } },
    { enabled: isAsking && !undone && !undo.isPending },
  );
  const when = new Date(startedAt).toLocaleString(usePage().lang, {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
  return (
    <li className="stack">
      <div className="upkeep-line">
        <div>
          <strong>
            <bdi>{files.join(', ')}</bdi>
          </strong>
          <div className="muted">
            <Joined
              parts={[<bdi>{when}</bdi>, <bdi>{nameOf(author)}</bdi>, t('past.counts', { created, changed })]}
            />
          </div>
        </div>
        {undone ? (
          <span className="tag tag-plain">{t('past.undone')}</span>
        ) : (
          <button className="button" aria-expanded={isAsking} onClick={() => setAsking(!isAsking)}>
            {t('past.undo')}
          </button>
        )}
      </div>
      {isAsking && !undone && (
        <div className="panel stack">
          <p>{t('past.question')}</p>
          <Loaded query={preview}>
            {({ removed, restored, dependants }) => (
              <>
                <p>{t('past.preview', { removed, restored })}</p>
                {dependantLines(dependants, t).map((line) => (
                  <p key={line} className="caution">
                    {line}
                  </p>
                ))}
                <div className="actions">
                  <button className="button primary" disabled={undo.isPending} onClick={() => undo.mutate()}>
                    {t('past.confirm')}
                  </button>
                </div>
              </>
            )}
          </Loaded>
        </div>
      )}
      <Failure error={undo.error} />
      {undo.data && <Undone result={undo.data} />}
    </li>
  );
}

export function PastImports(): ReactElement {
  const { t } = useTranslation('upkeep');
  const runs = useApi('GET /desk/imports', { pageQuery: useSearch() });
  return (
    <section className="stack">
      <h2>{t('past.title')}</h2>
      <Loaded query={runs}>
        {({ items, next }) => (
          <>
            {items.length === 0 ? (
              <p className="muted">{t('past.none')}</p>
            ) : (
              <ul className="upkeep-list">
                {items.map((run) => (
                  <Run key={run.id} run={run} />
                ))}
              </ul>
            )}
            <Pager next={next} />
          </>
        )}
      </Loaded>
    </section>
  );
}
