import { originalOf, scriptOfLanguage, textIn, textsIn } from '@metroon/language';
import { headingOf } from '@metroon/model';
import { element, filled, lines, type Xml, type XmlContent } from '../../../xml/write-xml';
import type { EadDocument, EadUnit } from '../ead-document';
import { SOFTWARE } from '../marks';
import { asUri, UnitMarkup } from './unit-markup';
import { writeLanguage } from './write-identity';
import { agencyCode } from './write-names';
import { writeProse } from './write-prose';

/** ISO 15924 for a script that is not known. */
const ANY_SCRIPT = 'Zyyy';
const ENCODINGS = {
  langencoding: 'iso639-2b',
  scriptencoding: 'iso15924',
  dateencoding: 'iso8601',
  countryencoding: 'iso3166-1',
  repositoryencoding: 'iso15511',
};

/** The languages of the top unit, its original first. The header is written before the lower units are loaded. */
function languagesOf({ record }: EadUnit): string[] {
  const texts = textsIn({ ...record, creators: [] }).flatMap((text) => Object.keys(text.texts));
  return [...new Set([record.lang, ...texts.sort()])];
}

function fileDescription(markup: UnitMarkup, document: EadDocument, { id, record }: EadUnit): Xml {
  const { agency, published, context } = document;
  const title = record.title ?? textIn(record.lang, record.identifier ?? record.dates[0]?.text ?? id);
  const titles = markup
    .wordings(title)
    .map(({ text, attributes }) => element('titleproper', attributes(), text));
  return element(
    'filedesc',
    {},
    lines(
      element('titlestmt', {}, lines(titles)),
      element(
        'publicationstmt',
        {},
        lines(element('publisher', {}, agency), element('date', { normal: published }, published)),
      ),
      filled('notestmt', {}, filled(markup.isEad3 ? 'controlnote' : 'note', {}, filled('p', {}, context))),
    ),
  );
}

function rulesOf(markup: UnitMarkup, name: string, { record }: EadUnit): Xml | undefined {
  const [original] = markup.wordings(record.rules);
  return original && writeProse(markup, name, original, { encodinganalog: '3.7.2' });
}

function eadHeader(markup: UnitMarkup, document: EadDocument, top: EadUnit): XmlContent[] {
  const { id, holder } = top;
  const mainagencycode = holder && agencyCode(holder);
  const identifier = mainagencycode ? `${mainagencycode}_${id}` : id;
  const languages = languagesOf(top).map((tag, index) => [
    index > 0 && ', ',
    writeLanguage(tag, markup.lang, { scriptcode: scriptOfLanguage(tag) }),
  ]);
  return [
    element('eadid', { countrycode: holder?.country, mainagencycode, identifier, url: document.url }, id),
    fileDescription(markup, document, top),
    element(
      'profiledesc',
      {},
      lines(
        element('creation', {}, SOFTWARE),
        element('langusage', {}, languages),
        rulesOf(markup, 'descrules', top),
      ),
    ),
  ];
}

function maintenanceEvent(value: string, day: string): Xml {
  return element(
    'maintenanceevent',
    {},
    element('eventtype', { value }),
    element('eventdatetime', { standarddatetime: day }, day),
    element('agenttype', { value: 'machine' }),
    element('agent', {}, SOFTWARE),
  );
}

function control(markup: UnitMarkup, document: EadDocument, top: EadUnit): XmlContent[] {
  const { id, holder } = top;
  const { url, agency, published, revised } = document;
  const declared = languagesOf(top).map((tag) =>
    element(
      'languagedeclaration',
      {},
      writeLanguage(tag, markup.lang),
      element('script', { scriptcode: scriptOfLanguage(tag) ?? ANY_SCRIPT }),
    ),
  );
  return [
    element('recordid', { instanceurl: url && asUri(url) }, id),
    fileDescription(markup, document, top),
    element('maintenancestatus', { value: 'derived' }),
    element(
      'maintenanceagency',
      { countrycode: holder?.country },
      lines(
        filled('agencycode', {}, holder && agencyCode(holder)),
        element('agencyname', {}, holder ? originalOf(headingOf(holder)).text : agency),
      ),
    ),
    declared,
    filled('conventiondeclaration', {}, rulesOf(markup, 'citation', top)),
    element(
      'maintenancehistory',
      {},
      lines(maintenanceEvent('derived', published), revised && maintenanceEvent('revised', revised)),
    ),
  ];
}

/** The finding aid goes by the permanent id of its first unit, which no other directory uses. */
export function writeHeader(document: EadDocument, top: EadUnit): Xml {
  const markup = new UnitMarkup(document.version, top.record.lang);
  const content = (markup.isEad3 ? control : eadHeader)(markup, document, top);
  return element(markup.isEad3 ? 'control' : 'eadheader', ENCODINGS, lines(content));
}
