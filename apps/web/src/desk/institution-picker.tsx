import type { MergeableKind, RecordLine } from '@metroon/model';
import { useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Shown } from '../page/shown';
import { InputField, Loaded } from './controls';
import { useApi } from './use-api';

const MOST_MATCHES = 8;

/** Finds an institution, or a creator, in the user's scope. */
export function InstitutionPicker({
  kind = 'institution',
  label,
  onPick,
}: {
  kind?: MergeableKind;
  label: string;
  onPick: (institution: RecordLine) => void;
}): ReactElement {
  const { t } = useTranslation('desk');
  const input = useRef<HTMLInputElement>(null);
  const [words, setWords] = useState('');
  const q = words.trim();
  const matches = useApi(
    'GET /desk/records/:kind',
    { params: { kind }, query: { q, limit: MOST_MATCHES } },
    { enabled: q !== '' },
  );
  const pick = (institution: RecordLine): void => {
    onPick(institution);
    setWords('');
    input.current?.focus();
  };
  return (
    <div className="institution-picker">
      <InputField
        ref={input}
        label={label}
        placeholder={t('common.nameOrIdentifier')}
        type="search"
        maxLength={200}
        value={words}
        onChange={(event) => setWords(event.target.value)}
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
      <div aria-live="polite">
        {q !== '' && (
          <Loaded query={matches}>
            {({ items }) =>
              items.length === 0 ? (
                <p className="muted">{t('common.noMatch')}</p>
              ) : (
                <ul>
                  {items.map((item) => (
                    <li key={item.id}>
                      <button type="button" onClick={() => pick(item)}>
                        <Shown text={item.name} /> <bdi className="muted">{item.identifier}</bdi>
                      </button>
                    </li>
                  ))}
                </ul>
              )
            }
          </Loaded>
        )}
      </div>
    </div>
  );
}
