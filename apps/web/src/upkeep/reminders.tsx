import type { ReminderOutlook } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'wouter';
import { callApi } from '../desk/call-api';
import { Failure, Loaded } from '../desk/controls';
import { DELIVERY_REFRESH_MS, DeliveryLine } from '../desk/delivery-line';
import { useApi, useChange } from '../desk/use-api';
import { Shown } from '../page/shown';
import { ReminderPreview } from './reminder-preview';

function save(csv: string): void {
  const href = URL.createObjectURL(new Blob([csv], { type: 'text/csv' }));
  Object.assign(document.createElement('a'), { href, download: 'reminders.csv' }).click();
  URL.revokeObjectURL(href);
}

function RecentMails({ mails, failures }: Omit<ReminderOutlook, 'due'>): ReactElement | null {
  const { t } = useTranslation('upkeep');
  if (Object.values(mails).every((count) => count === 0)) return null;
  return (
    <>
      <p>{t('reminders.states', mails)}</p>
      {failures.length > 0 && (
        <>
          <p>{t('reminders.failedHelp')}</p>
          <ul className="upkeep-list reminder-recipients">
            {failures.map(({ id, name, ...mail }) => (
              <li key={id + mail.recipient}>
                <Link href={`/records/institution/${id}`}>
                  <Shown text={name} />
                </Link>
                <DeliveryLine mail={mail} />
              </li>
            ))}
          </ul>
        </>
      )}
    </>
  );
}

export function Reminders(): ReactElement {
  const { t } = useTranslation('upkeep');
  const outlook = useApi(
    'GET /desk/reminders',
    {},
    { refetchInterval: ({ state }) => (state.data?.mails.waiting ? DELIVERY_REFRESH_MS : false) },
  );
  const [isPreviewing, setPreviewing] = useState(false);
  // A failure may mean that a colleague has sent them, or that only the answer was lost. So the counts are read
  // again, and the next try starts from a new preview.
  const send = useChange((digest: string) =>
    callApi('POST /desk/reminders', { query: { digest } }).finally(() => {
      setPreviewing(false);
      void outlook.refetch();
    }),
  );
  const csv = send.data?.csv;
  return (
    <div className="panel stack">
      <Loaded query={outlook}>
        {({ due, ...recent }) => (
          <>
            <p>{t('reminders.about', { due })}</p>
            {send.data && (
              <p className="success" role="status">
                {t('reminders.result', { ...send.data })}
              </p>
            )}
            <Failure error={send.error} />
            <div className="actions">
              {!send.data && (
                <button
                  className="button"
                  aria-expanded={isPreviewing}
                  disabled={due === 0}
                  onClick={() => setPreviewing(!isPreviewing)}
                >
                  {t('reminders.preview')}
                </button>
              )}
              {csv && (
                <button className="button primary" onClick={() => save(csv)}>
                  {t('reminders.download')}
                </button>
              )}
            </div>
            {isPreviewing && <ReminderPreview isBusy={send.isPending} onSend={send.mutate} />}
            <RecentMails {...recent} />
          </>
        )}
      </Loaded>
    </div>
  );
}
