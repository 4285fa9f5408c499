import { scriptOfLanguage, UNDETERMINED, versionsOf, type Text } from '@metroon/language';
import type { PublicAuthority } from '@metroon/model';
import { languageCode } from '../../../xml/language-codes';
import { markdownBlocks, wordsOf, type Inline } from '../../../xml/markdown-blocks';
import { element, filled, lines, type Xml, type XmlContent } from '../../../xml/write-xml';
import { OWN_TYPES, type Supplement } from '../eac-supplement';
import type { EacContext } from './eac-context';
import { asToken, asUri, type EacDialect } from './eac-dialect';
import { standardDate } from './write-dates';
import { nameRules } from './write-identity';
import { flatBlocks, plainWords } from './write-prose';

const STATUSES = { draft: 'derived', final: 'new', revised: 'revised', deleted: 'deleted' };
const DETAIL = { minimal: 'minimal', partial: 'basic', full: 'extended' };

/** The paragraphs of some prose, in all its languages. */
function passages(prose: Text | undefined): { lang: string; content: Inline[]; words: string }[] {
  return (prose ? versionsOf(prose) : [])
    .flatMap(({ lang, text }) =>
      flatBlocks(markdownBlocks(text), false).map((content) => ({
        lang,
        content,
        words: plainWords(content),
      })),
    )
    .filter(({ words }) => words.trim());
}

/** 5.4.6 is free text, so its events have no type or agent. The last event is the directory's own. */
function writeHistory(dialect: EacDialect, record: PublicAuthority, { day, agency }: EacContext): Xml {
  const event = (type: string, agentType: string, agent: string, date: Xml, notes?: Xml[]): Xml =>
    dialect.isSecond
      ? element(
          'maintenanceEvent',
          { maintenanceEventType: type },
          element('agent', { agentType }, agent),
          date,
          notes,
        )
      : element(
          'maintenanceEvent',
          {},
          element('eventType', {}, type),
          date,
          element('agentType', {}, agentType),
          element('agent', {}, agent),
          notes,
        );
  const stated = passages(record.revisionHistory).flatMap(({ lang, words }) =>
    words
      .split('; ')
      .map((when) =>
        event(
          'unknown',
          'unknown',
          '',
          element('eventDateTime', { ...dialect.lang(lang), standardDateTime: standardDate(when) }, when),
        ),
      ),
  );
  const notes = passages(record.maintenanceNotes).map(({ lang, words }) =>
    element('eventDescription', dialect.lang(lang), words),
  );
  const own = event(
    'derived',
    'machine',
    agency,
    element('eventDateTime', { standardDateTime: day }, day),
    notes,
  );
  return element('maintenanceHistory', {}, lines(stated, own));
}

function writeSources(dialect: EacDialect, { sources }: PublicAuthority): Xml | undefined {
  const all = passages(sources).map(({ lang, content: [first, more], words }) => {
    const link = typeof first === 'object' && first.kind === 'link' && !more ? first : undefined;
    const [href, label] = link ? [asUri(link.href), wordsOf(link.content)] : [undefined, words];
    return dialect.isSecond
      ? element('source', {}, element('reference', { ...dialect.lang(lang), href }, label))
      : element(
          'source',
          { 'xlink:type': href && 'simple', 'xlink:href': href },
          element('sourceEntry', dialect.lang(lang), label),
        );
  });
  return filled('sources', {}, lines(all));
}

/** EAC-CPF 2010 wants languages and scripts in pairs. `und` and `Zyyy` are the codes for "undetermined". */
function writeLanguages(dialect: EacDialect, { languages, scripts }: PublicAuthority): Xml[] {
  const pairs = languages.map((tag) => ({
    tag,
    script: scripts.find((code) => code === scriptOfLanguage(tag)),
  }));
  const others = scripts.filter((code) => !pairs.some(({ script }) => script === code));
  return [...pairs, ...others.map((script) => ({ tag: UNDETERMINED, script }))].map(({ tag, script }) =>
    dialect.isSecond
      ? element('languageDeclaration', { languageCode: tag, scriptCode: script })
      : element(
          'languageDeclaration',
          {},
          element('language', { languageCode: languageCode(tag) }),
          element('script', { scriptCode: script ?? 'Zyyy' }),
        ),
  );
}

function writeDeclarations(dialect: EacDialect, record: PublicAuthority, context: EacContext): XmlContent {
  const declaration = (
    tag: string,
    words: string,
    { code, id, lang }: Partial<Record<'code' | 'id' | 'lang', string>>,
  ): Xml => {
    const language = lang ? dialect.lang(lang) : {};
    return dialect.isSecond
      ? element(tag, { id }, element('reference', language, words), filled('shortCode', {}, code))
      : element(tag, {}, filled('abbreviation', {}, code), element('citation', language, words));
  };
  return [
    passages(record.rules).map(({ lang, words }) => declaration('conventionDeclaration', words, { lang })),
    nameRules(record, context.id).map((one) => declaration('conventionDeclaration', one.rules, one)),
    declaration('localTypeDeclaration', context.translate({ key: 'eac:localTypes' }), { code: OWN_TYPES }),
  ];
}

/** What stands in `recordId`. In EAC-CPF 2010 that may have no spaces and few signs. */
export function recordIdOf(dialect: EacDialect, { identifier }: PublicAuthority, id: string): string {
  return (dialect.isSecond ? identifier.trim() : asToken(identifier)) || id;
}

/** ISAAR(CPF) 5.4. A record with no status is "derived": that much is true of any export. */
export function writeControl(
  dialect: EacDialect,
  record: PublicAuthority,
  context: EacContext,
  supplements: Supplement[],
): Xml {
  const { identifier, status, levelOfDetail } = record;
  const id = recordIdOf(dialect, record, context.id);
  const recordId = element('recordId', {}, id);
  const otherIds = [
    ...(id === identifier ? [] : [{ value: identifier, scheme: 'recordId' }]),
    ...record.aliases,
  ].map(({ value, scheme }) => element('otherRecordId', dialect.localType(scheme), value));
  const names = passages(record.maintainedBy).flatMap(({ lang, words }) =>
    words.split('; ').map((name) => element('agencyName', dialect.lang(lang), name)),
  );
  const agency = element(
    'maintenanceAgency',
    {},
    names.length > 0 ? names : element('agencyName', dialect.lang(UNDETERMINED), context.agency),
  );
  const states = {
    maintenanceStatus: status ? STATUSES[status] : 'derived',
    publicationStatus: status === 'draft' ? 'inProcess' : status === 'deleted' ? 'published' : 'approved',
  };
  const detail =
    levelOfDetail && !dialect.isSecond ? [{ localType: 'detailLevel', term: levelOfDetail }] : [];
  const declarations = [
    writeLanguages(dialect, record),
    writeDeclarations(dialect, record, context),
    [...detail, ...supplements].map(({ localType, term }) =>
      element('localControl', { localType }, element('term', {}, term)),
    ),
  ];
  const history = [writeHistory(dialect, record, context), writeSources(dialect, record)];
  if (dialect.isSecond) {
    const attributes = {
      ...states,
      detailLevel: levelOfDetail && DETAIL[levelOfDetail],
      languageEncoding: 'ietf-bcp-47',
    };
    return element('control', attributes, lines(recordId, agency, history, otherIds, declarations));
  }
  const stateElements = Object.entries(states).map(([name, value]) => element(name, {}, value));
  return element('control', {}, lines(recordId, otherIds, stateElements, agency, declarations, history));
}
