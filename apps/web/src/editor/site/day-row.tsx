import { useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';

/** One line that names a day and its hours, and unfolds to change them. */
export function DayRow({
  name,
  hours,
  children,
}: {
  name: ReactNode;
  hours: ReactNode;
  children: ReactNode;
}): ReactElement {
  const { t } = useTranslation('siteEditor');
  const [open, setOpen] = useState(false);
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
