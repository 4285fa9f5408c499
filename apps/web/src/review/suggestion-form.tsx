import type { RecordKind, Suggestion } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../desk/call-api';
import { Failure, Field, InputField } from '../desk/controls';
import { CountryField } from '../desk/country-field';
import { Form, type FormValues } from '../desk/form';
import { useChange } from '../desk/use-api';

type Subject = { type: 'missing' } | { type: 'claim' | 'correction'; kind: RecordKind; recordId: string };

/** People write a web address without its scheme. */
const withScheme = (address: string): string => (address.includes('://') ? address : `https://${address}`);

function suggestionOf(subject: Subject, values: FormValues): Suggestion {
  const { name, email, message } = values;
  if (subject.type === 'missing') {
    const { institution = '', country = '', city } = values;
    const website = values.website && withScheme(values.website.trim());
    return { type: 'missing', institution, country, city, website, message, name, email };
  }
  const { type, kind, recordId } = subject;
  return type === 'claim'
    ? { type, recordId, message: message ?? '', name, email: email ?? '' }
    : { type, kind, recordId, message: message ?? '', name, email };
}

function MissingFields(): ReactElement {
  const { t } = useTranslation('desk');
  return (
    <>
      <InputField label={t('suggest.institution')} name="institution" dir="auto" maxLength={500} required />
      <CountryField label={t('web:facets.country')} name="country" required />
      <InputField
        label={t('common.optional', { label: t('fields.city') })}
        name="city"
        dir="auto"
        maxLength={200}
      />
      <InputField
        label={t('common.optional', { label: t('standards:contactKinds.website') })}
        name="website"
        inputMode="url"
        dir="ltr"
        maxLength={490}
      />
    </>
  );
}

export function SuggestionForm({ subject }: { subject: Subject }): ReactElement {
  const { t } = useTranslation('desk');
  const { type } = subject;
  const send = useChange((values: FormValues) =>
    callApi('POST /suggestions', { body: suggestionOf(subject, values) }),
  );
  const isClaim = type === 'claim';
  const senderLabel = (label: string): string => (isClaim ? label : t('common.optional', { label }));
  if (send.isSuccess) {
    return (
      <p className="success" role="alert">
        {t('suggest.thanks')}
      </p>
    );
  }
  return (
    <Form onSend={(values) => send.mutate(values)}>
      <p className="muted">{t(isClaim ? 'suggest.claimLead' : 'suggest.lead')}</p>
      {type === 'missing' && <MissingFields />}
      <Field
        label={t(`suggest.messages.${type}`)}
        help={type === 'missing' ? t('suggest.holdingsHelp') : undefined}
      >
        {(attributes) => (
          <textarea
            {...attributes}
            name="message"
            dir="auto"
            rows={4}
            maxLength={5000}
            required={type !== 'missing'}
          />
        )}
      </Field>
      <InputField
        label={senderLabel(t('account.name'))}
        name="name"
        autoComplete="name"
        dir="auto"
        maxLength={200}
        required={isClaim}
      />
      <InputField
        label={senderLabel(t('signIn.email'))}
        help={t('suggest.private')}
        name="email"
        type="email"
        autoComplete="email"
        required={isClaim}
      />
      <Failure error={send.error} />
      <button className="button primary" disabled={send.isPending}>
        {t('suggest.send')}
      </button>
    </Form>
  );
}
