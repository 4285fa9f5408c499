import type { Confirmation, InstitutionView } from '@metroon/model';
import type { UseMutationResult } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { ApiError } from './call-api';
import { Failure } from './controls';
import { Form } from './form';

/** Confirms the version of an entry that is on the screen. Hours that were read from prose need a tick of their own. */
export function ConfirmationForm({
  entry: { version, sites },
  confirm,
}: {
  entry: InstitutionView;
  confirm: UseMutationResult<void, ApiError, Confirmation>;
}): ReactElement {
  const { t } = useTranslation('upkeep');
  return (
    <Form onSend={({ hours }) => confirm.mutate({ version, hours: hours !== undefined })}>
      {sites.some(({ hoursFromProse }) => hoursFromProse) && (
        <label className="site-check">
          <input key={version} type="checkbox" name="hours" />
          {t('confirm.hoursToo')}
        </label>
      )}
      <Failure error={confirm.error} />
      <div className="actions">
        <button className="button primary" disabled={confirm.isPending}>
          {t('confirm.yes')}
        </button>
      </div>
    </Form>
  );
}
