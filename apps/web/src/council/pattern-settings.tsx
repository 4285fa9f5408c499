import type { PatternView } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../desk/call-api';
import { InputField, SelectField } from '../desk/controls';
import { useChange } from '../desk/use-api';
import { SaveForm } from './save-form';

export function PatternSettings({ patterns }: { patterns: PatternView[] }): ReactElement {
  const { t } = useTranslation('council');
  const first = patterns.find(({ template }) => template) ?? patterns[0];
  const [country, setCountry] = useState(first?.country ?? '');
  const [typed, setTyped] = useState<string>();
  const template = typed ?? patterns.find((one) => one.country === country)?.template ?? '';
  const save = useChange(() =>
    callApi('PUT /desk/identifier-patterns', { body: { country, template: template || null } }),
  );
  if (!first) return <p>{t('patterns.noCountry')}</p>;
  return (
    <SaveForm save={save}>
      <p>{t('patterns.help')}</p>
      <div className="settings-fields">
        <SelectField
          label={t('web:facets.country')}
          value={country}
          onChange={({ target }) => {
            setCountry(target.value);
            setTyped(undefined);
          }}
        >
          {patterns.map((one) => (
            <option key={one.country} value={one.country}>
              {one.name.text}
              {one.template && `: \u2066${one.template}\u2069`}
            </option>
          ))}
        </SelectField>
        <InputField
          label={t('patterns.pattern')}
          help={t('patterns.marks')}
          dir="ltr"
          maxLength={40}
          placeholder={`${country}-###`}
          value={template}
          onChange={({ target }) => setTyped(target.value)}
        />
      </div>
    </SaveForm>
  );
}
