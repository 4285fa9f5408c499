import { codeName, directionOf } from '@metroon/language';
import type { SiteView } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../desk/call-api';
import { Field, InputField, SelectField } from '../desk/controls';
import { useChange } from '../desk/use-api';
import { SaveForm } from './save-form';
import { writtenText } from './written-text';

export function SiteSettings({ site }: { site: SiteView }): ReactElement {
  const { t, i18n } = useTranslation('council');
  const [lang, setLang] = useState(i18n.language);
  const [names, setNames] = useState(site.name?.texts ?? {});
  const [abouts, setAbouts] = useState(site.about?.texts ?? {});
  const [languages, setLanguages] = useState(site.languages);
  const save = useChange(() =>
    callApi('PUT /site', {
      body: {
        name: writtenText(names, site.name?.original ?? i18n.language),
        about: writtenText(abouts, site.about?.original ?? i18n.language),
        languages,
      },
    }),
  );
  const nameOf = (tag: string): string => codeName('language', tag, i18n.language);
  const written = { lang, dir: directionOf(lang) };
  return (
    <SaveForm save={save}>
      <fieldset className="offered-languages">
        <legend>{t('site.languages')}</legend>
        {site.installed.map((tag) => (
          <label key={tag}>
            <input
              type="checkbox"
              checked={languages.includes(tag)}
              required={languages.length === 0}
              onChange={({ target }) =>
                setLanguages(target.checked ? [...languages, tag] : languages.filter((one) => one !== tag))
              }
            />
            {nameOf(tag)}
          </label>
        ))}
      </fieldset>
      <div className="settings-fields">
        <SelectField
          label={t('site.textLanguage')}
          value={lang}
          onChange={({ target }) => setLang(target.value)}
        >
          {site.installed.map((tag) => (
            <option key={tag} value={tag}>
              {nameOf(tag)}
            </option>
          ))}
        </SelectField>
        <InputField
          label={t('site.name')}
          {...written}
          maxLength={80}
          value={names[lang] ?? ''}
          onChange={({ target }) => setNames({ ...names, [lang]: target.value })}
        />
      </div>
      <Field label={t('web:about.title')} help={t('site.aboutHelp')}>
        {(attributes) => (
          <textarea
            {...attributes}
            {...written}
            rows={6}
            maxLength={20_000}
            value={abouts[lang] ?? ''}
            onChange={({ target }) => setAbouts({ ...abouts, [lang]: target.value })}
          />
        )}
      </Field>
    </SaveForm>
  );
}
