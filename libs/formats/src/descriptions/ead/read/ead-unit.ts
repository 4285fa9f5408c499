import { isWebAddress, type DescriptionDraft } from '@metroon/model';
import { toSpan } from '../../../dated';
import { lineOf, wholeText } from '../../../xml/xml-text';
import { childElements, findAll, isInternal, named, type XmlElement } from '../../../xml/xml-tree';
import type { UnitContent } from '../ead-document';
import { exactValue, marksOf, UNIT_ID_PREFIX } from '../marks';
import { readUnitDate, readUnitDates } from './ead-dates';
import { readIdentifiers, readMaterialLanguages, readTitle, readUnitLevel } from './ead-identity';
import { isDonor, readAccessPoints, readCreators } from './ead-names';
import { containerOf, fieldOf, notesOf, numberedField, sectionsOf } from './ead-sections';
import { exactLine, readLine, readProse, withoutRepeats, type UnitContext } from './ead-texts';

const READ_ELSEWHERE = new Set(
  'head thead runner unitid unittitle unitdate unitdatestructured origination repository langmaterial container controlaccess index dao daogrp daoset'.split(
    ' ',
  ),
);
/** These keep their heading, because other elements are read into the same field. */
const KEEP_HEADING = new Set(['odd', 'prefercite', 'separatedmaterial', 'fileplan', 'legalstatus']);

const addressOf = (link: XmlElement): string =>
  exactValue(link, link.attributes.href ?? '').replaceAll(' ', '%20');

function internalParts(element: XmlElement): XmlElement[] {
  return childElements(element).flatMap((child) => (isInternal(child) ? [child] : internalParts(child)));
}

function readOnlineCopies(unit: XmlElement, context: UnitContext): UnitContent['onlineCopies'] {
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
  return withoutRepeats(
    copies.filter(({ url }) => isWebAddress(url)),
    context,
    ({ url }) => url,
  );
}

function readContent(
  unit: XmlElement,
  sections: XmlElement[],
  rules: XmlElement[],
  context: UnitContext,
): UnitContent {
  const { lang } = context;
  const [did] = named(unit, 'did');
  const all = (...names: string[]): XmlElement[] => sections.filter(({ name }) => names.includes(name));
  const [relationship] = notesOf(sections, 'relationshipDates');
  const creators = all('origination').flatMap((element) =>
    isDonor(element) ? [] : readCreators(element, lang),
  );
  const accessPoints = all('controlaccess', 'index').flatMap((element) => readAccessPoints(element, lang));
  const content: UnitContent = {
    lang,
    inferredLanguage: marksOf(unit).has('inferred') || undefined,
    ...readIdentifiers(did, context),
    ...readUnitLevel(unit, context),
    ...readMaterialLanguages(did, context),
    title: readTitle(did, context),
    dates: readUnitDates(did, context),
    creators: withoutRepeats(creators, context),
    accessPoints: withoutRepeats(accessPoints, context),
    onlineCopies: readOnlineCopies(unit, context),
    container: containerOf(all('container')),
    classification: readLine(notesOf(sections, 'classification'), lang),
    relationshipDates: relationship && toSpan(readUnitDate(relationship, undefined, context)),
  };
  const fields = Map.groupBy(sections, (section) => numberedField(section, context) ?? fieldOf(section));
  fields.set('rules', [...rules, ...(fields.get('rules') ?? [])]);
  for (const [key, elements] of fields) {
    const withHead = (element: XmlElement): boolean =>
      key !== 'rules' &&
      !numberedField(element, context) &&
      (elements.length > 1 || KEEP_HEADING.has(element.name));
    if (key) content[key] = readProse(elements, lang, withHead);
  }
  return content;
}

/**
 * An `archdesc` or a component, whose own components have been taken out. `rules` are those that the header
 * states for it.
 */
export function readUnit(unit: XmlElement, rules: XmlElement[], context: UnitContext): DescriptionDraft {
  const sections = sectionsOf(unit);
  // A unit whose `did` is internal has no public title or code, so all of it is hidden.
  const hidden =
    isInternal(unit) || childElements(unit).some((child) => child.name === 'did' && isInternal(child));
  const isDraft = notesOf(sections, 'publicationStatus').some((status) => /^draft$/i.test(exactLine(status)));
  const id = unit.attributes.id || named(unit, 'did')[0]?.attributes.id || undefined;
  const record: DescriptionDraft = {
    ...readContent(unit, sections, rules, context),
    internal: hidden || isDraft || undefined,
    source: { id: context.hasPermanentId ? id?.slice(UNIT_ID_PREFIX.length) : id },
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
