import type { DateSpan, UnitDate } from '@metroon/model';
import { readDate, structuredDates } from '../../../dated';
import { findAll, named, type XmlElement } from '../../../xml/xml-tree';
import { marksOf, OPEN_END, OPEN_START } from '../marks';
import { exactLine, isLiteral, withoutRepeats, type UnitContext } from './ead-texts';

const DAY = String.raw`(-?\d{4}(?:-\d\d){0,2})?`;
const BOUNDS = new RegExp(`^${DAY}/${DAY}$`);

function boundsIn(written: string | undefined): Omit<DateSpan, 'text'> | undefined {
  const match = BOUNDS.exec(written ?? '');
  return match ? { from: match[1], to: match[2] } : undefined;
}

function kindOf(element: XmlElement, context: UnitContext): UnitDate['kind'] {
  const { type, unitdatetype, datechar } = element.attributes;
  if ((type ?? unitdatetype) === 'bulk') return 'bulk';
  if (datechar === 'other' && isLiteral(element, context)) return datechar;
  return (['creation', 'accumulation'] as const).find((kind) => kind === datechar?.toLowerCase());
}

/**
 * A literal or marked date has the bounds that it states. Those of any other are worked out from `normal`
 * and its words.
 */
export function readUnitDate(
  element: XmlElement,
  normal: string | undefined,
  context: UnitContext,
): UnitDate | undefined {
  const text = exactLine(element);
  const marks = marksOf(element);
  const ends = normal?.split('/').map((end) => (end === OPEN_START || end === OPEN_END ? '' : end));
  const isStated =
    text && (isLiteral(element, context) || ['bounds', 'bulk', 'fault'].some((key) => marks.has(key)));
  const bounds = isStated && boundsIn(ends ? `${ends[0]}/${ends.at(-1)}` : marks.get('bounds'));
  if (!bounds) return readDate(text, normal, element, context);
  return {
    text,
    ...bounds,
    bulk: boundsIn(marks.get('bulk')),
    approximate: element.attributes.certainty === 'approximate' || undefined,
    fault: (['reversed', 'unreadable'] as const).find((fault) => fault === marks.get('fault')),
  };
}

export function readUnitDates(did: XmlElement | undefined, context: UnitContext): UnitDate[] {
  const exact = named(did, 'unitdatestructured').flatMap((element) =>
    structuredDates(element, context).map((date) => ({ ...date, kind: kindOf(element, context) })),
  );
  const elements = findAll(did, 'unitdate');
  // EAD3 often gives one date twice, as text and in parts.
  const [only] = exact.length === 1 && elements.length === 1 ? exact : [];
  const written = elements.flatMap((element) => {
    const normal = element.attributes.normal ?? (only && `${only.from ?? '0000'}/${only.to ?? '9999'}`);
    const date = readUnitDate(element, normal, context);
    return date ? [{ ...date, kind: kindOf(element, context) }] : [];
  });
  const dates = written.some(({ from, to }) => from ?? to) ? written : [...written, ...exact];
  return withoutRepeats(dates, context, ({ text }) => text);
}
