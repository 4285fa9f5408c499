import type { DateSpan } from '@metroon/model';
import { element, type Xml } from '../../../xml/write-xml';

/** A day, month or year that XML Schema accepts. It has no year 0. */
export function standardDate(value: string | undefined): string | undefined {
  const [, sign, year, month = '01', day = '01'] =
    /^(-?)(\d{4})(?:-(\d\d)(?:-(\d\d))?)?$/.exec(value ?? '') ?? [];
  const iso = `${sign ? '0001' : year}-${month}-${day}`;
  return Number(year) > 0 && new Date(iso).toJSON()?.startsWith(iso) ? value : undefined;
}

/** A range where the words have two ends, and otherwise one date between its bounds. */
export function writeDates(span: DateSpan | undefined): Xml | undefined {
  if (!span) return undefined;
  const { text } = span;
  const from = standardDate(span.from);
  const to = standardDate(span.to);
  if (from === to) return element('date', { standardDate: from }, text);
  const ends = [/\s*[–—]\s*/, /\s+-\s+/, /\s*-\s*/, /\//]
    .map((dash) => text.split(dash))
    .find(({ length }) => length === 2);
  const [first, last] = ends ?? (to ? (from ? [] : ['', text]) : [text, '']);
  if (first === undefined) return element('date', { notBefore: from, notAfter: to }, text);
  return element(
    'dateRange',
    {},
    (first || from) && element('fromDate', { standardDate: from }, first),
    (last || to) && element('toDate', { standardDate: to }, last),
  );
}
