import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'wouter';
import { callApi } from '../desk/call-api';
import { Failure, InputField } from '../desk/controls';
import { Form, type FormValues } from '../desk/form';
import { useChange, useSession } from '../desk/use-api';

function ResetForm(): ReactElement {
  const { t } = useTranslation('desk');
  const request = useChange(({ email = '' }: FormValues) =>
    callApi('POST /password-resets', { body: { email } }),
  );
  return request.isSuccess ? (
    <p className="success" role="alert">
      {t('reset.sent')}
    </p>
  ) : (
    <Form onSend={(values) => request.mutate(values)}>
      <InputField label={t('signIn.email')} name="email" type="email" autoComplete="username" required />
      <Failure error={request.error} />
      <button className="button primary" disabled={request.isPending}>
        {t('reset.send')}
      </button>
    </Form>
  );
}

export function ResetPage(): ReactElement {
  const { t } = useTranslation('desk');
  const session = useSession();
  return (
    <div className="stack panel doorway">
      <h1>{t('reset.title')}</h1>
      {session?.offers.mail ? <ResetForm /> : <p>{t('reset.noMail')}</p>}
      <p className="muted">
        <Link href="/">{t(session?.account ? 'common.desk' : 'signIn.title')}</Link>
      </p>
    </div>
  );
}
