import { codeName, namedCodes, twoLetterLanguages } from '@metroon/language';
import type { EditorChoices } from '@metroon/model';
import { useMemo, type ReactElement } from 'react';
import { useApi } from '../../desk/use-api';
import { usePage } from '../../page/page-context';
import { ChoiceField, severalOf, type Options } from './choice-fields';
import type { ControlProps } from './control';

const LANGUAGES = [...twoLetterLanguages(), 'grc', 'ota', 'cu', 'lad', 'fro', 'enm', 'gmh', 'syc', 'cop'];
const SCRIPTS =
  'Latn Latf Grek Cyrl Cyrs Glag Arab Hebr Armn Geor Syrc Copt Ethi Tfng Deva Beng Taml Thai Tibt Hans Hant Jpan Kore Cans Brai'.split(
    ' ',
  );

function useNamed(type: 'language' | 'script', codes: string[]): Options {
  const { lang } = usePage();
  return useMemo(
    () => ({
      values: namedCodes(type, codes, lang).map(({ code }) => code),
      nameOf: (code) => codeName(type, code, lang),
    }),
    [lang, type, codes],
  );
}

function useTerms(vocabulary: keyof EditorChoices): Options {
  const terms = useApi('GET /desk/choices').data?.[vocabulary] ?? [];
  const names = new Map(terms.map(({ value, label }) => [value, label.text]));
  return { values: [...names.keys()], nameOf: (code) => names.get(code) ?? code };
}

export const useLanguages = (): Options => useNamed('language', LANGUAGES);
const useScripts = (): Options => useNamed('script', SCRIPTS);
const useTypes = (): Options => useTerms('types');

export const LanguagesField = severalOf(useLanguages);
export const ScriptsField = severalOf(useScripts);
export const TypesField = severalOf(useTypes);

export function CountryField(props: ControlProps<string>): ReactElement {
  return <ChoiceField {...props} options={useTerms('countries')} none="—" />;
}
