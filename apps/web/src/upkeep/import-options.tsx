import type { ImportSettings } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { InputField, SelectField } from '../desk/controls';

const ENCODINGS = [
  ...[0, 1, 2, 3, 4, 5, 6, 7, 8].map((page) => `windows-125${page}`),
  ...[1, 2, 5, 6, 7, 8, 9, 15].map((part) => `ISO-8859-${part}`),
  ...['KOI8-R', 'macintosh', 'cp850', 'Shift_JIS', 'EUC-JP', 'EUC-KR', 'GB18030', 'Big5'],
];

export function ImportOptions({
  settings,
  onChange,
}: {
  settings: ImportSettings;
  onChange: (part: ImportSettings) => void;
}): ReactElement {
  const { t } = useTranslation('upkeep');
  const { source = '', encoding = '', publishInternal = false } = settings;
  const [startsOpen] = useState(source !== '' || encoding !== '' || publishInternal);
  return (
    <details className="upkeep-options" open={startsOpen}>
      <summary>{t('options.title')}</summary>
      <div className="stack">
        <div className="upkeep-fields">
          <InputField
            label={t('options.source')}
            help={t('options.sourceHelp')}
            maxLength={200}
            defaultValue={source}
            onChange={({ target }) => onChange({ source: target.value.trim() || undefined })}
          />
          <SelectField
            label={t('options.encoding')}
            value={encoding}
            onChange={({ target }) => onChange({ encoding: target.value || undefined })}
          >
            <option value="">{t('defaults.infer')}</option>
            {ENCODINGS.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </SelectField>
        </div>
        <label className="upkeep-check">
          <input
            type="checkbox"
            checked={publishInternal}
            onChange={({ target }) => onChange({ publishInternal: target.checked || undefined })}
          />
          {t('options.publishInternal')}
        </label>
      </div>
    </details>
  );
}
