import { deskPath, SHORTEST_PASSWORD, type LinkView } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useParams } from 'wouter';
import { callApi } from '../desk/call-api';
import { InputField, Loaded } from '../desk/controls';
import { Form, type FormValues } from '../desk/form';
import { useApi, useChange } from '../desk/use-api';
import { usePage } from '../page/page-context';
import { CodeOrFailure } from './second-factor/code-or-failure';

function OtherWaysIn(): ReactElement {
  const { t } = useTranslation('desk');
  return (
    <p className="muted">
      <Link href="/">{t('signIn.title')}</Link> · <Link href="/reset">{t('signIn.forgotten')}</Link>
    </p>
  );
}

function Acceptance({ token, link }: { token: string; link: LinkView }): ReactElement {
  const { t } = useTranslation('desk');
  const { lang } = usePage();
  const [showsPassword, setShowsPassword] = useState(false);
  const accept = useChange(({ email, name, password = '', code }: FormValues) =>
    callApi('POST /links/:token', { params: { token }, body: { email, name, password, code } }).then(() =>
      location.replace(deskPath(lang)),
    ),
  );
  return (
    <Form onSend={(values) => accept.mutate(values)}>
      {link.purpose !== 'reset' && <p className="muted">{t(`welcome.${link.purpose}Lead`)}</p>}
      <InputField
        label={t('signIn.email')}
        name="email"
        type="email"
        autoComplete="username"
        defaultValue={link.email ?? ''}
        readOnly={link.email !== null}
        required
      />
      {link.purpose !== 'reset' && (
        <InputField
          label={t('account.name')}
          name="name"
          autoComplete="name"
          dir="auto"
          maxLength={200}
          defaultValue={link.name ?? ''}
          required
        />
      )}
      <InputField
        label={t('welcome.password')}
        help={t('welcome.passwordHelp', { number: SHORTEST_PASSWORD })}
        name="password"
        type={showsPassword ? 'text' : 'password'}
        autoComplete="new-password"
        minLength={SHORTEST_PASSWORD}
        required
      />
      <label className="tick">
        <input type="checkbox" onChange={(event) => setShowsPassword(event.target.checked)} />
        {t('welcome.show')}
      </label>
      <CodeOrFailure error={accept.error} />
      {/* The link is also spent after a try that set the password and whose answer was lost. */}
      {accept.error?.status === 410 && <OtherWaysIn />}
      <button className="button primary" disabled={accept.isPending || accept.isSuccess}>
        {t('welcome.finish')}
      </button>
    </Form>
  );
}

export function WelcomePage(): ReactElement {
  const { t } = useTranslation('desk');
  const { token } = useParams<{ token: string }>();
  const link = useApi('GET /links/:token', { params: { token } });
  return (
    <div className="stack panel doorway">
      <h1>{t(`welcome.${link.data?.purpose ?? 'invitation'}`)}</h1>
      <Loaded query={link}>{(view) => <Acceptance token={token} link={view} />}</Loaded>
      {link.isError && !link.data && <OtherWaysIn />}
    </div>
  );
}
