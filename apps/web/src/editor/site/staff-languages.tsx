import { languageName, namedCodes, twoLetterLanguages } from '@metroon/language';
import { useMemo, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { SelectField } from '../../desk/controls';
import { usePage } from '../../page/page-context';
import { Action, Group, Remove } from './form-parts';

export function StaffLanguages({
  tags,
  onChange,
}: {
  tags: string[];
  onChange: (tags: string[]) => void;
}): ReactElement {
  const { t } = useTranslation('siteEditor');
  const { lang } = usePage();
  const [chosen, setChosen] = useState('');
  const options = useMemo(() => namedCodes('language', twoLetterLanguages(), lang), [lang]);
  const add = (): void => {
    onChange([...new Set([...tags, chosen])]);
    setChosen('');
  };
  return (
    <Group legend={t('web:visit.staffLanguages')}>
      <ul className="actions">
        {tags.map((tag) => (
          <li key={tag} className="site-check">
            {languageName(tag, lang)}
            <Remove
              what={languageName(tag, lang)}
              onClick={() => onChange(tags.filter((one) => one !== tag))}
            />
          </li>
        ))}
      </ul>
      <div className="site-row">
        <SelectField
          label={t('facts.language')}
          value={chosen}
          onChange={({ target }) => setChosen(target.value)}
        >
          <option value="" />
          {options.map(({ code: tag, name }) => (
            <option key={tag} value={tag}>
              {name}
            </option>
          ))}
        </SelectField>
        <Action disabled={!chosen} onClick={add}>
          {t('facts.addLanguage')}
        </Action>
      </div>
    </Group>
  );
}
