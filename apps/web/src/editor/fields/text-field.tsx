import { directionOf, languageName, type Text } from '@metroon/language';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Field } from '../../desk/controls';
import { usePage } from '../../page/page-context';
import { useForm } from './form-context';
import { ChoiceField } from './choice-fields';
import { Caption, type ControlProps } from './control';
import { useInvalid } from './fault-context';
import { useLanguages } from './vocabulary-fields';

function withoutFlag({ outdated, ...text }: Text, lang: string): Text {
  const others = outdated?.filter((one) => one !== lang) ?? [];
  return others.length > 0 ? { ...text, outdated: others } : text;
}

/** An emptied original stays the original, since it is usually about to be typed again. */
function reworded(text: Text | undefined, lang: string, words: string): Text {
  const before = text && Object.keys(text.texts).length > 0 ? text : { original: lang, texts: {} };
  const { [lang]: replaced, ...others } = before.texts;
  return withoutFlag({ ...before, texts: words.trim() ? { ...others, [lang]: words } : others }, lang);
}

/** A translation becomes the original. A language that has no text yet takes over the original's words. */
function withOriginal(text: Text, original: string): Text {
  const { [text.original]: words = '', ...others } = text.texts;
  const texts = original in text.texts ? text.texts : { ...others, [original]: words };
  return withoutFlag({ ...text, original, texts }, original);
}

function OriginalLanguage({ label, value, onChange }: ControlProps<Text> & { value: Text }): ReactElement {
  const { t } = useTranslation('desk');
  return (
    <div className="original-language" role="group" aria-label={label}>
      <ChoiceField
        label={t('fields.original')}
        options={useLanguages()}
        value={value.original}
        onChange={(lang) => lang && onChange(withOriginal(value, lang))}
      />
    </div>
  );
}

export function TextField({
  label,
  bare,
  value,
  onChange,
  long,
}: ControlProps<Text> & { long?: boolean }): ReactElement {
  const { t } = useTranslation('editor');
  const { languages, choosesOriginals } = useForm();
  const reader = usePage().lang;
  const isInvalid = useInvalid();
  const Input = long ? 'textarea' : 'input';
  const unseen = value ? [value.original, ...(value.outdated ?? [])] : [];
  return (
    <div className="text-field">
      {[...new Set([...languages, ...unseen])].map((lang) => (
        <Field
          key={lang}
          label={
            <>
              <Caption label={label} bare={bare} />{' '}
              <span className="muted">({languageName(lang, reader)})</span>
            </>
          }
          help={
            value?.outdated?.includes(lang) && (
              <span className="outdated">
                {t('form.outdated')}
                <button type="button" className="button" onClick={() => onChange(withoutFlag(value, lang))}>
                  {t('form.stillRight')}
                </button>
              </span>
            )
          }
        >
          {(attributes) => (
            <Input
              {...attributes}
              aria-invalid={isInvalid}
              lang={lang}
              dir={directionOf(lang)}
              value={value?.texts[lang] ?? ''}
              onChange={({ target }) => onChange(reworded(value, lang, target.value))}
            />
          )}
        </Field>
      ))}
      {choosesOriginals && value?.texts[value.original] && (
        <OriginalLanguage label={label} value={value} onChange={onChange} />
      )}
    </div>
  );
}

export function ProseField(props: ControlProps<Text>): ReactElement {
  return <TextField {...props} long />;
}
