import type { MonthlyDay } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { SelectField } from '../../desk/controls';
import { usePage } from '../../page/page-context';
import { weekdayName, WEEKDAYS } from '../../desk/calendar-dates';
import { DayHoursFields } from './day-hours';
import { Remove } from './form-parts';

const NTHS = [1, 2, 3, 4, 5, -1];

export function MonthlyDays({
  days,
  onChange,
}: {
  days: MonthlyDay[];
  onChange: (days: MonthlyDay[]) => void;
}): ReactElement {
  const { t } = useTranslation('siteEditor');
  const { lang } = usePage();
  return (
    <>
      {days.map((day, index) => {
        const change = (part: Partial<MonthlyDay>): void => onChange(days.with(index, { ...day, ...part }));
        return (
          <div key={index} className="panel stack">
            <div className="site-row">
              <SelectField
                label={t('form.day')}
                value={day.weekday}
                onChange={({ target }) => change({ weekday: Number(target.value) })}
              >
                {WEEKDAYS.map((one) => (
                  <option key={one} value={one}>
                    {weekdayName(one, lang)}
                  </option>
                ))}
              </SelectField>
              <SelectField
                label={t('grid.nth')}
                value={day.nth}
                onChange={({ target }) => change({ nth: Number(target.value) })}
              >
                {NTHS.map((nth) => (
                  <option key={nth} value={nth}>
                    {nth > 0 ? nth : t('grid.last')}
                  </option>
                ))}
              </SelectField>
              <Remove
                what={weekdayName(day.weekday, lang)}
                onClick={() => onChange(days.toSpliced(index, 1))}
              />
            </div>
            {day.hours.length === 0 && <p>{t('web:hours.closed')}</p>}
            <DayHoursFields hours={day.hours} onChange={(hours) => change({ hours })} />
          </div>
        );
      })}
    </>
  );
}
