import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../desk/call-api';
import { Failure, InputField } from '../desk/controls';
import { Form, type FormValues } from '../desk/form';
import { useChange } from '../desk/use-api';
import { GrantFields, grantOf, type GrantChoice } from './grant-fields';
import { IssuedLinkNotice } from './issued-link';
import { LanguageField } from './language-field';

const BLANK: GrantChoice = { role: 'archivist', countries: [], regions: [], institutions: [] };

export function InvitationForm(): ReactElement {
  const { t } = useTranslation('desk');
  const [choice, setChoice] = useState(BLANK);
  const invite = useChange(({ email = '', lang }: FormValues) =>
    callApi('POST /accounts', { body: { email, lang, ...grantOf(choice) } }),
  );
  const send = (values: FormValues, form: HTMLFormElement): void =>
    invite.mutate(values, {
      onSuccess: () => {
        form.reset();
        setChoice(BLANK);
      },
    });
  return (
    <Form className="stack panel" aria-labelledby="invitation" onSend={send}>
      <h2 id="invitation">{t('people.invitation')}</h2>
      <InputField label={t('signIn.email')} name="email" type="email" autoComplete="off" required />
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
