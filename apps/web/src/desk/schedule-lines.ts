import {
  readGrid,
  sameValue,
  splitDates,
  type DayHours,
  type HoursGrid,
  type YearlyPeriod,
} from '@metroon/model';
import type { i18n } from 'i18next';
import { dateName, monthDayName, weekdayName } from './calendar-dates';

export interface ScheduleLine {
  label: string;
  hours?: DayHours;
  /** The label is `opening_hours` syntax that no grid can show. */
  isSyntax?: true;
}

/** Neighbouring days with the same hours share a line. */
function weekLines(week: (DayHours | undefined)[], lang: string, prefix = ''): ScheduleLine[] {
  return week.flatMap((hours, first) => {
    if (!hours || sameValue(hours, week[first - 1])) return [];
    let last = first;
    while (sameValue(hours, week[last + 1])) last++;
    const days = [...new Set([first, last])].map((day) => weekdayName(day, lang));
    return [{ label: prefix + days.join(' – '), hours }];
  });
}

function gridLines(grid: HoursGrid, { t, language: lang }: i18n): ScheduleLine[] {
  const periodName = ({ from, to }: YearlyPeriod): string =>
    [...new Set([monthDayName(from, lang), monthDayName(to, lang)])].join(' – ');
  return [
    ...weekLines(grid.week, lang),
    ...grid.monthly.map(({ weekday, nth, hours }) => ({
      label: t(nth > 0 ? 'desk:schedule.nth' : 'desk:schedule.last', {
        day: weekdayName(weekday, lang),
        nth,
      }),
      hours,
    })),
    ...grid.seasons.flatMap(({ periods, week }) =>
      weekLines(week, lang, `${periods.map(periodName).join(', ')} · `),
    ),
    ...(grid.otherwiseByAppointment ? [{ label: t('siteEditor:grid.otherwise') }] : []),
    ...(grid.closedOnHolidays ? [{ label: t('siteEditor:grid.holidays') }] : []),
    ...grid.closures.map((period) => ({ label: periodName(period), hours: [] })),
    ...grid.easterClosures.map((days) => ({
      label: t('desk:schedule.easter', { days: days.toLocaleString(lang, { signDisplay: 'always' }) }),
      hours: [],
    })),
  ];
}

/**
 * Words for rules that only close days. They are parsed after a placeholder week, which is left out of the
 * result.
 */
export function closureLines(rules: string, i18n: i18n): ScheduleLine[] {
  const grid = readGrid(`Mo-Su 09:00-17:00; ${rules}`);
  return grid
    ? gridLines(grid, i18n).filter(({ hours }) => !hours?.length)
    : [{ label: rules, isSyntax: true }];
}

/** A schedule in the reader's words. */
export function scheduleLines(expression: string, i18n: i18n): ScheduleLine[] {
  const { usual, dates } = splitDates(expression);
  const grid = usual && readGrid(usual);
  return [
    ...(grid ? gridLines(grid, i18n) : usual ? [{ label: usual, isSyntax: true as const }] : []),
    ...Object.keys(dates)
      .sort()
      .map((date) => ({ label: dateName(date, i18n.language), hours: dates[date] })),
  ];
}
