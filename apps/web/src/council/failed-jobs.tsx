import type { FailedJob } from '@metroon/model';
import { useEffect, useId, useRef, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useSearch } from 'wouter';
import { callApi } from '../desk/call-api';
import { Failure, Loaded } from '../desk/controls';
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
  const { t, i18n } = useTranslation('council');
  const id = useId();
  return (
    <li>
      <div id={id}>
        <strong>{t(`jobs.names.${job.name}`, { recipient: job.recipient, defaultValue: job.name })}</strong>
        {/* It is worded in the page's language. `bdi` would take its direction from the directory's name. */}
        {job.subject && <p>{job.subject}</p>}
        <p className="muted">
          <time dateTime={job.failedAt}>
            {new Date(job.failedAt).toLocaleString(i18n.language, { dateStyle: 'long', timeStyle: 'short' })}
          </time>
        </p>
        <p dir="ltr">
          <samp>{job.error}</samp>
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
  const outcome = discard.isSuccess ? 'jobs.discarded' : retry.isSuccess && 'jobs.queued';
  // The button that was pressed leaves the page with its job.
  const status = useRef<HTMLParagraphElement>(null);
  useEffect(() => status.current?.focus(), [outcome]);
  const retryJobs = (id?: string): void => {
    discard.reset();
    retry.mutate(id);
  };
  return (
    <Loaded query={jobs}>
      {({ total, items, next }) => (
        <>
          <p>{t(total > 0 ? 'jobs.help' : 'jobs.none')}</p>
          <Failure error={retry.error ?? discard.error} />
          {outcome && (
            <p role="status" ref={status} tabIndex={-1}>
              {t(outcome)}
            </p>
          )}
          {total > 1 && (
            <div className="actions">
              <button type="button" className="button" disabled={isBusy} onClick={() => retryJobs()}>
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
                    onRetry={() => retryJobs(job.id)}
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
