import type { ImportSettings } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { InputField, SelectField } from '../desk/controls';
import { CodeOptions } from './code-options';

export function ImportDefaults({
  settings: { lang = '', country = '', holder = '', draft = false },
  onChange,
}: {
  settings: ImportSettings;
  onChange: (part: ImportSettings) => void;
}): ReactElement {
  const { t } = useTranslation('upkeep');
  return (
    <section className="stack">
      <h2>{t('defaults.title')}</h2>
      <div className="upkeep-fields">
        <SelectField
          label={t('defaults.lang')}
          value={lang}
          onChange={({ target }) => onChange({ lang: target.value || undefined })}
        >
          <option value="">{t('defaults.infer')}</option>
          <CodeOptions type="language" />
        </SelectField>
        <SelectField
          label={t('web:facets.country')}
          value={country}
          onChange={({ target }) => onChange({ country: target.value || undefined })}
        >
          <option value="">{t('defaults.infer')}</option>
          <CodeOptions type="region" />
        </SelectField>
        <InputField
          label={t('defaults.holder')}
          help={t('defaults.holderHelp')}
          defaultValue={holder}
          onChange={({ target }) => onChange({ holder: target.value.trim() || undefined })}
        />
      </div>
      <label className="upkeep-check">
        <input
          type="checkbox"
          checked={draft}
          onChange={({ target }) => onChange({ draft: target.checked || undefined })}
        />
        {t('defaults.draft')}
      </label>
    </section>
  );
}
