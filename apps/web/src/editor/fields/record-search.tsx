import type { ShownText } from '@metroon/language';
import type { Link } from '@metroon/model';
import { useQuery } from '@tanstack/react-query';
import { useEffect, useId, useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { ApiError } from '../../desk/call-api';
import { Failure, InputField } from '../../desk/controls';
import { Joined, Shown } from '../../page/shown';

const PAUSE_MS = 250;
const MOST_MATCHES = 8;

/** What the lists of institutions, creators and the desk's records have in common, and what tells namesakes apart. */
interface Found extends Link {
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

/** Picks a record from those that `find` gives. `children` offers other things to do with the words typed. */
export function RecordSearch<Item extends Found>({
  label,
  find,
  except,
  onPick,
  children,
}: {
  label: string;
  find: (query: { q: string; limit: number }) => Promise<{ items: Item[] }>;
  except?: string;
  onPick: (item: Item) => void;
  children?: (words: string, clear: () => void) => ReactNode;
}): ReactElement {
  const { t } = useTranslation('editor');
  const [typed, setTyped] = useState('');
  const q = useSettled(typed.trim());
  const { data, error } = useQuery<{ items: Item[] }, ApiError>({
    queryKey: [useId(), q],
    queryFn: () => find({ q, limit: MOST_MATCHES }),
    enabled: q !== '',
    staleTime: 0,
    retry: false,
  });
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
