import { announcesClosure, checkSchedule, hasNightHours, isTimeZone } from '@metroon/hours';
import { appendText, findLanguage, textIn } from '@metroon/language';
import { distinct, SCHEDULE_FIELDS, type Message, type Notice, type Site } from '@metroon/model';
import { PENDING_LANGUAGE } from '../../reading';
import { parseContacts } from '../contacts';
import type { Field } from './fields';
import type { Cell, RowCells } from './row-cells';
import { noticeDays, readFacts, wholeNumber } from './row-facts';

const DAY = String.raw`\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[./]\d\d?[./]\d{4}`;
const PERIOD = new RegExp(String.raw`^(${DAY})(?:\s*(?:[/–—]|\s-\s|\.\.)\s*(${DAY}))?\s*:?\s*(.*)$`, 's');

/** An ISO day, or one as a spreadsheet rewrites it, unless day and month could be either way round. */
export function readDay(written: string): string | undefined {
  const [first = 0, second = 0, third = 0] = written.split(/[-./]/).map((part) => parseInt(part, 10));
  if (first <= 12 && second <= 12 && first !== second && written.includes('/')) return undefined;
  const [year, month, day] =
    first > 31 ? [first, second, third] : second > 12 ? [third, first, second] : [third, second, first];
  const date = new Date(Date.UTC(year, month - 1, day));
  return year >= 1000 && year <= 9999 && date.getUTCMonth() === month - 1
    ? date.toISOString().slice(0, 10)
    : undefined;
}

export function scheduleProblem(expression: string): Required<Message> | undefined {
  const fault = checkSchedule(expression);
  return fault
    ? { key: fault.found ? 'badSchedule' : 'unfinishedSchedule', values: { ...fault } }
    : undefined;
}

function readSchedule(row: RowCells, field: Field): string | undefined {
  const [cell] = row.cells(field);
  const expression = row.value(field);
  const fault = expression && scheduleProblem(expression);
  if (cell && expression && hasNightHours(expression))
    row.warn('nightHours', { column: cell.column.header, value: expression });
  if (!cell || !fault) return expression;
  row.keep(cell);
  row.warn(fault.key, { column: cell.column.header, value: expression, ...fault.values });
  return undefined;
}

/** `2027-08-01/2027-08-15: Moving`, several separated by `|`. A lone day is a closure's only day, and a notice's last. */
function readNotices(row: RowCells): Notice[] | undefined {
  const read =
    (closed: boolean) =>
    (cell: Cell): Notice[] =>
      row.parsed([cell], 'badPeriod', (value): Notice | undefined => {
        const [, first = '', second, words] = PERIOD.exec(value) ?? [];
        const from = readDay(first);
        const to = readDay(second ?? first);
        if (!from || !to || from > to || !(closed || words)) return undefined;
        return {
          closed,
          from: closed || second ? from : undefined,
          to,
          text: words ? textIn(cell.column.lang ?? PENDING_LANGUAGE, words) : undefined,
        };
      });
  const all = [...row.list('closedDates').flatMap(read(true)), ...row.list('notices').flatMap(read(false))];
  const periods = Map.groupBy(all, ({ closed, from, to }) => `${closed} ${from} ${to}`);
  const notices = Array.from(periods.values(), (same) =>
    same.reduce((one, { text }) => ({ ...one, text: text ? appendText(one.text, text) : one.text })),
  );
  return notices.length > 0 ? notices : undefined;
}

export function cutOff(written: string): string | undefined {
  const [, hours, minutes = '00'] = /^(\d\d?)\s*(?:[:.h]\s*(\d\d)|h)(?::00)?$/i.exec(written) ?? [];
  if (hours)
    return Number(hours) < 24 && Number(minutes) < 60 ? `${hours.padStart(2, '0')}:${minutes}` : undefined;
  return /^(\d{1,3})\s*(m\p{L}*\.?)?$/iu.exec(written)?.[1];
}

/** On its own, "August" would read as the time when the archive is open. */
export function labelledClosure(row: RowCells, { column, value }: Cell, rowLang: string | undefined): string {
  if (announcesClosure(value)) return value;
  const lang = column.lang ?? rowLang;
  // Where the language is not stated, a header in words is the best sign of it.
  const isLabel = !lang && !/^closures/i.test(column.header) && announcesClosure(column.header);
  return isLabel ? `${column.header}: ${value}` : row.options.lexicon.closed(lang ?? 'en', value);
}

/** What a row says of visiting its site. */
export function readVisit(row: RowCells): Partial<Site> {
  const one = <Value>(field: Field, parse: (value: string) => Value | undefined): Value | undefined =>
    row.parsed(row.cells(field), 'unknownValue', parse)[0];
  const languages = distinct(
    row.parsed(row.list('staffLanguages', /[|,;/]/), 'unknownLanguage', findLanguage),
  );
  return {
    ...Object.fromEntries(Object.values(SCHEDULE_FIELDS).map((field) => [field, readSchedule(row, field)])),
    lastEntry: one('lastEntry', cutOff),
    lastOrder: one('lastOrder', cutOff),
    timeZone: one('timeZone', (name) => (isTimeZone(name) ? name : undefined)),
    notices: readNotices(row),
    facts: readFacts(row),
    bookingNoticeDays: one('bookingNoticeDays', (value) => noticeDays(value, row.options.lexicon)),
    bookingUrl: one('bookingUrl', (value) => parseContacts('website', value).values[0]),
    minimumAge: one('minimumAge', wholeNumber),
    seats: one('seats', wholeNumber),
    staffLanguages: languages.length > 0 ? languages : undefined,
    directions: row.prose('directions'),
    publicTransport: row.prose('publicTransport'),
  };
}
