import type { DateSpan } from '@metroon/model';
import { descendants, select, type XmlElement } from '../../../xml/xml-tree';
import { parseDateSpan } from '../../dated-name';
import type { Column } from '../../values/columns';
import type { EagDocument } from './eag-document';

function spansIn(eag: EagDocument, owner: XmlElement): DateSpan[] {
  const bound = (element: XmlElement | undefined): { text: string; iso?: string } => {
    const normal = element?.attributes.standardDate ?? element?.attributes.normal;
    const text = eag.take(element) ?? normal ?? '';
    return { text, iso: /^\d{4}(-\d\d){0,2}/.exec(normal ?? '')?.[0] ?? parseDateSpan(text).from };
  };
  return descendants(owner).flatMap((element) => {
    if (element.name !== 'date' && element.name !== 'dateRange') return [];
    const [from, to] = ['fromDate', 'toDate'].map((name) =>
      bound(select(element, name)[0] ?? (element.name === 'date' ? element : undefined)),
    );
    const text = element.name === 'date' ? from?.text : `${from?.text}–${to?.text}`;
    return text && text !== '–' ? [{ text, from: from?.iso, to: to?.iso }] : [];
  });
}

/** Reads the dates within `owner` as one span, into the columns for its words and its bounds. */
export function readDates(
  eag: EagDocument,
  owner: XmlElement,
  words: Column,
  bounds: Column,
  item: number,
): void {
  const spans = spansIn(eag, owner);
  if (spans.length === 0) return;
  eag.put(owner, words, spans.map(({ text }) => text).join(', '), { item });
  eag.put(owner, bounds, `${spans[0]?.from ?? ''}/${spans.at(-1)?.to ?? ''}`, { item });
}
