import type { DayHours } from '@metroon/model';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useShownPart } from '../fields/fault-context';
import { isSoundSlot } from './site-schedule';

/** One line that names a day and its hours, and unfolds to change them. */
export function DayRow({
  name,
  hours,
  slots,
  children,
}: {
  name: ReactNode;
  hours: ReactNode;
  /** The row unfolds when the form is refused for one of these. */
  slots: DayHours;
  children: ReactNode;
}): ReactElement {
  const { t } = useTranslation('siteEditor');
  const [open, setOpen] = useShownPart(false, slots.every(isSoundSlot) ? undefined : true);
  return (
    <li className="site-day">
      <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
        <strong>{name}</strong> <span>{hours}</span>{' '}
        <span className="site-day-action">{t(open ? 'day.done' : 'day.change')}</span>
      </button>
      {open && children}
    </li>
  );
}
