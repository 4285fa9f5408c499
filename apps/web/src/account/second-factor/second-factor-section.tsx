import type { SecondFactorStatus } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../../desk/call-api';
import { Failure, Loaded } from '../../desk/controls';
import { Form } from '../../desk/form';
import { useApi, useChange } from '../../desk/use-api';
import { CodeField } from './code-field';
import { Enrolment } from './enrolment';
import { RecoveryCodeList } from './recovery-code-list';

function Enabled({
  status,
  onRenewed,
}: {
  status: SecondFactorStatus;
  onRenewed: (recoveryCodes: string[]) => void;
}): ReactElement {
  const { t } = useTranslation('desk');
  const [code, setCode] = useState('');
  const change = useChange(async (action: 'renew' | 'remove') => {
    const body = { code };
    if (action === 'remove') await callApi('POST /profile/second-factor/removal', { body });
    else onRenewed((await callApi('POST /profile/second-factor/recovery-codes', { body })).recoveryCodes);
  });
  return (
    <Form onSend={() => change.mutate('renew')}>
      <p className="success">{t('secondFactor.on', { number: status.recoveryCodesLeft })}</p>
      {status.unreadable && <p className="failure">{t('secondFactor.unreadable')}</p>}
      <p className="muted">{t('secondFactor.changeLead')}</p>
      <CodeField value={code} onChange={(event) => setCode(event.target.value)} />
      <Failure error={change.error} />
      <p className="actions">
        <button className="button" disabled={change.isPending}>
          {t('secondFactor.renew')}
        </button>
        <button
          type="button"
          className="button"
          disabled={change.isPending}
          onClick={(event) => event.currentTarget.form?.reportValidity() && change.mutate('remove')}
        >
          {t('secondFactor.remove')}
        </button>
      </p>
    </Form>
  );
}

export function SecondFactorSection(): ReactElement {
  const { t } = useTranslation('desk');
  const query = useApi('GET /profile/second-factor');
  const [recoveryCodes, setRecoveryCodes] = useState<string[]>();
  return (
    <section className="stack panel">
      <h2>{t('secondFactor.title')}</h2>
      {recoveryCodes ? (
        <RecoveryCodeList codes={recoveryCodes} onKept={() => setRecoveryCodes(undefined)} />
      ) : (
        <Loaded query={query}>
          {(status) =>
            status.enabled ? (
              <Enabled status={status} onRenewed={setRecoveryCodes} />
            ) : (
              <>
                <p className="muted">{t('secondFactor.lead')}</p>
                <Enrolment onEnrolled={setRecoveryCodes} />
              </>
            )
          }
        </Loaded>
      )}
    </section>
  );
}
