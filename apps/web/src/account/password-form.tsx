import { SHORTEST_PASSWORD } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../desk/call-api';
import { Failure, InputField } from '../desk/controls';
import { Form, type FormValues } from '../desk/form';
import { useChange } from '../desk/use-api';

export function PasswordForm(): ReactElement {
  const { t } = useTranslation('desk');
  const save = useChange(({ current = '', password = '' }: FormValues) =>
    callApi('PUT /profile/password', { body: { current, password } }),
  );
  return (
    <Form className="stack panel" onSend={(values) => save.mutate(values)} onChange={save.reset}>
      <InputField
        label={t('account.currentPassword')}
        name="current"
        type="password"
        autoComplete="current-password"
        required
      />
      <InputField
        label={t('welcome.password')}
        help={t('welcome.passwordHelp', { number: SHORTEST_PASSWORD })}
        name="password"
        type="password"
        autoComplete="new-password"
        minLength={SHORTEST_PASSWORD}
        required
      />
      <Failure error={save.error} />
      <p className="actions centred">
        <button className="button">{t('reset.title')}</button>
        <span role="status">{save.isSuccess && t('common.saved')}</span>
      </p>
    </Form>
  );
}
