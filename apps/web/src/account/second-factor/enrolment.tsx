import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../../desk/call-api';
import { Failure } from '../../desk/controls';
import { Form, type FormValues } from '../../desk/form';
import { useChange } from '../../desk/use-api';
import { CodeField } from './code-field';
import { QrCode } from './qr-code';

/** Shows a new key, and switches the second factor on once the app has given a code for it. */
export function Enrolment({ onEnrolled }: { onEnrolled: (recoveryCodes: string[]) => void }): ReactElement {
  const { t } = useTranslation('desk');
  const begin = useChange(() => callApi('POST /profile/second-factor'));
  const confirmation = useChange(async ({ code = '' }: FormValues) => {
    const { recoveryCodes } = await callApi('POST /profile/second-factor/confirmation', { body: { code } });
    onEnrolled(recoveryCodes);
  });
  if (!begin.data)
    return (
      <>
        <Failure error={begin.error} />
        <p className="actions">
          <button className="button primary" disabled={begin.isPending} onClick={() => begin.mutate()}>
            {t('secondFactor.begin')}
          </button>
        </p>
      </>
    );
  return (
    <Form onSend={(values) => confirmation.mutate(values)}>
      <p>{t('secondFactor.scan')}</p>
      <QrCode text={begin.data.uri} label={t('secondFactor.qrCode')} />
      <p className="copy-field">
        <code dir="ltr" className="secret-text">
          {begin.data.key.replace(/(.{4})(?!$)/g, '$1 ')}
        </code>
      </p>
      <CodeField help={t('secondFactor.firstCodeHelp')} inputMode="numeric" autoFocus />
      <Failure error={confirmation.error} />
      <p className="actions">
        <button className="button primary" disabled={confirmation.isPending}>
          {t('secondFactor.confirm')}
        </button>
      </p>
    </Form>
  );
}
