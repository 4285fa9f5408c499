import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../desk/call-api';
import { Failure, InputField, Loaded } from '../desk/controls';
import { CopyField } from '../desk/copy-field';
import { Day } from '../desk/day';
import { Form, type FormValues } from '../desk/form';
import { useApi, useChange } from '../desk/use-api';

export function Tokens(): ReactElement {
  const { t } = useTranslation('desk');
  const tokens = useApi('GET /tokens');
  const create = useChange(({ label = '' }: FormValues) => callApi('POST /tokens', { body: { label } }));
  const revoke = useChange((id: string) => callApi('DELETE /tokens/:id', { params: { id } }));
  return (
    <section className="stack desk-section">
      <h2>{t('tokens.title')}</h2>
      <p className="muted">{t('tokens.lead')}</p>
      <Loaded query={tokens}>
        {({ items }) => (
          <ul className="desk-rows">
            {items.map(({ id, label, createdAt }) => (
              <li key={id} className="desk-row">
                <div>
                  <bdi id={`token-${id}`}>{label}</bdi>
                  <p className="muted">
                    <Day of={createdAt} />
                  </p>
                </div>
                <button className="button" aria-describedby={`token-${id}`} onClick={() => revoke.mutate(id)}>
                  {t('tokens.revoke')}
                </button>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
      {create.data?.secret && revoke.variables !== create.data.id && (
        <CopyField label={t('tokens.secret')} help={t('tokens.secretHelp')} value={create.data.secret} />
      )}
      <Failure error={create.error ?? revoke.error} />
      <Form
        className="joined-controls"
        onSend={(values, form) => create.mutate(values, { onSuccess: () => form.reset() })}
      >
        <InputField label={t('tokens.label')} name="label" dir="auto" maxLength={200} required />
        <button className="button" disabled={create.isPending}>
          {t('tokens.create')}
        </button>
      </Form>
    </section>
  );
}
