import { RECORD_KINDS, type RecordLine } from '@metroon/model';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useSearchParams } from 'wouter';
import { InputField, SelectField } from '../../desk/controls';
import { CheckField } from '../fields/plain-fields';
import { useSettled } from '../fields/record-search';
import { RestoreButton } from '../history/restore-button';
import { RecordList } from '../lists/record-list';

/**
 * Searches all the records in a person's scope. For archivists it starts empty, because their own records
 * are already listed above.
 */
export function RecordFinder({ startsEmpty }: { startsEmpty: boolean }): ReactElement {
  const { t } = useTranslation('editor');
  const [query, setQuery] = useSearchParams();
  const kind =
    RECORD_KINDS.find((one) => one === query.get('kind')) ?? (startsEmpty ? 'description' : 'institution');
  const typed = query.get('q') ?? '';
  const q = useSettled(typed.trim());
  const removed = query.has('removed');
  const filter = { ...(q && { q }), ...(removed && { removed }) };

  function set(name: string, value: string): void {
    const entries = Object.entries({ ...Object.fromEntries(query), [name]: value });
    setQuery(new URLSearchParams(entries.filter(([, given]) => given)), { replace: true });
  }

  function controls(line: RecordLine): ReactNode {
    if (removed) return <RestoreButton line={line} version={line.version} />;
    return kind === 'institution' && <Link href={`/hours/${line.id}`}>{t('home.hours')}</Link>;
  }

  return (
    <section className="panel stack">
      <h2>{t('home.find')}</h2>
      <div className="parts">
        <InputField
          type="search"
          label={t('home.words')}
          maxLength={200}
          value={typed}
          onChange={({ target }) => set('q', target.value)}
        />
        <SelectField
          label={t('fields.kind')}
          value={kind}
          onChange={({ target }) => set('kind', target.value)}
        >
          {RECORD_KINDS.map((one) => (
            <option key={one} value={one}>
              {t(`kinds.${one}`)}
            </option>
          ))}
        </SelectField>
        <CheckField
          label={t('home.removed')}
          value={removed}
          onChange={(on) => set('removed', on ? 'true' : '')}
        />
      </div>
      {(!startsEmpty || q || removed) && (
        <RecordList key={JSON.stringify([kind, filter])} kind={kind} filter={filter}>
          {controls}
        </RecordList>
      )}
    </section>
  );
}
