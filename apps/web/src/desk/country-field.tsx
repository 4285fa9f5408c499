import { namedCodes, twoLetterCountries } from '@metroon/language';
import { useMemo, type ComponentProps, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { SelectField } from './controls';

/** A choice among all countries, or `only` some. */
export function CountryField({
  only,
  ...select
}: ComponentProps<typeof SelectField> & { only?: string[] }): ReactElement {
  const { t, i18n } = useTranslation('desk');
  const countries = useMemo(() => namedCodes('region', twoLetterCountries(), i18n.language), [i18n.language]);
  return (
    <SelectField {...select}>
      <option value="">{t('common.choose')}</option>
      {countries
        .filter(({ code }) => only?.includes(code) ?? true)
        .map(({ code, name }) => (
          <option key={code} value={code}>
            {name}
          </option>
        ))}
    </SelectField>
  );
}
