import { deskPath } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../desk/call-api';
import { Failure, InputField } from '../desk/controls';
import { Form, type FormValues } from '../desk/form';
import { useChange, useSession } from '../desk/use-api';
import { GrantLine } from './grant-line';
import { LanguageField } from './language-field';
import { PasswordForm } from './password-form';
import { PersonalData } from './personal-data';
import { SecondFactorSection } from './second-factor/second-factor-section';
import { SignOut } from './sign-out';
import { Tokens } from './tokens';

export function AccountPage(): ReactElement | null {
  const { t, i18n } = useTranslation('desk');
  const account = useSession()?.account;
  const save = useChange(({ name = '', lang = '' }: FormValues) =>
    callApi('PUT /profile', { body: { name, lang } }),
  );
  if (!account) return null;
  return (
    <div className="stack desk-column">
      <h1>{t('account.title')}</h1>
      <div>
        <bdi>{account.email}</bdi>
        <GrantLine account={account} />
      </div>
      <Form className="stack panel" onSend={(values) => save.mutate(values)} onChange={save.reset}>
        <InputField
          label={t('account.name')}
          name="name"
          autoComplete="name"
          dir="auto"
          maxLength={200}
          defaultValue={account.name ?? ''}
          required
        />
        <LanguageField chosen={account.lang} />
        <Failure error={save.error} />
        <p className="actions centred">
          <button className="button primary">{t('common.save')}</button>
          <span role="status">{save.isSuccess && t('common.saved')}</span>
        </p>
      </Form>
      <PasswordForm />
      <SecondFactorSection />
      <div className="actions">
        <SignOut className="button" />
      </div>
      <Tokens />
      <section className="stack desk-section">
        <h2>{t('personalData.title')}</h2>
        <PersonalData account={account} onErased={() => location.assign(deskPath(i18n.language))} />
      </section>
    </div>
  );
}
