import type { FailedJob } from '@metroon/model';
import { useId, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useSearch } from 'wouter';
import { callApi } from '../desk/call-api';
import { Failure, Loaded } from '../desk/controls';
import { Day } from '../desk/day';
import { Pager } from '../desk/pager';
import { useApi, useChange } from '../desk/use-api';

const REFRESH_MS = 10_000;

interface JobLineProps {
  job: FailedJob;
  isBusy: boolean;
  onRetry: () => void;
  onDiscard: () => void;
}

function JobLine({ job, isBusy, onRetry, onDiscard }: JobLineProps): ReactElement {
  const { t } = useTranslation('council');
  const id = useId();
  return (
    <li>
      <div id={id}>
        <strong>{t(`jobs.names.${job.name}`, { recipient: job.recipient, defaultValue: job.name })}</strong>{' '}
        <span className="muted">
          <Day of={job.failedAt} />
        </span>
        <p>
          <samp dir="ltr">{job.error}</samp>
        </p>
      </div>
      <div className="actions">
        <button type="button" className="button" aria-describedby={id} disabled={isBusy} onClick={onRetry}>
          {t('jobs.retry')}
        </button>
        <button type="button" className="button" aria-describedby={id} disabled={isBusy} onClick={onDiscard}>
          {t('jobs.discard')}
        </button>
      </div>
    </li>
  );
}

export function FailedJobs(): ReactElement {
  const { t } = useTranslation('council');
  const jobs = useApi('GET /desk/failed-jobs', { pageQuery: useSearch() }, { refetchInterval: REFRESH_MS });
  const retry = useChange((id?: string) =>
    id
      ? callApi('POST /desk/failed-jobs/:id/retry', { params: { id } })
      : callApi('POST /desk/failed-jobs/retry'),
  );
  const discard = useChange((id: string) => callApi('DELETE /desk/failed-jobs/:id', { params: { id } }));
  const isBusy = retry.isPending || discard.isPending;
  return (
    <Loaded query={jobs}>
      {({ total, items, next }) => (
        <>
          <p>{t(total > 0 ? 'jobs.help' : 'jobs.none')}</p>
          <Failure error={retry.error ?? discard.error} />
          {retry.isSuccess && <p role="status">{t('jobs.queued')}</p>}
          {total > 1 && (
            <div className="actions">
              <button
                type="button"
                className="button"
                disabled={isBusy}
                onClick={() => retry.mutate(undefined)}
              >
                {t('jobs.retryAll')}
              </button>
            </div>
          )}
          {total > 0 && (
            <>
              <ul className="failed-jobs">
                {items.map((job) => (
                  <JobLine
                    key={job.id}
                    job={job}
                    isBusy={isBusy}
                    onRetry={() => retry.mutate(job.id)}
                    onDiscard={() => {
                      retry.reset();
                      discard.mutate(job.id);
                    }}
                  />
                ))}
              </ul>
              <Pager next={next} />
            </>
          )}
        </>
      )}
    </Loaded>
  );
}
