import type { DayHours, Slot } from '@metroon/model';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { InputField } from '../../desk/controls';
import { Action, Check, CheckedField, Remove } from './form-parts';
import { isSoundSlot } from './site-schedule';

export const WORKING_DAY: Slot = { from: '09:00', to: '17:00', appointment: false };

const hourOf = (time: string): number => Number(time.slice(0, 2));
const onTheHour = (hour: number): string => `${String(Math.min(hour, 24)).padStart(2, '0')}:00`;

/** A long day is split at lunch. Otherwise the new hours follow the last. */
function withMoreHours(hours: DayHours): DayHours {
  const last = hours.at(-1);
  if (!last) return [WORKING_DAY];
  if (last.from < '12:00' && last.to > '14:00')
    return [...hours.slice(0, -1), { ...last, to: '12:00' }, { ...last, from: '14:00' }];
  const start = Math.min(hourOf(last.to) + 1, 23);
  return [...hours, { ...last, from: onTheHour(start), to: onTheHour(start + 3) }];
}

function SlotFields({
  slot,
  onChange,
  onRemove,
}: {
  slot: Slot;
  onChange: (slot: Slot) => void;
  onRemove: () => void;
}): ReactElement {
  const { t } = useTranslation('siteEditor');
  const change = (part: Partial<Slot>): void => onChange({ ...slot, ...part });
  // A time field has no 24:00.
  return (
    <div className="site-slot">
      <InputField
        type="time"
        label={t('day.opens')}
        value={slot.from}
        onChange={({ target }) => change({ from: target.value })}
      />
      <CheckedField
        type="time"
        label={t('day.closes')}
        value={slot.to.replace('24:', '00:')}
        fault={isSoundSlot(slot) ? undefined : t('day.badTimes')}
        onChange={({ target }) => change({ to: target.value.replace('00:00', '24:00') })}
      />
      <Remove what={`${slot.from}–${slot.to}`} onClick={onRemove} />
      <Check
        label={t('web:hours.appointment')}
        checked={slot.appointment}
        onChange={(appointment) => change({ appointment })}
      />
    </div>
  );
}

/** `children` are further buttons. */
export function DayHoursFields({
  hours,
  onChange,
  children,
}: {
  hours: DayHours;
  onChange: (hours: DayHours) => void;
  children?: ReactNode;
}): ReactElement {
  const { t } = useTranslation('siteEditor');
  return (
    <div className="site-day-hours">
      {hours.map((slot, index) => (
        <SlotFields
          key={index}
          slot={slot}
          onChange={(next) => onChange(hours.with(index, next))}
          onRemove={() => onChange(hours.toSpliced(index, 1))}
        />
      ))}
      <div className="actions">
        <Action onClick={() => onChange(withMoreHours(hours))}>{t('day.addHours')}</Action>
        {hours.length > 0 && <Action onClick={() => onChange([])}>{t('day.close')}</Action>}
        {children}
      </div>
    </div>
  );
}
