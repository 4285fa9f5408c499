import { baseLanguage, findLanguage, textIn } from '@metroon/language';
import { distinct, toRichText, type DescriptionDraft } from '@metroon/model';
import { findCountry } from '@metroon/places';
import type { UnitEntry } from '../../../reading';
import { richText } from '../../../xml/rich-text';
import { joinTexts, lineOf, ownLanguage, shortText, wholeText } from '../../../xml/xml-text';
import { childElements, findAll, type XmlElement } from '../../../xml/xml-tree';
import { usableCodes } from './ead-names';

/** An internal header hides its notes. Its codes and its language still say what the document is. */
function headerOf(ead: XmlElement): XmlElement | undefined {
  return childElements(ead).find(({ name }) => name === 'eadheader' || name === 'control');
}

export const idElement = (ead: XmlElement): XmlElement | undefined =>
  findAll(headerOf(ead), 'eadid', 'recordid')[0];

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

/** The same for a finding aid and its translations. */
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
  return {
    archivistNote: joinTexts(
      [richText(findAll(header, 'author', 'notestmt'), lang), record.archivistNote],
      lang,
    ),
    rules: richText(findAll(header, 'descrules', 'conventiondeclaration'), lang),
    descriptionDates: days.length > 0 ? textIn(lang, toRichText(days.join('; '))) : undefined,
  };
}

/** Adds to the top level what the header says of the whole. */
export function withHeader(top: UnitEntry, ead: XmlElement): UnitEntry {
  const header = headerOf(ead);
  const { record, holder } = top;
  const { mainagencycode, countrycode = '', url = '' } = idElement(ead)?.attributes ?? {};
  const first = (name: string): XmlElement | undefined => findAll(header, name)[0];
  const isPublic = header !== undefined && header.attributes.audience !== 'internal';
  const kept = [header, ...findAll(ead, 'frontmatter')].flatMap((element) =>
    element ? [{ column: element.name, value: wholeText(element) }] : [],
  );
  const hidesTitle = record.unmapped.some(({ column }) => column === 'unittitle[internal]');
  const agencyCountry = first('maintenanceagency')?.attributes.countrycode;
  return {
    ...top,
    record: {
      ...record,
      ...(isPublic && readNotes(header, record)),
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
      codes: usableCodes([...(holder?.codes ?? []), mainagencycode, lineOf(first('agencycode'))]),
      name: holder?.name,
      address: holder?.address,
      country: holder?.country ?? findCountry(countrycode || (agencyCountry ?? '')),
      publisher: lineOf(first('publisher')) || lineOf(first('agencyname')) || undefined,
    },
  };
}
