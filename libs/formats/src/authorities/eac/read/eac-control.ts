import { appendText, findLanguage, textIn, UNDETERMINED, type Text } from '@metroon/language';
import { distinct, toRichText, type AuthorityDraft, type LevelOfDetail, type Status } from '@metroon/model';
import { link, richText } from '../../../xml/rich-text';
import { joinTexts, languageAt, lineOf } from '../../../xml/xml-text';
import { childElements, findAll, named, type XmlElement } from '../../../xml/xml-tree';
import { agencyScope } from '../../scopes';
import { isSupplement } from './apply-supplements';
import { stateOf } from './eac-export';

export interface ControlContext {
  lang: string;
  /** The maintenance event that records an export by Metroon. */
  event: XmlElement | undefined;
  /** Whether that export wrote an element. */
  isExported: (element: XmlElement) => boolean;
}

const STATUSES = new Map<string | undefined, Status>([
  ['new', 'final'],
  ['revised', 'revised'],
  ['derived', 'final'],
  ['deleted', 'deleted'],
  ['cancelled', 'deleted'],
]);
const LEVELS = new Map<string, LevelOfDetail>([
  ['minimal', 'minimal'],
  ['partial', 'partial'],
  ['basic', 'partial'],
  ['full', 'full'],
  ['extended', 'full'],
]);

function declared(control: XmlElement | undefined, attribute: string): string[] {
  const declarations = named(control, 'languageDeclaration').flatMap((element) => [
    element,
    ...childElements(element),
  ]);
  return distinct(declarations.flatMap(({ attributes }) => attributes[attribute] ?? []));
}

export function declaredLanguages(control: XmlElement | undefined): string[] {
  return distinct(declared(control, 'languageCode').flatMap((code) => findLanguage(code) ?? []));
}

/** Joins short statements into one text. The language of those that are not `isExported` is undetermined. */
function joinPhrases(
  elements: XmlElement[],
  { lang, isExported }: ControlContext,
  read: (element: XmlElement) => string = lineOf,
): Text | undefined {
  const phrases = distinct(
    elements.flatMap((element, index) => {
      const phrase = isExported(element)
        ? { tag: languageAt(element, lang), words: lineOf(element), index }
        : { tag: UNDETERMINED, words: read(element) };
      return phrase.words ? [phrase] : [];
    }),
  );
  return Array.from(
    Map.groupBy(phrases, ({ tag }) => tag),
    ([tag, same]) => textIn(tag, toRichText(same.map(({ words }) => words).join('; '))),
  ).reduce<Text | undefined>(appendText, undefined);
}

/** An export also declares the rules of each name. Those belong to the names, and not to the record. */
function readRules(control: XmlElement | undefined, context: ControlContext): Text | undefined {
  const nameRules = findAll(context.event && control?.parent, 'authorizedForm', 'alternativeForm').map(
    (code) => lineOf(code),
  );
  const isOfName = (declaration: XmlElement): boolean =>
    (context.event && declaration.attributes.id?.startsWith('rules-')) ||
    named(declaration, 'abbreviation').some((code) => nameRules.includes(lineOf(code)));
  const declarations = findAll(control, 'conventionDeclaration').filter((one) => !isOfName(one));
  const citations = declarations.flatMap((one) =>
    childElements(one).length === 1 ? childElements(one).filter(context.isExported) : [],
  );
  const others = declarations.filter(
    (one) => !citations.some(({ parent }) => parent === one) && lineOf(one) !== 'conventionDeclaration',
  );
  return joinTexts([richText(citations, context.lang), joinPhrases(others, context)], context.lang);
}

/** An export must state a status, and says `derived` for a record that has none. */
function readStatus(control: XmlElement | undefined, { event }: ControlContext): Status | undefined {
  const stated = stateOf(control, 'maintenanceStatus').replace(/^deleted.*/, 'deleted');
  const status = event && stated === 'derived' ? undefined : STATUSES.get(stated);
  return status !== 'deleted' && stateOf(control, 'publicationStatus') === 'inProcess' ? 'draft' : status;
}

function readIdentifiers(
  control: XmlElement | undefined,
  { event }: ControlContext,
): Pick<AuthorityDraft, 'identifier' | 'aliases'> {
  const others = named(control, 'otherRecordId').flatMap((element) =>
    lineOf(element) ? [{ value: lineOf(element), scheme: element.attributes.localType || undefined }] : [],
  );
  // An export gives here the identifier that it had to respell for `recordId`.
  const respelt = others.filter(({ scheme }) => event && scheme === 'recordId');
  return {
    identifier:
      respelt[0]?.value ??
      findAll(control, 'recordId')
        .map((id) => lineOf(id))
        .find(Boolean),
    aliases: others.filter((other) => !respelt.includes(other)),
  };
}

/** ISAAR(CPF) 5.4. Who made each change is kept with the record, and not shown. */
export function readControl(
  control: XmlElement | undefined,
  context: ControlContext,
): Partial<AuthorityDraft> & Pick<AuthorityDraft, 'unmapped'> {
  const { lang, event } = context;
  const filled = (...names: string[]): XmlElement[] =>
    findAll(control, ...names).filter((one) => lineOf(one));
  // The export's own event is no part of the record's history.
  const ofRecord = (name: string): XmlElement[] =>
    findAll(control, name).filter(({ parent }) => parent !== event);
  const sources = findAll(control, 'source').map((source) => {
    const href = source.attributes.href ?? named(source, 'reference')[0]?.attributes.href;
    const markdown = link(toRichText(lineOf(source, ['objectXMLWrap'])), href);
    return markdown ? textIn(languageAt(childElements(source)[0] ?? source, lang), markdown) : undefined;
  });
  const detail = named(control, 'localControl').find(
    (one) => !isSupplement(one) && /detail/i.test(one.attributes.localType ?? ''),
  );
  const agencies = filled('agencyCode', 'otherAgencyCode', 'agencyName').filter(
    (one) => !context.isExported(one),
  );
  const agents = ofRecord('agent').flatMap((agent) => lineOf(agent) || []);
  return {
    ...readIdentifiers(control, context),
    maintainedBy: joinPhrases(
      filled('agencyName').length > 0 ? filled('agencyName') : filled('agencyCode'),
      context,
    ),
    scopes: distinct(agencies.map((agency) => agencyScope(lineOf(agency)))),
    rules: readRules(control, context),
    status: readStatus(control, context),
    levelOfDetail: LEVELS.get((control?.attributes.detailLevel ?? lineOf(detail)).toLowerCase()),
    revisionHistory: joinPhrases(
      ofRecord('eventDateTime'),
      context,
      (day) => day.attributes.standardDateTime?.slice(0, 10) || lineOf(day),
    ),
    // An export pairs a lone language or script with the code for "undetermined".
    languages: declaredLanguages(control).filter((tag) => !event || tag !== UNDETERMINED),
    scripts: declared(control, 'scriptCode').filter(
      (code) => /^[A-Z][a-z]{3}$/.test(code) && (!event || code !== 'Zyyy'),
    ),
    sources: joinTexts(sources, lang),
    maintenanceNotes: richText(findAll(control, 'eventDescription'), lang),
    unmapped: distinct(agents).map((value) => ({ column: 'agent', value })),
  };
}
