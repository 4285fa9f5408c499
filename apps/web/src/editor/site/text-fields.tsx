import { directionOf, languageName, type Text } from '@metroon/language';
import type { ReactElement } from 'react';
import { Field } from '../../desk/controls';
import { usePage } from '../../page/page-context';
import { useFaults } from '../fields/fault-context';

function withVersion(text: Text | undefined, lang: string, value: string): Text | undefined {
  const texts = Object.fromEntries(
    Object.entries({ ...text?.texts, [lang]: value }).filter(([, one]) => one),
  );
  const original = text && text.original in texts ? text.original : Object.keys(texts)[0];
  const outdated = text?.outdated?.filter((one) => one !== lang && one !== original);
  return original ? { original, texts, ...(outdated?.length && { outdated }) } : undefined;
}

/** One text in each of the languages being edited. Its other languages are kept. */
export function TextFields({
  label,
  text,
  languages,
  required,
  onChange,
}: {
  label: string;
  text: Text | undefined;
  languages: string[];
  /** In any one language. */
  required?: boolean;
  onChange: (text: Text | undefined) => void;
}): ReactElement {
  const { lang: reader } = usePage();
  const isRefused = useFaults().some((path) => path.at(-1) === 'text');
  return (
    <div className="site-columns">
      {languages.map((lang) => (
        <Field key={lang} label={`${label} (${languageName(lang, reader)})`}>
          {(attributes) => (
            <textarea
              {...attributes}
              rows={2}
              required={required && !text}
              aria-invalid={(required && !text && isRefused) || undefined}
              lang={lang}
              dir={directionOf(lang)}
              value={text?.texts[lang] ?? ''}
              onChange={({ target }) => onChange(withVersion(text, lang, target.value))}
            />
          )}
        </Field>
      ))}
    </div>
  );
}
