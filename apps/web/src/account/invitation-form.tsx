import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../desk/call-api';
import { Failure, InputField } from '../desk/controls';
import { ExistingAccountNotice } from '../desk/existing-account';
import { Form, type FormValues } from '../desk/form';
import { useApi, useChange } from '../desk/use-api';
import { GrantFields, grantOf, type GrantChoice } from './grant-fields';
import { IssuedLinkNotice } from './issued-link';
import { LanguageField } from './language-field';

const BLANK: GrantChoice = { role: 'archivist', countries: [], regions: [], institutions: [] };

export function InvitationForm(): ReactElement {
  const { t } = useTranslation('desk');
  const [choice, setChoice] = useState(BLANK);
  const [typed, setTyped] = useState('');
  const existing = useApi('GET /accounts').data?.items.find(
    ({ email }) => email === typed.trim().toLowerCase(),
  );
  const invite = useChange(({ email = '', lang }: FormValues) =>
    callApi('POST /accounts', { body: { email, lang, ...grantOf(choice) } }),
  );
  const send = (values: FormValues, form: HTMLFormElement): void =>
    invite.mutate(values, {
      onSuccess: () => {
        form.reset();
        setChoice(BLANK);
        setTyped('');
      },
    });
  return (
    <Form className="stack panel" aria-labelledby="invitation" onSend={send}>
      <h2 id="invitation">{t('people.invitation')}</h2>
      <InputField
        label={t('signIn.email')}
        name="email"
        type="email"
        autoComplete="off"
        required
        onChange={({ target }) => setTyped(target.value)}
      />
      <div aria-live="polite">
        {existing && (
          <ExistingAccountNotice account={{ ...existing, mayInvite: existing.role === choice.role }} />
        )}
      </div>
      <GrantFields choice={choice} onChange={setChoice} />
      <LanguageField />
      <Failure error={invite.error} />
      <p>
        <button className="button primary" disabled={invite.isPending}>
          {t('people.invite')}
        </button>
      </p>
      {invite.data?.account.accepted && !invite.data.link ? (
        <p className="success" role="alert">
          {t('people.joined', { email: invite.data.account.email })}
        </p>
      ) : (
        invite.data && <IssuedLinkNotice issued={invite.data} />
      )}
    </Form>
  );
}
