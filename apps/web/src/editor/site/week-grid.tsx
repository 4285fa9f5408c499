import { sameValue, type DayHours } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../../page/page-context';
import { weekdayName, WEEKDAYS } from '../../desk/calendar-dates';
import { DayHoursFields } from './day-hours';
import { DayHoursLine } from '../../desk/day-hours-line';
import { DayRow } from './day-row';
import { Action } from './form-parts';

/** `usual` gives the hours of the days that a season leaves as they are. */
export function WeekGrid<Day extends DayHours | undefined>({
  week,
  usual,
  onChange,
}: {
  week: Day[];
  usual?: DayHours[];
  onChange: (week: (Day | DayHours)[]) => void;
}): ReactElement {
  const { t } = useTranslation('siteEditor');
  const { lang } = usePage();
  const hoursOn = (day: number): DayHours => week[day] ?? usual?.[day] ?? [];
  const set = (day: number, hours: DayHours): void =>
    onChange(week.map((one, index) => (index === day ? hours : one)));
  return (
    <ul className="site-days">
      {WEEKDAYS.map((day) => (
        <DayRow
          key={day}
          slots={hoursOn(day)}
          name={weekdayName(day, lang)}
          hours={<DayHoursLine hours={hoursOn(day)} />}
        >
          <DayHoursFields hours={hoursOn(day)} onChange={(hours) => set(day, hours)} />
          <div className="actions site-copy" role="group" aria-label={t('day.copyTo')}>
            <span className="muted">{t('day.copyTo')}</span>
            {WEEKDAYS.filter((other) => other !== day).map((other) => (
              <Action
                key={other}
                aria-pressed={sameValue(hoursOn(other), hoursOn(day))}
                onClick={() => set(other, hoursOn(day))}
              >
                {weekdayName(other, lang, 'short')}
              </Action>
            ))}
          </div>
        </DayRow>
      ))}
    </ul>
  );
}
