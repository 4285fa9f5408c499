import { ISAD_PROSE_ELEMENTS, type IsadProseKey } from '@metroon/model';
import { childElements, isInternal, type XmlElement } from '../../../xml/xml-tree';
import { isDonor } from './ead-names';
import { exactLine, isLiteral, type UnitContext } from './ead-texts';

const PROSE_FIELDS = new Map<string, IsadProseKey>(
  ISAD_PROSE_ELEMENTS.flatMap(({ key, prose }) => prose.ead.map((name) => [name, key] as const)),
);
/** The fields that EAD has no element for. An export writes each as a `processinfo` with its number. */
const BY_NUMBER = new Map<string | undefined, IsadProseKey>(
  ISAD_PROSE_ELEMENTS.filter(({ prose }) => prose.ead.length === 0).map(({ number, key }) => [number, key]),
);
/** Elements that only group others. */
const WRAPPERS = new Set(['did', 'descgrp', 'admininfo', 'add', 'dsc']);
/** `odd` types that hold what EAD has no element for. AtoM writes the first. */
const SPECIAL_NOTES = new Set(['publicationStatus', 'classification', 'relationshipDates']);

const typeOf = ({ attributes }: XmlElement): string => attributes.type ?? attributes.localtype ?? '';

export const notesOf = (sections: XmlElement[], type: string): XmlElement[] =>
  sections.filter((section) => section.name === 'odd' && typeOf(section) === type);

export function sectionsOf(element: XmlElement): XmlElement[] {
  return childElements(element).flatMap((child) => {
    if (isInternal(child)) return [];
    return WRAPPERS.has(child.name) ? sectionsOf(child) : [child];
  });
}

export const numberedField = (section: XmlElement, context: UnitContext): IsadProseKey | undefined =>
  section.name === 'processinfo' && isLiteral(section, context)
    ? BY_NUMBER.get(section.attributes.encodinganalog)
    : undefined;

export function fieldOf(section: XmlElement): IsadProseKey | undefined {
  if (section.name === 'origination') return isDonor(section) ? 'acquisition' : undefined;
  if (section.name === 'odd' && SPECIAL_NOTES.has(typeOf(section))) return undefined;
  // Prose that stands directly in a group is read as a note.
  return (
    PROSE_FIELDS.get(section.name) ??
    (['p', 'list', 'chronlist', 'table'].includes(section.name) ? 'notes' : undefined)
  );
}

export function containerOf(boxes: XmlElement[]): string | undefined {
  const named = boxes.flatMap((box) =>
    exactLine(box) ? [typeOf(box), exactLine(box)].filter(Boolean).join(' ') : [],
  );
  return named.join(', ') || undefined;
}
