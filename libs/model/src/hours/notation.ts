import { isWholeDay, lastDayOf, type DayHours, type MonthDay, type Slot, type YearlyPeriod } from './grid';

export const WEEKDAY_CODES = 'Mo Tu We Th Fr Sa Su'.split(' ');
export const MONTH_CODES = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
export const BY_APPOINTMENT = '"by appointment"';

const SPAN = /^((?:[01]\d|2[0-3]):[0-5]\d)-((?:[01]\d|2[0-3]):[0-5]\d|24:00)$/;
const PERIOD = /^([A-Z][a-z]{2})(?: (\d\d?))?(?:-(?:([A-Z][a-z]{2})(?: (\d\d?))?|(\d\d?)))?$/;

/** The rules that give the days of `selector` these hours. */
export function writeHours(selector: string, hours: DayHours): string {
  if (hours.length === 0) return `${selector} off`;
  const spans = (slots: Slot[]): string => slots.map(({ from, to }) => `${from}-${to}`).join(',');
  const open = hours.filter(({ appointment }) => !appointment);
  const booked = hours.filter(({ appointment }) => appointment);
  const bookedSpans = booked.length === 1 && booked.every(isWholeDay) ? '' : `${spans(booked)} `;
  return [spans(open), booked.length > 0 && bookedSpans + BY_APPOINTMENT]
    .filter(Boolean)
    .map((ending) => `${selector} ${ending}`)
    .join(', ');
}

/** What follows the selectors of one rule. Undefined for other comments, and for hours past midnight. */
export function readEnding(ending: string): DayHours | undefined {
  if (ending === 'off' || ending === 'closed') return [];
  const appointment = ending.endsWith(BY_APPOINTMENT);
  const spans = appointment ? ending.slice(0, -BY_APPOINTMENT.length).trim() || '24/7' : ending;
  const slots = (spans === '24/7' ? ['00:00-24:00'] : spans.split(/, ?/)).map((span) => {
    const [, from = '', to = ''] = SPAN.exec(span) ?? [];
    return { from, to, appointment };
  });
  return slots.every(({ from, to }) => from < to) ? slots : undefined;
}

export function writeMonthDay({ month, day }: MonthDay): string {
  return `${MONTH_CODES[month - 1]} ${String(day).padStart(2, '0')}`;
}

export function writePeriod({ from, to }: YearlyPeriod): string {
  return [...new Set([from, to].map(writeMonthDay))].join('-');
}

export function readPeriod(text: string): YearlyPeriod | undefined {
  const [, first = '', firstDay, last, lastDay, dayAlone] = PERIOD.exec(text) ?? [];
  const month = MONTH_CODES.indexOf(first) + 1;
  const endMonth = MONTH_CODES.indexOf(last ?? first) + 1;
  const from = { month, day: Number(firstDay ?? 1) };
  const to = {
    month: endMonth,
    day: Number((last ? lastDay : (dayAlone ?? firstDay)) ?? lastDayOf(endMonth)),
  };
  const exists = ({ month, day }: MonthDay): boolean => month > 0 && day > 0 && day <= lastDayOf(month);
  if (dayAlone && (!firstDay || to.day < from.day)) return undefined;
  return exists(from) && exists(to) ? { from, to } : undefined;
}
