import { appendText, baseLanguage, findLanguage, textIn } from '@metroon/language';
import { distinct, toRichText, type DescriptionDraft } from '@metroon/model';
import { findCountry } from '@metroon/places';
import type { UnitEntry } from '../../../reading';
import { richText } from '../../../xml/rich-text';
import { joinTexts, lineOf, ownLanguage, shortText, wholeText } from '../../../xml/xml-text';
import { childElements, findAll, named, type XmlElement } from '../../../xml/xml-tree';
import { SOFTWARE } from '../marks';
import { usableCodes } from './ead-holder';

/** In the header of an export, these only repeat what the top unit says, or describe the export itself. */
const GENERATED = new Set(
  'eadid recordid titleproper publicationstmt notestmt creation langusage languagedeclaration maintenanceagency'.split(
    ' ',
  ),
);

/** An internal header hides its notes. Its codes and its language still say what the document is. */
function headerOf(ead: XmlElement): XmlElement | undefined {
  return childElements(ead).find(({ name }) => name === 'eadheader' || name === 'control');
}

const isPublic = (header: XmlElement | undefined): boolean => header?.attributes.audience !== 'internal';

const idElement = (ead: XmlElement): XmlElement | undefined => findAll(headerOf(ead), 'eadid', 'recordid')[0];

const isByMetroon = (element: XmlElement): boolean =>
  lineOf(element.name === 'creation' ? element : named(element, 'agent')[0]) === SOFTWARE;

export const hasGeneratedHeader = (ead: XmlElement): boolean =>
  findAll(headerOf(ead), 'creation', 'maintenanceevent').some(isByMetroon);

function withoutGenerated(element: XmlElement): XmlElement {
  const children = element.children.flatMap((child): XmlElement['children'] => {
    if (typeof child === 'string') return [child];
    return GENERATED.has(child.name) || isByMetroon(child) ? [] : [withoutGenerated(child)];
  });
  return { ...element, children };
}

/** The declared language decides. An id such as `10660245#ENG` says it too. */
export function declaredLanguage(ead: XmlElement): string | undefined {
  const statements = findAll(headerOf(ead), 'langusage', 'languagedeclaration');
  const stated = statements.flatMap((statement) => [...findAll(statement, 'language'), statement]);
  const codes = stated.flatMap((element) => [element.attributes.langcode, lineOf(element)]);
  const suffix = /#([a-z]{2,3})$/i.exec(lineOf(idElement(ead)))?.[1];
  return (
    [...codes, suffix]
      .map((code) => (code ? findLanguage(code) : undefined))
      .find((tag) => tag && !['und', 'mul', 'zxx'].includes(tag)) ?? ownLanguage(ead)
  );
}

/** The id without a language suffix, so that a finding aid and its translations share it. */
function sourceId(ead: XmlElement, lang: string): string | undefined {
  const element = idElement(ead);
  const id =
    lineOf(element) ||
    element?.attributes.identifier ||
    element?.attributes.publicid ||
    element?.attributes.url;
  const [, stem, mark, suffix = ''] = /^(.+)([#_.-])([a-z]{2,3})$/i.exec(id ?? '') ?? [];
  const named = findLanguage(suffix);
  return (named && (mark === '#' || named === baseLanguage(lang)) ? stem : id) || undefined;
}

function readNotes(header: XmlElement, record: DescriptionDraft): Partial<DescriptionDraft> {
  const { lang } = record;
  const dates = findAll(header, 'creation', 'publicationstmt', 'revisiondesc', 'maintenancehistory').flatMap(
    (owner) => findAll(owner, 'date', 'eventdatetime'),
  );
  const days = distinct(dates.flatMap((date) => lineOf(date) || date.attributes.standarddatetime || []));
  const notes = richText(findAll(header, 'author', 'notestmt'), lang);
  const dated = days.length > 0 ? textIn(lang, toRichText(days.join('; '))) : undefined;
  return {
    archivistNote: notes ? joinTexts([notes, record.archivistNote], lang) : record.archivistNote,
    descriptionDates: dated ? appendText(record.descriptionDates, dated) : record.descriptionDates,
  };
}

/** The rules by which the whole was described (ISAD(G) 3.7.2). In EAD3, marks are on the `citation`. */
export function headerRules(ead: XmlElement): XmlElement[] {
  const header = headerOf(ead);
  return findAll(isPublic(header) ? header : undefined, 'descrules', 'conventiondeclaration').map(
    (element) => {
      const [citation, more] = childElements(element);
      return citation?.name === 'citation' && citation.attributes.encodinganalog && !more
        ? citation
        : element;
    },
  );
}

/**
 * Adds to the top level what the header says of the whole. The header's agency stands in for a holder that the top
 * level does not state. That is only an inference if there is a publisher, or a `repository` was left blank.
 */
export function withHeader(top: UnitEntry, ead: XmlElement, hasBlankRepository: boolean): UnitEntry {
  const written = headerOf(ead);
  const isGenerated = hasGeneratedHeader(ead);
  const header = written && isGenerated ? withoutGenerated(written) : written;
  const { record, holder } = top;
  const {
    mainagencycode,
    countrycode = '',
    url = '',
  } = findAll(header, 'eadid', 'recordid')[0]?.attributes ?? {};
  const first = (name: string): XmlElement | undefined => findAll(header, name)[0];
  const kept = [isGenerated ? undefined : header, ...findAll(ead, 'frontmatter')].flatMap((element) =>
    element ? [{ column: element.name, value: wholeText(element) }] : [],
  );
  const hidesTitle = record.unmapped.some(({ column }) => column === 'unittitle[internal]');
  const agencyCountry = first('maintenanceagency')?.attributes.countrycode;
  const statedCodes = holder?.codes ?? [];
  const agencyCodes = usableCodes([mainagencycode, lineOf(first('agencycode'))]).filter(
    (code) => !statedCodes.includes(code),
  );
  const publisher = lineOf(first('publisher')) || lineOf(first('agencyname')) || undefined;
  const isInferred =
    !holder?.name && statedCodes.length === 0 && (hasBlankRepository || publisher !== undefined);
  return {
    ...top,
    record: {
      ...record,
      ...(header && isPublic(header) && readNotes(header, record)),
      title:
        record.title ??
        shortText(hidesTitle ? [] : findAll(header, 'titleproper').slice(0, 1), record.lang, (title) =>
          lineOf(title, ['num']),
        ),
      otherIdentifiers: url.startsWith('http')
        ? [...record.otherIdentifiers, { value: url, scheme: 'url' }]
        : record.otherIdentifiers,
      source: { id: sourceId(ead, record.lang) },
      unmapped: [...record.unmapped, ...kept],
    },
    holder: {
      ...holder,
      codes: [...statedCodes, ...agencyCodes],
      agencyCodes: agencyCodes.length > 0 ? agencyCodes : undefined,
      inferred: isInferred || undefined,
      country: holder?.country ?? findCountry(countrycode || (agencyCountry ?? '')),
      publisher,
    },
  };
}
