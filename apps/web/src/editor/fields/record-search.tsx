import type { ShownText } from '@metroon/language';
import type { Link } from '@metroon/model';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Failure, InputField } from '../../desk/controls';
import { useApi } from '../../desk/use-api';
import { Joined, Shown } from '../../page/shown';

const PAUSE_MS = 250;

/** What the lists of institutions, creators and the desk's records have in common, and what tells namesakes apart. */
export interface Found extends Link {
  identifier?: string | null;
  datesText?: string | null;
  city?: ShownText | null;
}

/** `value`, once it has stopped changing. */
export function useSettled(value: string): string {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

/** Picks a record from the list at `path`. `children` offers other things to do with the words typed. */
export function RecordSearch<Item extends Found>({
  label,
  path,
  filter,
  except,
  onPick,
  children,
}: {
  label: string;
  path: string;
  filter?: Record<string, string>;
  except?: string;
  onPick: (item: Item) => void;
  children?: (words: string, clear: () => void) => ReactNode;
}): ReactElement {
  const { t } = useTranslation('editor');
  const [typed, setTyped] = useState('');
  const q = useSettled(typed.trim());
  const { data, error } = useApi<{ items: Item[] }>(
    `${path}?${new URLSearchParams({ ...filter, q, limit: '8' })}`,
    q !== '',
  );
  const items = data?.items.filter(({ id }) => id !== except);
  const clear = (): void => setTyped('');
  return (
    <div className="record-search">
      <InputField
        type="search"
        label={label}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <Failure error={error} />
      <div aria-live="polite">
        {typed.trim() && items && (
          <div className="found">
            {items.length === 0 && <p className="muted">{t('home.nothing')}</p>}
            {items.map((item) => (
              <button
                key={item.id}
                type="button"
                className="button"
                onClick={() => {
                  onPick(item);
                  clear();
                }}
              >
                <Shown text={item.name} />
                <span className="muted">
                  <Joined
                    parts={[item.datesText, item.city && <Shown text={item.city} />, item.identifier]}
                  />
                </span>
              </button>
            ))}
            {children?.(typed.trim(), clear)}
          </div>
        )}
      </div>
    </div>
  );
}
