import { textsIn, UNDETERMINED } from '@metroon/language';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Content } from '../draft/tidy';
import { ChoiceField } from '../fields/choice-fields';
import { useLanguages } from '../fields/vocabulary-fields';

/** The record's own language, beside the reader's or else one that it is already translated into. */
export function firstLanguages(record: Content, reader: string): string[] {
  const texts = textsIn([record.authorisedNames, record.title, record]);
  const own = [...texts.map(({ original }) => original), record.lang].find(
    (lang) => typeof lang === 'string' && lang !== UNDETERMINED,
  ) as string | undefined;
  const all = new Set([own ?? reader, reader, ...texts.flatMap((text) => Object.keys(text.texts))]);
  return [...all].filter((lang) => lang !== UNDETERMINED).slice(0, 2);
}

export function LanguagePair({
  languages: [first, second],
  onChange,
}: {
  languages: string[];
  onChange: (languages: string[]) => void;
}): ReactElement {
  const { t } = useTranslation('editor');
  const options = useLanguages();
  const set = (...pair: (string | undefined)[]): void =>
    onChange([...new Set(pair)].filter((one) => one !== undefined));
  return (
    <>
      <ChoiceField
        label={t('form.language')}
        options={options}
        value={first}
        onChange={(lang) => set(lang, second)}
      />
      <ChoiceField
        label={t('form.beside')}
        options={options}
        none="—"
        value={second}
        onChange={(lang) => set(first, lang)}
      />
    </>
  );
}
