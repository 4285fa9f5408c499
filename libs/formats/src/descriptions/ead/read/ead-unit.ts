import type { Lexicon } from '@metroon/locales';
import { distinct, isWebAddress, type DescriptionDraft } from '@metroon/model';
import { readDate, toSpan, type DateContext } from '../../../dated';
import { richText } from '../../../xml/rich-text';
import { lineOf, shortText, wholeText } from '../../../xml/xml-text';
import { childElements, findAll, isInternal, named, type XmlElement } from '../../../xml/xml-tree';
import { readLevel } from '../../levels';
import { readIdentifiers, readMaterialLanguages, readTitle, readUnitDates } from './ead-identity';
import { isDonor, readAccessPoints, readCreators } from './ead-names';
import { containerOf, fieldOf, notesOf, sectionsOf } from './ead-sections';
import { UNIT_ID_PREFIX } from '../marks';
import { readOwnContent } from '../own/own-unit';
import type { UnitContent } from '../ead-document';

export interface EadContext extends DateContext {
  lexicon: Lexicon;
  /** The document is one of our own exports. */
  isOwn: boolean;
}

const READ_ELSEWHERE = new Set(
  'head thead runner unitid unittitle unitdate unitdatestructured origination repository langmaterial container controlaccess index dao daogrp daoset'.split(
    ' ',
  ),
);
/** A heading tells these from the others that share their field. */
const KEEP_HEADING = new Set(['odd', 'prefercite', 'separatedmaterial', 'fileplan', 'legalstatus']);

const said = (element: XmlElement): string => lineOf(element, ['head']);
const addressOf = ({ attributes }: XmlElement): string => attributes.href?.replaceAll(' ', '%20') ?? '';

function internalParts(element: XmlElement): XmlElement[] {
  return childElements(element).flatMap((child) => (isInternal(child) ? [child] : internalParts(child)));
}

function readOnlineCopies(unit: XmlElement): UnitContent['onlineCopies'] {
  const copies = findAll(unit, 'dao', 'daoloc').map((element) => {
    const { title, linktitle, label } = element.attributes;
    const words =
      title ||
      linktitle ||
      lineOf(element) ||
      lineOf(named(element.parent?.name === 'daogrp' ? element.parent : undefined, 'daodesc')[0]) ||
      label;
    return { url: addressOf(element), title: words || undefined };
  });
  return distinct(
    copies.filter(({ url }) => isWebAddress(url)),
    ({ url }) => url,
  );
}

/** What a unit of any other system's file says. */
function readContent(unit: XmlElement, context: EadContext): UnitContent {
  const { lang, lexicon } = context;
  const { level, otherlevel } = unit.attributes;
  const [did] = named(unit, 'did');
  const sections = sectionsOf(unit);
  const all = (...names: string[]): XmlElement[] => sections.filter(({ name }) => names.includes(name));
  const [relationship] = notesOf(sections, 'relationshipDates');
  const content: UnitContent = {
    lang,
    ...readIdentifiers(did),
    ...readLevel(!level || level === 'otherlevel' ? otherlevel : level, lang, lexicon),
    ...readMaterialLanguages(did, lang),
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
    onlineCopies: readOnlineCopies(unit),
    container: containerOf(all('container')),
    classification: shortText(notesOf(sections, 'classification'), lang, said),
    relationshipDates: relationship && toSpan(readDate(said(relationship), undefined, relationship, context)),
  };
  for (const [key, elements] of Map.groupBy(sections, fieldOf)) {
    if (key)
      content[key] = richText(elements, lang, ({ name }) => elements.length > 1 || KEEP_HEADING.has(name));
  }
  return content;
}

/** An `archdesc` or a component, whose own components have been taken out. */
export function readUnit(unit: XmlElement, context: EadContext): DescriptionDraft {
  const sections = sectionsOf(unit);
  // With its whole identity hidden, nothing is left by which the public could know the unit.
  const hidden =
    isInternal(unit) || childElements(unit).some((child) => child.name === 'did' && isInternal(child));
  const isDraft = notesOf(sections, 'publicationStatus').some((status) => /^draft$/i.test(said(status)));
  const id = unit.attributes.id || named(unit, 'did')[0]?.attributes.id || undefined;
  const record: DescriptionDraft = {
    ...(context.isOwn ? readOwnContent : readContent)(unit, context),
    internal: hidden || isDraft || undefined,
    source: { id: context.isOwn && id?.startsWith(UNIT_ID_PREFIX) ? id.slice(UNIT_ID_PREFIX.length) : id },
    unmapped: internalParts(unit).map((element) => ({
      column: `${element.name}[internal]`,
      value: wholeText(element),
    })),
  };
  for (const link of findAll(unit, 'dao', 'daoloc')) {
    const { href } = link.attributes;
    if (href && !isWebAddress(addressOf(link))) record.unmapped.push({ column: link.name, value: href });
  }
  for (const section of sections.filter(
    (one) => one.name !== 'odd' && !fieldOf(one) && !READ_ELSEWHERE.has(one.name),
  )) {
    const value = wholeText(section);
    if (!value) continue;
    record.unmapped.push({ column: section.name, value });
    context.remarks.leave(section.name);
  }
  return record;
}
