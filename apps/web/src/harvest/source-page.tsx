import type { HarvestRequest, SourceView } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useLocation, useParams } from 'wouter';
import { callApi } from '../desk/call-api';
import { Failure, Loaded } from '../desk/controls';
import { useApi, useChange } from '../desk/use-api';
import { Joined } from '../page/shown';
import { momentOf } from './moment';
import { RunProblems, RunSummary } from './run-summary';
import { SourceForm } from './source-form';
import { useWhileRunning } from './use-while-running';

function Actions({ source: { id, name, runs } }: { source: SourceView }): ReactElement {
  const { t } = useTranslation('harvest');
  const [, navigate] = useLocation();
  const start = useChange((request: HarvestRequest) =>
    callApi('POST /desk/sources/:id/run', { params: { id }, body: request }),
  );
  const remove = useChange(async () => {
    await callApi('DELETE /desk/sources/:id', { params: { id } });
    navigate('/sources');
  });
  return (
    <>
      <div className="actions">
        <button
          className="button primary"
          disabled={start.isPending || runs[0]?.state === 'running'}
          onClick={() => start.mutate({})}
        >
          {t('actions.run')}
        </button>
        <button
          className="button"
          disabled={start.isPending}
          onClick={() => start.mutate({ everything: true })}
        >
          {t('actions.everything')}
        </button>
        <button
          className="button"
          onClick={() => confirm(t('actions.confirmRemove', { name })) && remove.mutate()}
        >
          {t('actions.remove')}
        </button>
      </div>
      <Failure error={start.error ?? remove.error} />
    </>
  );
}

export function SourcePage(): ReactElement {
  const { t, i18n } = useTranslation('harvest');
  const { id } = useParams<{ id: string }>();
  const query = useApi('GET /desk/sources/:id', { params: { id } });
  useWhileRunning(query.data ? [query.data] : [], query.refetch);
  return (
    <Loaded query={query}>
      {(source) => (
        <div className="stack upkeep desk-column-wide">
          <Link href="/sources">{t('back')}</Link>
          <h1>
            <bdi>{source.name}</bdi>
          </h1>
          <p className="muted">
            <Joined
              parts={[
                t('owner', { email: source.owner }),
                source.nextRunAt && t('runs.next', { time: momentOf(source.nextRunAt, i18n.language) }),
              ]}
            />
          </p>
          {source.apiKeyLost && <p className="failure">{t('errors.keyLost')}</p>}
          <Actions source={source} />
          <section className="stack">
            <h2>{t('runs.title')}</h2>
            <ul className="upkeep-list">
              {source.runs.map((run) => (
                <li key={run.id} className="stack">
                  <RunSummary run={run} />
                  {run.problems.total > 0 && <RunProblems problems={run.problems} />}
                </li>
              ))}
            </ul>
          </section>
          <div className="desk-column">
            <SourceForm source={source} />
          </div>
        </div>
      )}
    </Loaded>
  );
}
