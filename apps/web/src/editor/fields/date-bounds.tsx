import { readDates } from '@metroon/dates';
import type { DateSpan } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { InputField } from '../../desk/controls';
import { useFaults } from './fault-context';
import { useSettled } from './record-search';

const BOUNDS = ['from', 'to'] as const;

/**
 * Fields for a date's start and end. They appear when its text cannot be parsed, or gives other bounds than
 * those stored.
 */
export function DateBounds({
  value,
  onChange,
}: {
  value: DateSpan | undefined;
  onChange: (value: DateSpan) => void;
}): ReactElement | null {
  const { t } = useTranslation('editor');
  const text = useSettled(value?.text ?? '');
  const faults = useFaults();
  if (!value || !text) return null;
  const reading = readDates(text);
  const isUnread = reading.fault === 'unreadable';
  const differs = (value.from ?? value.to) && BOUNDS.some((bound) => value[bound] !== reading[bound]);
  if (!isUnread && !differs) return null;
  return (
    <div className="date-bounds">
      <small className="muted">{t(isUnread ? 'bounds.unread' : 'bounds.own')}</small>
      <div className="parts">
        {BOUNDS.map((bound) => (
          <InputField
            key={bound}
            label={t(`bounds.${bound}`)}
            dir="ltr"
            aria-invalid={faults.some(([key]) => key === bound) || undefined}
            value={value[bound] ?? ''}
            onChange={({ target }) => onChange({ ...value, [bound]: target.value.trim() || undefined })}
          />
        ))}
      </div>
    </div>
  );
}
