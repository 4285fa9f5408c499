import type { Lexicon } from '@metroon/locales';
import {
  distinct,
  emptyDescription,
  ISAD_PROSE_ELEMENTS,
  isWebAddress,
  type DescriptionDraft,
  type IsadProseKey,
} from '@metroon/model';
import { readDate, toSpan, type DateContext } from '../../dated';
import { richText } from '../../xml/rich-text';
import { lineOf, shortText, wholeText } from '../../xml/xml-text';
import { childElements, findAll, isInternal, named, type XmlElement } from '../../xml/xml-tree';
import { readLevel } from '../levels';
import { readIdentifiers, readMaterialLanguages, readTitle, readUnitDates } from './ead-identity';
import { isDonor, readAccessPoints, readCreators } from './ead-names';

export interface EadContext extends DateContext {
  lexicon: Lexicon;
}

const PROSE_FIELDS = new Map<string, IsadProseKey>(
  ISAD_PROSE_ELEMENTS.flatMap(({ key, prose }) => prose.ead.map((name) => [name, key] as const)),
);
/** They only group other elements. */
const WRAPPERS = new Set(['did', 'descgrp', 'admininfo', 'add', 'dsc']);
const READ_ELSEWHERE = new Set(
  'head thead runner unitid unittitle unitdate unitdatestructured origination repository langmaterial container controlaccess index dao daogrp daoset'.split(
    ' ',
  ),
);
/** `odd` types that hold what EAD has no element for. AtoM writes the first. */
const SPECIAL_NOTES = new Set(['publicationStatus', 'classification', 'relationshipDates']);
/** A heading tells these from the others that share their field. */
const KEEP_HEADING = new Set(['odd', 'prefercite', 'separatedmaterial', 'fileplan', 'legalstatus']);

const typeOf = ({ attributes }: XmlElement): string => attributes.type ?? attributes.localtype ?? '';

function sectionsOf(element: XmlElement): XmlElement[] {
  return childElements(element).flatMap((child) => {
    if (isInternal(child)) return [];
    return WRAPPERS.has(child.name) ? sectionsOf(child) : [child];
  });
}

function internalParts(element: XmlElement): XmlElement[] {
  return childElements(element).flatMap((child) => (isInternal(child) ? [child] : internalParts(child)));
}

function fieldOf(section: XmlElement): IsadProseKey | undefined {
  if (section.name === 'origination') return isDonor(section) ? 'acquisition' : undefined;
  if (section.name === 'odd' && SPECIAL_NOTES.has(typeOf(section))) return undefined;
  // Loose prose in a group.
  return (
    PROSE_FIELDS.get(section.name) ??
    (['p', 'list', 'chronlist', 'table'].includes(section.name) ? 'notes' : undefined)
  );
}

function readOnlineCopies(unit: XmlElement, record: DescriptionDraft): void {
  for (const element of findAll(unit, 'dao', 'daoloc')) {
    const { href = '', title, linktitle, label } = element.attributes;
    const words =
      title ||
      linktitle ||
      lineOf(element) ||
      lineOf(named(element.parent?.name === 'daogrp' ? element.parent : undefined, 'daodesc')[0]) ||
      label;
    const url = href.replaceAll(' ', '%20');
    if (isWebAddress(url)) record.onlineCopies.push({ url, title: words || undefined });
    else if (href) record.unmapped.push({ column: element.name, value: href });
  }
  record.onlineCopies = distinct(record.onlineCopies, ({ url }) => url);
}

/** An `archdesc` or a component, whose own components have been taken out. */
export function readUnit(unit: XmlElement, context: EadContext): DescriptionDraft {
  const { lang, lexicon, remarks } = context;
  const { level, otherlevel, id } = unit.attributes;
  const [did] = named(unit, 'did');
  const sections = sectionsOf(unit);
  const all = (...names: string[]): XmlElement[] => sections.filter(({ name }) => names.includes(name));
  const note = (type: string): XmlElement[] => all('odd').filter((element) => typeOf(element) === type);
  const said = (element: XmlElement): string => lineOf(element, ['head']);
  const containers = all('container').flatMap((box) =>
    lineOf(box) ? [`${typeOf(box)} ${lineOf(box)}`.trim()] : [],
  );
  const [relationship] = note('relationshipDates');
  // With its whole identity hidden, nothing is left by which the public could know the unit.
  const hidden =
    isInternal(unit) || childElements(unit).some((child) => child.name === 'did' && isInternal(child));
  const record: DescriptionDraft = {
    ...emptyDescription(lang),
    ...readIdentifiers(did),
    ...readLevel(!level || level === 'otherlevel' ? otherlevel : level, lang, lexicon),
    title: readTitle(did, lang),
    dates: readUnitDates(did, context),
    creators: distinct(
      all('origination')
        .filter((element) => !isDonor(element))
        .flatMap((element) => readCreators(element, lang)),
    ),
    accessPoints: distinct(
      all('controlaccess', 'index').flatMap((element) => readAccessPoints(element, lang)),
    ),
    container: containers.join(', ') || undefined,
    classification: shortText(note('classification'), lang, said),
    relationshipDates: relationship && toSpan(readDate(said(relationship), undefined, relationship, context)),
    internal:
      hidden || note('publicationStatus').some((status) => /^draft$/i.test(said(status))) || undefined,
    source: { id: id || did?.attributes.id || undefined },
    unmapped: internalParts(unit).map((element) => ({
      column: `${element.name}[internal]`,
      value: wholeText(element),
    })),
  };
  for (const [key, elements] of Map.groupBy(sections, fieldOf)) {
    if (key)
      record[key] = richText(elements, lang, ({ name }) => elements.length > 1 || KEEP_HEADING.has(name));
  }
  Object.assign(record, readMaterialLanguages(did, lang));
  readOnlineCopies(unit, record);
  for (const section of sections.filter(
    (one) => one.name !== 'odd' && !fieldOf(one) && !READ_ELSEWHERE.has(one.name),
  )) {
    const value = wholeText(section);
    if (!value) continue;
    record.unmapped.push({ column: section.name, value });
    remarks.leave(section.name);
  }
  return record;
}
