import type { Confirmation } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useParams } from 'wouter';
import { callApi, type ApiError } from '../desk/call-api';
import { ConfirmationForm } from '../desk/confirmation-form';
import { Failure, Field, InputField, Loaded } from '../desk/controls';
import { EntryEssentials } from '../desk/entry-essentials';
import { Form, type FormValues } from '../desk/form';
import { useApi, useChange } from '../desk/use-api';
import { usePage } from '../page/page-context';
import { Shown } from '../page/shown';

function Correction({ recordId }: { recordId: string }): ReactElement {
  const { t } = useTranslation('upkeep');
  const send = useChange(({ message = '', email }: FormValues) =>
    callApi('POST /suggestions', {
      body: { type: 'correction', kind: 'institution', recordId, message, email },
    }),
  );
  if (send.isSuccess)
    return (
      <p className="success" role="status">
        {t('confirm.sent')}
      </p>
    );
  return (
    <Form onSend={(values) => send.mutate(values)}>
      <Field label={t('confirm.message')}>
        {(attributes) => (
          <textarea {...attributes} name="message" dir="auto" rows={4} maxLength={5000} required />
        )}
      </Field>
      <InputField label={t('confirm.email')} type="email" name="email" autoComplete="email" />
      <Failure error={send.error} />
      <div className="actions">
        <button className="button" disabled={send.isPending}>
          {t('confirm.send')}
        </button>
      </div>
    </Form>
  );
}

export function ConfirmPage(): ReactElement {
  const { t } = useTranslation('upkeep');
  const params = useParams<{ token: string }>();
  const { lang } = usePage();
  const [isConfirmed, setConfirmed] = useState(false);
  const entry = useApi('GET /confirmations/:token', { params }, { enabled: !isConfirmed });
  const confirm = useChange(async (query: Confirmation) => {
    await callApi('POST /confirmations/:token', { params, query }).catch((error: ApiError) => {
      if (error.status === 412) void entry.refetch();
      throw error;
    });
    setConfirmed(true);
  });
  return (
    <div className="stack upkeep upkeep-confirm">
      <h1>{t('confirm.title')}</h1>
      <Loaded query={entry}>
        {(view) => (
          <>
            <h2>
              <a href={view.url}>
                <Shown text={view.name} />
              </a>
            </h2>
            {view.wasMerged && <p className="caution">{t('confirm.merged')}</p>}
            <EntryEssentials entry={view} />
            {isConfirmed ? (
              <p className="success" role="status">
                {t('confirm.thanks')}
              </p>
            ) : (
              <>
                <ConfirmationForm entry={view} confirm={confirm} />
                <Correction recordId={view.id} />
              </>
            )}
          </>
        )}
      </Loaded>
      {entry.error && !entry.data && (
        <p>
          <a href={`/${lang}/`}>{t('confirm.search')}</a>
        </p>
      )}
    </div>
  );
}
