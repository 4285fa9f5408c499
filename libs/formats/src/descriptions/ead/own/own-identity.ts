import { canonicalTag, findLanguage } from '@metroon/language';
import { distinct, isWebAddress, type DateSpan, type DescriptionDraft, type UnitDate } from '@metroon/model';
import { readDate, type DateContext } from '../../../dated';
import { lineOf } from '../../../xml/xml-text';
import { findAll, named, type XmlElement } from '../../../xml/xml-tree';
import { kindOf, readUnitDates } from '../read/ead-identity';
import { exactValue, marksOf, OPEN_END, OPEN_START } from '../marks';
import { exactLine, ownProse } from './own-texts';

const DAY = String.raw`(-?\d{4}(?:-\d\d){0,2})?`;
const BOUNDS = new RegExp(`^${DAY}/${DAY}$`);

function boundsIn(written: string | undefined): Omit<DateSpan, 'text'> | undefined {
  const match = BOUNDS.exec(written ?? '');
  return match ? { from: match[1], to: match[2] } : undefined;
}

/** Its bounds are as stated. Only where someone has written them in another way are they worked out. */
export function ownDate(element: XmlElement, context: DateContext): UnitDate | undefined {
  const { normal, certainty, datechar } = element.attributes;
  const [text, marks] = [exactLine(element), marksOf(element)];
  const ends = normal?.split('/').map((end) => (end === OPEN_START || end === OPEN_END ? '' : end));
  const bounds = boundsIn(ends ? `${ends[0]}/${ends.at(-1)}` : marks.get('bounds'));
  const date: UnitDate | undefined =
    bounds && text
      ? {
          text,
          ...bounds,
          bulk: boundsIn(marks.get('bulk')),
          approximate: certainty === 'approximate' || undefined,
          fault: (['reversed', 'unreadable'] as const).find((fault) => fault === marks.get('fault')),
        }
      : readDate(text, normal, element, context);
  return date && { ...date, kind: datechar === 'other' ? datechar : kindOf(element) };
}

export function ownDates(did: XmlElement | undefined, context: DateContext): UnitDate[] {
  if (named(did, 'unitdatestructured').length > 0) return readUnitDates(did, context);
  return findAll(did, 'unitdate').flatMap((element) => ownDate(element, context) ?? []);
}

export function ownIdentifiers(
  did: XmlElement | undefined,
): Pick<DescriptionDraft, 'identifier' | 'otherIdentifiers'> {
  const all = named(did, 'unitid').flatMap((element) => {
    const { localtype, type = localtype, label } = element.attributes;
    const value = exactLine(element);
    return value ? [{ value, type, scheme: (type === 'alternative' ? label : type) || undefined }] : [];
  });
  const main = all.find(({ type }) => type !== 'alternative');
  return {
    identifier: main?.value,
    otherIdentifiers: all.filter((one) => one !== main).map(({ value, scheme }) => ({ value, scheme })),
  };
}

function tagOf(language: XmlElement): string | undefined {
  const written = language.attributes.langcode || lineOf(language);
  return canonicalTag(marksOf(language).get('tag') ?? '') ?? (written ? findLanguage(written) : undefined);
}

export function ownLanguages(
  did: XmlElement | undefined,
  lang: string,
): Pick<DescriptionDraft, 'materialLanguages' | 'materialScripts' | 'languageNote'> {
  const statements = named(did, 'langmaterial');
  const codes = statements.flatMap((statement) => findAll(statement, 'language', 'script'));
  const notes = statements.flatMap((statement) => {
    const [note] = named(statement, 'descriptivenote');
    if (note) return named(note, 'p');
    const onlyLists =
      findAll(statement, 'language').length > 0 && !/\p{L}/u.test(lineOf(statement, ['language', 'script']));
    return onlyLists ? [] : [statement];
  });
  return {
    materialLanguages: distinct(
      codes.filter(({ name }) => name === 'language').flatMap((one) => tagOf(one) ?? []),
    ),
    materialScripts: distinct(
      codes.flatMap(({ attributes }) => attributes.scriptcode?.match(/^[A-Z][a-z]{3}$/) ?? []),
    ),
    languageNote: ownProse(notes, lang),
  };
}

export function ownOnlineCopies(unit: XmlElement): DescriptionDraft['onlineCopies'] {
  return findAll(unit, 'dao', 'daoloc').flatMap((element) => {
    const { href = '', title, linktitle } = element.attributes;
    const url = exactValue(element, href).replaceAll(' ', '%20');
    return isWebAddress(url) ? [{ url, title: title || linktitle || lineOf(element) || undefined }] : [];
  });
}
