import { routeUrl } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useSearchParams } from 'wouter';
import { callApi } from '../desk/call-api';
import { InputField } from '../desk/controls';
import { Form, type FormValues } from '../desk/form';
import { useChange, useSession } from '../desk/use-api';
import { usePage } from '../page/page-context';
import { ChallengeForm } from './second-factor/challenge-form';
import { CodeOrFailure } from './second-factor/code-or-failure';

export function SignIn(): ReactElement {
  const { t } = useTranslation('desk');
  const { lang } = usePage();
  const [search] = useSearchParams();
  const offers = useSession()?.offers;
  const signIn = useChange(({ email = '', password = '', code }: FormValues) =>
    callApi('POST /session', { body: { email, password, code } }),
  );
  if (search.get('oidc') === 'code') return <ChallengeForm />;
  return (
    <Form className="stack panel doorway" onSend={(values) => signIn.mutate(values)}>
      <h1>{t('signIn.title')}</h1>
      <p className="muted">{t('signIn.lead')}</p>
      {search.get('oidc') === 'failed' && signIn.isIdle && (
        <p className="failure" role="alert">
          {t('signIn.oidcFailed')}
        </p>
      )}
      <InputField label={t('signIn.email')} name="email" type="email" autoComplete="username" required />
      <InputField
        label={t('signIn.password')}
        name="password"
        type="password"
        autoComplete="current-password"
        required
      />
      <CodeOrFailure error={signIn.error} />
      <button className="button primary" disabled={signIn.isPending}>
        {t('signIn.title')}
      </button>
      {offers?.oidc && (
        <a className="button" href={routeUrl('GET /session/oidc', { query: { lang } })}>
          {t('signIn.oidc')}
        </a>
      )}
      <p className="muted">
        <Link href="/reset">{t('signIn.forgotten')}</Link>
      </p>
      <p className="muted">{t('signIn.noAccount')}</p>
    </Form>
  );
}
