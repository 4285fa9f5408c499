import type { Text } from '@metroon/language';
import type { Authority } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { InputField } from '../../desk/controls';
import { isBlank } from '../draft/tidy';
import { CreatorSearch } from '../fields/creator-search';
import { TextField } from '../fields/text-field';
import { Fold } from '../fields/fold';
import { renamed, succeeded } from './name-change';

export function NameChangeForm({
  id,
  record,
  onChange,
}: {
  id: string;
  record: Authority;
  onChange: (record: Authority) => void;
}): ReactElement {
  const { t } = useTranslation('editor');
  const [year, setYear] = useState(() => String(new Date().getFullYear()));
  const [name, setName] = useState<Text>();
  const [isDone, setDone] = useState(false);

  function apply(changed: Authority): void {
    onChange(changed);
    setName(undefined);
    setDone(true);
  }

  return (
    <Fold title={<h2>{t('rename.title')}</h2>}>
      <div className="parts">
        <InputField
          label={t('rename.year')}
          inputMode="numeric"
          maxLength={4}
          value={year}
          onChange={({ target }) => setYear(target.value)}
        />
      </div>
      <fieldset className="text-field" disabled={!/^\d{4}$/.test(year)}>
        <div className="panel list-field">
          <p>{t('rename.same')}</p>
          <TextField label={t('rename.name')} value={name} onChange={setName} />
          <button
            type="button"
            className="button"
            disabled={isBlank(name)}
            onClick={() => name && apply(renamed(record, name, year))}
          >
            {t('rename.rename')}
          </button>
        </div>
        <div className="panel list-field">
          <p>{t('rename.other')}</p>
          <CreatorSearch
            label={t('rename.successor')}
            except={id}
            onPick={(successor) => apply(succeeded(record, successor, year))}
          />
        </div>
      </fieldset>
      <div role="status">{isDone && <p className="success">{t('rename.done')}</p>}</div>
    </Fold>
  );
}
