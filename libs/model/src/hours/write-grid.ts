import type { DayHours, HoursGrid } from './grid';
import { BY_APPOINTMENT, WEEKDAY_CODES, writeHours, writePeriod } from './notation';

function writeWeekdays(days: number[]): string {
  const runs: string[][] = [[]];
  for (const [day, code] of WEEKDAY_CODES.entries()) {
    if (days.includes(day)) runs.at(-1)?.push(code);
    else runs.push([]);
  }
  return runs.flatMap((run) => (run.length > 2 ? [`${run[0]}-${run.at(-1)}`] : run)).join(',');
}

function writeWeek(week: (DayHours | undefined)[], dates = ''): string[] {
  const stated = week.flatMap((hours, day) => (hours ? [{ hours, day }] : []));
  const alike = Map.groupBy(stated, ({ hours }) => writeHours('', hours));
  return Array.from(alike.values(), (days) =>
    writeHours(`${dates} ${writeWeekdays(days.map(({ day }) => day))}`.trim(), days[0]?.hours ?? []),
  );
}

/** The grid in the `opening_hours` syntax. */
export function writeGrid(grid: HoursGrid): string {
  const { week, monthly, seasons, otherwiseByAppointment, closedOnHolidays, closures, easterClosures } = grid;
  // Closed days must be named, or the "by appointment" fallback would apply to them.
  const namesClosedDays = otherwiseByAppointment || week.every((hours) => hours.length === 0);
  const opening = [
    ...writeWeek(week.map((hours) => (hours.length > 0 || namesClosedDays ? hours : undefined))),
    ...monthly.map(({ weekday, nth, hours }) => writeHours(`${WEEKDAY_CODES[weekday]}[${nth}]`, hours)),
    ...seasons.flatMap((season) => writeWeek(season.week, season.periods.map(writePeriod).join(','))),
  ].join('; ');
  const closed = [
    ...(closedOnHolidays ? ['PH'] : []),
    ...closures.map(writePeriod),
    ...easterClosures.map((days) => (days === 0 ? 'easter' : `easter ${days > 0 ? '+' : ''}${days} days`)),
  ];
  return [
    otherwiseByAppointment ? `${opening} || ${BY_APPOINTMENT}` : opening,
    ...closed.map((selector) => `${selector} off`),
  ].join('; ');
}
