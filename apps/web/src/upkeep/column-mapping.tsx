import type { ImportSettings, UploadColumn } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';
import { CodeOptions } from './code-options';

type Choice = NonNullable<ImportSettings['columns']>[number];

const UNMAPPED = 'unmapped';
const WITHOUT_LANGUAGE = new Set([
  UNMAPPED,
  'key',
  'identifier',
  'isil',
  'aliases',
  'culture',
  'postalCode',
  'latitude',
  'longitude',
  'email',
  'phone',
  'fax',
  'website',
]);
const LABEL_GROUPS = [
  'upkeep:fields',
  ...['isdiah', 'contactKinds', 'relations', 'facts'].map((group) => `standards:${group}`),
];

export function ColumnMapping({
  columns,
  fields,
  chosen,
  onChange,
}: {
  columns: UploadColumn[];
  /** Each with its label in the reader's language, where the standards have none. */
  fields: Record<string, string>;
  chosen: Choice[];
  onChange: (chosen: Choice[]) => void;
}): ReactElement {
  const { t } = useTranslation('upkeep');
  const { lang: readerLang } = usePage();
  const options = Object.entries(fields)
    .map(([field, label]) => ({
      field,
      label: t(
        LABEL_GROUPS.map((group) => `${group}.${field}`),
        { defaultValue: label },
      ),
    }))
    .sort((a, b) => a.label.localeCompare(b.label, readerLang))
    .map(({ field, label }) => (
      <option key={field} value={field}>
        {label}
      </option>
    ));
  const choose = (choice: Choice): void =>
    onChange([...chosen.filter(({ header }) => header !== choice.header), choice]);
  return (
    <section className="stack">
      <h2>{t('columns.title')}</h2>
      <ul className="upkeep-list upkeep-columns">
        {columns.map((column) => {
          const { header, example } = column;
          const { field = UNMAPPED, lang } = chosen.find((one) => one.header === header) ?? column;
          return (
            <li key={header}>
              <div>
                <strong>
                  <bdi>{header}</bdi>
                </strong>
                <small className="muted" dir="auto">
                  {example}
                </small>
              </div>
              <select
                aria-label={t('columns.field', { header })}
                value={field}
                onChange={({ target }) => choose({ header, field: target.value, lang })}
              >
                <option value={UNMAPPED}>{t('columns.unmapped')}</option>
                {options}
              </select>
              {!WITHOUT_LANGUAGE.has(field) && (
                <select
                  aria-label={t('columns.lang', { header })}
                  value={lang ?? ''}
                  onChange={({ target }) => choose({ header, field, lang: target.value || undefined })}
                >
                  <option value="">{t('columns.rowLang')}</option>
                  {lang && lang.length > 2 && <option>{lang}</option>}
                  <CodeOptions type="language" />
                </select>
              )}
            </li>
          );
        })}
      </ul>
    </section>
  );
}
