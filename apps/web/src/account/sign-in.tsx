import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../desk/call-api';
import { Failure, InputField } from '../desk/controls';
import { useChange } from '../desk/use-api';

export function SignIn(): ReactElement {
  const { t } = useTranslation('desk');
  const signIn = useChange((form: FormData) => callApi('POST', '/session', Object.fromEntries(form)));
  return (
    <form
      className="stack"
      onSubmit={(event) => (event.preventDefault(), signIn.mutate(new FormData(event.currentTarget)))}
    >
      <h1>{t('signIn.title')}</h1>
      <InputField label={t('signIn.email')} name="email" type="email" autoComplete="username" required />
      <InputField
        label={t('signIn.password')}
        name="password"
        type="password"
        autoComplete="current-password"
        required
      />
      <Failure error={signIn.error} />
      <p>
        <button className="button primary">{t('signIn.title')}</button>
      </p>
    </form>
  );
}
