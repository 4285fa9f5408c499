import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../desk/call-api';
import { Failure, Loaded } from '../desk/controls';
import { useApi, useChange, useSession } from '../desk/use-api';

function save(csv: string): void {
  const href = URL.createObjectURL(new Blob([csv], { type: 'text/csv' }));
  Object.assign(document.createElement('a'), { href, download: 'reminders.csv' }).click();
  URL.revokeObjectURL(href);
}

export function Reminders(): ReactElement {
  const { t } = useTranslation('upkeep');
  const outlook = useApi('GET /desk/reminders');
  const send = useChange(() => callApi('POST /desk/reminders'));
  const hasMail = useSession()?.offers.mail;
  const csv = send.data?.csv;
  return (
    <div className="panel stack">
      <Loaded query={outlook}>
        {({ due }) => (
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
                  className="button primary"
                  disabled={due === 0 || send.isPending}
                  onClick={() => send.mutate()}
                >
                  {t(hasMail ? 'reminders.send' : 'reminders.make')}
                </button>
              )}
              {csv && (
                <button className="button primary" onClick={() => save(csv)}>
                  {t('reminders.download')}
                </button>
              )}
            </div>
          </>
        )}
      </Loaded>
    </div>
  );
}
