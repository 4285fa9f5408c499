import { remembering } from '@metroon/language';
import { isWholeDay, readGrid, sameValue, type DayHours, type YearlyPeriod } from '@metroon/model';
import type { Wording } from './eag-draft';

const formatFor = (options: Intl.DateTimeFormatOptions): ((lang: string) => Intl.DateTimeFormat) =>
  remembering((lang) => new Intl.DateTimeFormat(lang, { ...options, timeZone: 'UTC' }));
const weekdays = formatFor({ weekday: 'long' });
const daysOfYear = formatFor({ day: 'numeric', month: 'long' });

/** 1 January 2001 was a Monday. */
const weekday = (day: number, { lang }: Wording): string => weekdays(lang).format(Date.UTC(2001, 0, 1 + day));

function period({ from, to }: YearlyPeriod, { lang }: Wording): string {
  const ends = sameValue(from, to) ? [from] : [from, to];
  return ends.map(({ month, day }) => daysOfYear(lang).format(Date.UTC(2000, month - 1, day))).join(' – ');
}

function hoursOf(hours: DayHours, { say }: Wording): string {
  const slots = hours.map((slot) => {
    if (isWholeDay(slot)) return say(slot.appointment ? 'web:hours.appointment' : 'web:hours.allDay');
    return `${slot.from}–${slot.to}${slot.appointment ? ` (${say('web:hours.appointment')})` : ''}`;
  });
  return slots.join(', ') || say('web:hours.closed');
}

/** Days in a row with the same hours are named together. */
function weekOf(week: (DayHours | undefined)[], wording: Wording): string[] {
  return week.flatMap((hours, first) => {
    if (!hours || (first > 0 && sameValue(hours, week[first - 1]))) return [];
    let last = first;
    while (last < week.length - 1 && sameValue(week[last + 1], hours)) last++;
    const days = [...new Set([first, last])].map((day) => weekday(day, wording));
    return [`${days.join('–')}: ${hoursOf(hours, wording)}`];
  });
}

/** A schedule for people to read. One that the editor's grid cannot show is given in its notation. */
export function scheduleWords(expression: string, wording: Wording): string {
  const { say } = wording;
  const grid = readGrid(expression);
  if (!grid) return say('eag:hours.notation', { expression });
  const monthly = grid.monthly.map(({ weekday: day, nth, hours }) => {
    const values = { day: weekday(day, wording), nth: Math.abs(nth) };
    return `${say(nth > 0 ? 'eag:hours.monthly' : 'eag:hours.monthlyFromEnd', values)}: ${hoursOf(hours, wording)}`;
  });
  const seasons = grid.seasons.map(
    ({ periods, week }) =>
      `${periods.map((one) => period(one, wording)).join(', ')} (${weekOf(week, wording).join('; ')})`,
  );
  const closures = [
    ...(grid.closedOnHolidays ? [say('eag:hours.holidays')] : []),
    ...grid.closures.map((one) => period(one, wording)),
    ...grid.easterClosures.map((days) =>
      days === 0
        ? say('eag:hours.easter')
        : say(`eag:hours.${days < 0 ? 'beforeEaster' : 'afterEaster'}`, { days: Math.abs(days) }),
    ),
  ];
  return [
    ...weekOf(grid.week, wording),
    ...monthly,
    ...seasons,
    ...(grid.otherwiseByAppointment ? [say('web:hours.otherwise')] : []),
    ...(closures.length > 0 ? [say('record.closed', { times: closures.join(', ') })] : []),
  ].join('; ');
}
