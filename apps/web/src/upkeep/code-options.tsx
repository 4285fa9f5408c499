import { namedCodes, twoLetterCountries, twoLetterLanguages } from '@metroon/language';
import { useMemo, type ReactElement } from 'react';
import { usePage } from '../page/page-context';

const CODES = { language: twoLetterLanguages(), region: twoLetterCountries() };

/** Every language or country that has a two-letter code, by its name. */
export function CodeOptions({ type }: { type: keyof typeof CODES }): ReactElement[] {
  const { lang } = usePage();
  return useMemo(
    () =>
      namedCodes(type, CODES[type], lang).map(({ code, name }) => (
        <option key={code} value={code}>
          {name}
        </option>
      )),
    [type, lang],
  );
}
