import { readDates, readNormalDates, type DateReading } from '@metroon/dates';
import type { DateSpan, UnitDate } from '@metroon/model';
import type { Location } from './reading';
import type { Remarks } from './remarks';
import { lineOf } from './xml/xml-text';
import { findAll, named, type XmlElement } from './xml/xml-tree';

export interface DateContext {
  lang: string;
  remarks: Remarks;
}

const hasBounds = ({ from, to }: DateReading): boolean => (from ?? to) !== undefined;

/** A date as written. Its bounds come from its machine form if that has any, else from the text. */
export function readDate(
  written: string,
  normal: string | undefined,
  at: Location,
  { lang, remarks }: DateContext,
): UnitDate | undefined {
  const stated = normal ? readNormalDates(normal) : {};
  const text = written || (hasBounds(stated) ? (normal ?? '') : '');
  if (!text) return undefined;
  const read = written ? readDates(written, lang) : {};
  // Some systems give only the first year of a range as its machine form.
  const isOnlyStart =
    stated.from === stated.to && stated.from === read.from && read.to !== read.from && !read.approximate;
  const { from, to, fault } =
    hasBounds(stated) && !((stated.fault || isOnlyStart) && hasBounds(read)) ? stated : read;
  if (fault) remarks.warn(fault === 'reversed' ? 'reversedDate' : 'unreadableDate', { value: text }, at);
  else if (stated.fault) remarks.warn('badNormalDate', { value: normal ?? '' }, at);
  return { text, from, to, bulk: read.bulk, approximate: read.approximate, fault };
}

export function toSpan(date: UnitDate | undefined): DateSpan | undefined {
  return date && { text: date.text, from: date.from, to: date.to };
}

const normalOf = (element: XmlElement | undefined): string | undefined => {
  const { standardDate, standarddate, normal, notBefore, notAfter } = element?.attributes ?? {};
  return standardDate ?? standarddate ?? normal ?? notBefore ?? notAfter;
};

function readStructured(element: XmlElement, context: DateContext): UnitDate | undefined {
  if (!/range/i.test(element.name)) return readDate(lineOf(element), normalOf(element), element, context);
  const ends = [named(element, 'fromDate', 'fromdate')[0], named(element, 'toDate', 'todate')[0]];
  const [from, to] = ends.map((end) => {
    const text = lineOf(end);
    const stated = readNormalDates(normalOf(end) ?? '');
    const reading = hasBounds(stated) || !text ? stated : readDates(text, context.lang);
    if (/^(2099|9999)\b/.test(text)) return { text: '', reading: {} };
    return { text: text || (hasBounds(stated) ? (normalOf(end) ?? '') : ''), reading };
  });
  if (!from?.text && !to?.text) return undefined;
  const text = from?.text === to?.text ? (from?.text ?? '') : `${from?.text} – ${to?.text}`.trim();
  const bounds = [from?.reading.from, to?.reading.to];
  return readDate(
    text,
    bounds.some(Boolean) ? `${bounds[0] ?? '0000'}/${bounds[1] ?? '9999'}` : undefined,
    element,
    context,
  );
}

/** The single dates and ranges within an element, as EAC and EAD3 structure them. */
export function structuredDates(owner: XmlElement | undefined, context: DateContext): UnitDate[] {
  return findAll(owner, 'date', 'datesingle', 'dateRange', 'daterange').flatMap(
    (element) => readStructured(element, context) ?? [],
  );
}

/** The dates that stand directly in an element, as one span. */
export function spanIn(owner: XmlElement | undefined, context: DateContext): DateSpan | undefined {
  const dates = owner
    ? structuredDates({ ...owner, children: named(owner, 'date', 'dateRange', 'dateSet') }, context)
    : [];
  const bounded = dates.filter(hasBounds);
  const bounds = (end: 'from' | 'to'): (string | undefined)[] =>
    bounded.every((date) => date[end]) ? bounded.map((date) => date[end]).sort() : [];
  return (
    dates[0] && {
      text: [...new Set(dates.map(({ text }) => text))].join(', '),
      from: bounds('from')[0],
      to: bounds('to').at(-1),
    }
  );
}
