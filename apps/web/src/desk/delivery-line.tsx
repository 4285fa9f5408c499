import type { Delivery } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Day } from './day';

/** How often a page that shows waiting mails asks what became of them. */
export const DELIVERY_REFRESH_MS = 3000;

export function DeliveryLine({
  mail: { state, recipient, queuedAt, error },
}: {
  mail: Delivery;
}): ReactElement {
  const { t } = useTranslation('desk');
  return (
    <p className={state === 'failed' ? 'failure' : 'muted'}>
      {t(`mail.${state}`, { email: recipient })} ·{' '}
      <bdi>
        <Day of={queuedAt} />
      </bdi>
      {error && (
        <>
          <br />
          <samp dir="ltr">{error}</samp>
        </>
      )}
    </p>
  );
}
