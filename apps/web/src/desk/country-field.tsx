import { useMemo, type ComponentProps, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { SelectField } from './controls';

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
/** Unicode's codes for what is not a country in ISO 3166-1. */
const NOT_COUNTRIES = /^(AC|CP|CQ|DG|EA|EU|EZ|IC|QO|TA|UN|XA|XB|ZZ)$/;

function countriesIn(lang: string): { code: string; name: string }[] {
  const names = new Intl.DisplayNames([lang, 'en'], { type: 'region', fallback: 'none' });
  return LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
    .filter((code) => !NOT_COUNTRIES.test(code) && new Intl.Locale(`en-${code}`).region === code)
    .map((code) => ({ code, name: names.of(code) ?? '' }))
    .filter(({ name }) => name)
    .sort((a, b) => a.name.localeCompare(b.name, lang));
}

/** A choice among all countries, or `only` some. */
export function CountryField({
  only,
  ...select
}: ComponentProps<typeof SelectField> & { only?: string[] }): ReactElement {
  const { t, i18n } = useTranslation('desk');
  const countries = useMemo(() => countriesIn(i18n.language), [i18n.language]);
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
