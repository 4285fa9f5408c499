import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { SelectField } from '../desk/controls';
import { usePage } from '../page/page-context';

export function LanguageField({ chosen }: { chosen?: string }): ReactElement {
  const { t } = useTranslation('desk');
  const { lang, languages } = usePage();
  const offered = languages.find(({ tag }) => tag === chosen)?.tag ?? lang;
  return (
    <SelectField label={t('account.language')} name="lang" defaultValue={offered}>
      {languages.map(({ tag, name }) => (
        <option key={tag} value={tag} lang={tag}>
          {name}
        </option>
      ))}
    </SelectField>
  );
}
