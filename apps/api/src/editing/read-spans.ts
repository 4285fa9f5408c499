import { readDates } from '@metroon/dates';
import { isGroup, sameValue, type DateSpan } from '@metroon/model';

const isSpan = (value: unknown): value is DateSpan => isGroup(value) && typeof value.text === 'string';

function spansIn(value: unknown): DateSpan[] {
  if (isSpan(value)) return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(spansIn) : [];
}

/** Gives each new or reworded date the bounds of its text. Bounds that someone has set themselves stay. */
export function readSpans(record: unknown, before: unknown): unknown {
  const known = spansIn(before);
  const read = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(read);
    if (!isGroup(value)) return value;
    if (!isSpan(value))
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, read(item)]));
    const hasOwnBounds =
      (value.from ?? value.to) !== undefined &&
      !known.some(({ from, to }) => from === value.from && to === value.to);
    if (hasOwnBounds || known.some((span) => sameValue(span, value))) return value;
    const { text, kind } = value as DateSpan & { kind?: string };
    return { text, kind, ...readDates(text) };
  };
  return read(record);
}
