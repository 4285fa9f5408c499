import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { SelectField } from '../desk/controls';
import { CountryField } from '../desk/country-field';
import { useRegions } from './use-scope-names';

export function RegionPicker({ onPick }: { onPick: (region: string) => void }): ReactElement {
  const { t, i18n } = useTranslation('desk');
  const [country, setCountry] = useState('');
  const regions = useRegions(country ? [country] : []).sort((a, b) =>
    a.label.text.localeCompare(b.label.text, i18n.language),
  );
  return (
    <>
      <CountryField
        label={t('people.regionsIn')}
        value={country}
        onChange={(event) => setCountry(event.target.value)}
      />
      {country && (
        <SelectField label={t('people.addRegion')} value="" onChange={(event) => onPick(event.target.value)}>
          <option value="">{t(regions.length > 0 ? 'common.choose' : 'common.noMatch')}</option>
          {regions.map(({ value, label }) => (
            <option key={value} value={value} lang={label.lang}>
              {label.text}
            </option>
          ))}
        </SelectField>
      )}
    </>
  );
}
