import { readDates, yearOf } from '@metroon/dates';
import { isGroup, sameValue, type DateSpan } from '@metroon/model';

const isSpan = (value: unknown): value is DateSpan => isGroup(value) && typeof value.text === 'string';

function spansIn(value: unknown): DateSpan[] {
  if (isSpan(value)) return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(spansIn) : [];
}

function inOrder(span: DateSpan): DateSpan {
  const { from, to } = span;
  return (yearOf(from) ?? -Infinity) > (yearOf(to) ?? Infinity) ? { ...span, from: to, to: from } : span;
}

/** Gives each new or reworded date the bounds of its text. Bounds that someone has set themselves stay. */
export function readSpans(record: unknown, before: unknown): unknown {
  const known = spansIn(before);
  const read = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(read);
    if (!isGroup(value)) return value;
    if (!isSpan(value))
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, read(item)]));
    if (known.some((span) => sameValue(span, value))) return value;
    const { text, kind, from, to } = value as DateSpan & { kind?: string };
    const reading = readDates(text);
    const hasOwnBounds =
      (from ?? to) !== undefined &&
      (reading.fault === 'unreadable' || !known.some((span) => span.from === from && span.to === to));
    return hasOwnBounds ? inOrder(value) : { text, kind, ...reading };
  };
  return read(record);
}
