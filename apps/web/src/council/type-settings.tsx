import { codeName, directionOf, showText, textIn, type Text } from '@metroon/language';
import type { TypeView } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../desk/call-api';
import { Failure, InputField, SelectField } from '../desk/controls';
import { useChange } from '../desk/use-api';
import { SaveForm } from './save-form';
import { writtenText } from './written-text';

export function TypeSettings({ types, languages }: { types: TypeView[]; languages: string[] }): ReactElement {
  const { t, i18n } = useTranslation('council');
  const [code, setCode] = useState('');
  const [typed, setTyped] = useState<Text['texts']>({});
  const chosen = types.find((type) => type.code === code);
  const stored = chosen?.label;
  const texts = { ...stored?.texts, ...typed };
  const label = writtenText(texts, stored?.original ?? i18n.language);
  const save = useChange(async () => {
    // The server refuses a blank label, and says why.
    const body = { label: label ?? textIn(i18n.language, '') };
    const saved = await (code
      ? callApi('PUT /desk/vocabularies/types/:code', { params: { code }, body })
      : callApi('POST /desk/vocabularies/types', { body }));
    setCode(saved.code);
  });
  const remove = useChange(async () => {
    await callApi('DELETE /desk/vocabularies/types/:code', { params: { code } });
    setCode('');
    setTyped({});
    save.reset();
  });
  const removal = chosen?.builtIn === false && (
    <button type="button" className="button" disabled={remove.isPending} onClick={() => remove.mutate()}>
      {t('types.remove')}
    </button>
  );
  return (
    <SaveForm save={save} action={removal}>
      <SelectField
        label={t('web:facets.type')}
        value={code}
        onChange={({ target }) => {
          setCode(target.value);
          setTyped({});
          remove.reset();
        }}
      >
        <option value="">{t('types.new')}</option>
        {types.map((type) => (
          <option key={type.code} value={type.code}>
            {showText(type.label, i18n.language).text}
          </option>
        ))}
      </SelectField>
      <div className="settings-fields">
        {[...new Set([...languages, ...Object.keys(texts)])].map((lang) => (
          <InputField
            key={lang}
            label={codeName('language', lang, i18n.language)}
            lang={lang}
            dir={directionOf(lang)}
            maxLength={200}
            required={!label && lang === i18n.language}
            value={texts[lang] ?? ''}
            onChange={({ target }) => setTyped({ ...typed, [lang]: target.value })}
          />
        ))}
      </div>
      <Failure error={remove.error} />
    </SaveForm>
  );
}
