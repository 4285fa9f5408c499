import type { OpeningDay } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Joined } from '../../page/shown';
import { DayHoursLine } from '../../desk/day-hours-line';
import { hoursOf } from './site-schedule';

/** The hours that the server computed for one date. */
export function ComputedDay({ day }: { day: OpeningDay }): ReactElement {
  const { t } = useTranslation();
  const hours = hoursOf(day);
  const isUnknown = day.intervals.some(({ state }) => state === 'unknown');
  return (
    <Joined
      parts={[
        (hours.length > 0 || !isUnknown) && <DayHoursLine hours={hours} />,
        isUnknown ? t('hours.unknown') : hours.length < day.intervals.length && t('hours.otherwise'),
        day.holiday && <bdi className="muted">{day.holiday}</bdi>,
      ]}
    />
  );
}
