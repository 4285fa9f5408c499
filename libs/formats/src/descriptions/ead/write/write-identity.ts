import { canonicalTag, languageName } from '@metroon/language';
import type { DateSpan, UnitDate } from '@metroon/model';
import { element, filled, type Xml, type XmlAttributes, type XmlContent } from '../../../xml/write-xml';
import { exactMarks, OPEN_END, OPEN_START, writeMarks, type Marks } from '../marks';
import type { EadUnit, UnitContent } from '../ead-document';
import { languageCode } from '../../../xml/language-codes';
import { asToken, asUri, lineMarks, printable, type UnitMarkup } from './unit-markup';
import { repositoryCode, writeCreator, writeRepository } from './write-names';
import { writeProse } from './write-prose';

/** What the pattern of `normal` allows at either end. */
const NORMAL_DATE = /^-?[0-2]\d{3}(-(0[1-9]|1[0-2])(-(0[1-9]|[12]\d|3[01]))?)?$/;

export const boundsMark = ({ from = '', to = '' }: Omit<DateSpan, 'text'>): string => `${from}/${to}`;

function line(name: string, text: string, attributes: XmlAttributes = {}, marks: Marks = {}): Xml {
  const altrender = writeMarks({ ...marks, ...lineMarks(text) });
  return element(name, { ...attributes, altrender }, printable(text));
}

function normalOf({ from, to }: UnitDate): string | undefined {
  const ends = [from, to].filter((end) => end !== undefined);
  const fits = (end: string): boolean => NORMAL_DATE.test(end) && end !== OPEN_START && end !== OPEN_END;
  if (ends.length === 0 || !ends.every(fits)) return undefined;
  return from === to ? from : `${from ?? OPEN_START}/${to ?? OPEN_END}`;
}

function writeDate({ isEad3 }: UnitMarkup, date: UnitDate): Xml {
  const { text, kind, bulk, approximate, fault } = date;
  const normal = normalOf(date);
  return line(
    'unitdate',
    text,
    {
      normal,
      ...(kind === 'bulk' ? { [isEad3 ? 'unitdatetype' : 'type']: kind } : { datechar: kind }),
      certainty: approximate && 'approximate',
      encodinganalog: '3.1.3',
    },
    { bounds: !normal && boundsMark(date), bulk: bulk && boundsMark(bulk), fault },
  );
}

export function writeLanguage(tag: string, reader: string, attributes: XmlAttributes = {}): Xml {
  const langcode = languageCode(tag);
  const altrender = writeMarks({ tag: canonicalTag(langcode) !== tag && tag });
  return element('language', { langcode, ...attributes, altrender }, languageName(tag, reader));
}

function writeLanguages(markup: UnitMarkup, record: UnitContent): XmlContent[] {
  const { lang, materialLanguages: tags, materialScripts: scripts } = record;
  const about = { encodinganalog: '3.4.3' };
  const notes = markup.wordings(record.languageNote);
  if (markup.isEad3) {
    if (tags.length + scripts.length + notes.length === 0) return [];
    // Neither a script nor a note may stand without a language.
    const languages = tags.length > 0 ? tags.map((tag) => writeLanguage(tag, lang)) : element('language');
    const inScripts = scripts.map((scriptcode) => element('script', { scriptcode }));
    const note = filled(
      'descriptivenote',
      {},
      notes.map((wording) => writeProse(markup, 'p', wording)),
    );
    const set = scripts.length > 0 ? element('languageset', {}, languages, inScripts) : languages;
    return [element('langmaterial', about, set, note)];
  }
  // The record does not say which of several scripts goes with which language.
  const isPair = tags.length === 1 && scripts.length === 1;
  const languages = tags.map((tag, index) => [
    index > 0 && ', ',
    writeLanguage(tag, lang, { scriptcode: isPair ? scripts[0] : undefined }),
  ]);
  const inScripts = isPair ? [] : scripts.map((scriptcode) => element('language', { scriptcode }));
  return [
    filled('langmaterial', about, languages, inScripts),
    notes.map((wording) => writeProse(markup, 'langmaterial', wording, about)),
  ];
}

function writeOnlineCopy({ isEad3 }: UnitMarkup, { url, title }: UnitContent['onlineCopies'][number]): Xml {
  const href = asUri(url);
  const link = isEad3
    ? { daotype: 'unknown', href, linktitle: title }
    : { 'xlink:type': 'simple', 'xlink:href': href, 'xlink:title': title };
  return element('dao', { ...link, altrender: writeMarks(exactMarks(url, href)) });
}

/** What stands in a `did`. */
export function writeIdentity(markup: UnitMarkup, { record, holder, statesHolder }: EadUnit): XmlContent[] {
  const codes = holder && { countrycode: holder.country, repositorycode: asToken(repositoryCode(holder)) };
  return [
    record.identifier && line('unitid', record.identifier, { ...codes, encodinganalog: '3.1.1' }),
    record.otherIdentifiers.map(({ value, scheme }) =>
      line('unitid', value, { ...markup.typed('alternative'), label: scheme }),
    ),
    markup.wordings(record.title).map(({ text, isOriginal, attributes }) =>
      element(
        'unittitle',
        {
          ...markup.typed(isOriginal ? undefined : 'parallel'),
          encodinganalog: '3.1.2',
          ...attributes(lineMarks(text)),
        },
        printable(text),
      ),
    ),
    record.dates.map((date) => writeDate(markup, date)),
    markup
      .wordings(record.extent)
      .map((wording) => writeProse(markup, 'physdesc', wording, { encodinganalog: '3.1.5' })),
    record.creators.map((creator) => writeCreator(markup, creator)),
    holder && statesHolder && writeRepository(markup, holder, record.inferredHolder),
    writeLanguages(markup, record),
    record.container && line('container', record.container),
    record.onlineCopies.map((copy) => writeOnlineCopy(markup, copy)),
  ];
}
