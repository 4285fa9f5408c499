import type { ReviewRule, ReviewRuleView } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../desk/call-api';
import { Failure, Loaded } from '../desk/controls';
import { CountryField } from '../desk/country-field';
import { Form } from '../desk/form';
import { InstitutionPicker } from '../desk/institution-picker';
import { useApi, useChange, useSession } from '../desk/use-api';
import { Shown } from '../page/shown';
import { QueueTabs } from './queue-tabs';

function Rule({
  rule,
  onChange,
}: {
  rule: ReviewRuleView;
  onChange: (rule: ReviewRule) => void;
}): ReactElement {
  const { t } = useTranslation('desk');
  const { scope, value, name, review } = rule;
  const id = `rule-${scope}-${value}`;
  return (
    <li className="desk-row">
      <label id={`${id}-name`} htmlFor={id}>
        <Shown text={name} />
      </label>
      <div className="actions">
        <select
          id={id}
          value={String(review)}
          onChange={(event) => onChange({ scope, value, review: event.target.value === 'true' })}
        >
          <option value="true">{t('rules.review')}</option>
          <option value="false">{t('rules.direct')}</option>
        </select>
        <button
          className="button"
          aria-describedby={`${id}-name`}
          onClick={() => onChange({ scope, value, review: null })}
        >
          {t('common.remove')}
        </button>
      </div>
    </li>
  );
}

export function RulesPage(): ReactElement {
  const { t } = useTranslation('desk');
  const account = useSession()?.account;
  const countries = account?.role === 'admin' ? undefined : account?.countries;
  const rules = useApi('GET /desk/review-rules');
  const save = useChange((rule: ReviewRule) => callApi('PUT /desk/review-rules', { body: rule }));
  return (
    <div className="stack desk-column-wide">
      <QueueTabs current="rules" />
      <p>{t('rules.lead')}</p>
      <Loaded query={rules}>
        {({ items }) => (
          <ul className="desk-rows">
            {items.map((rule) => (
              <Rule key={rule.scope + rule.value} rule={rule} onChange={save.mutate} />
            ))}
          </ul>
        )}
      </Loaded>
      <Failure error={save.error} />
      <p role="status" className="visually-hidden">
        {save.isSuccess && t('common.saved')}
      </p>
      <section className="stack panel">
        <h2>{t('rules.add')}</h2>
        {countries?.length !== 0 && (
          <Form
            className="joined-controls"
            onSend={({ value = '' }) => save.mutate({ scope: 'country', value, review: true })}
          >
            <CountryField label={t('rules.country')} name="value" only={countries} required />
            <button className="button">{t('common.add')}</button>
          </Form>
        )}
        <InstitutionPicker
          label={t('rules.institution')}
          onPick={({ id }) => save.mutate({ scope: 'institution', value: id, review: true })}
        />
      </section>
    </div>
  );
}
