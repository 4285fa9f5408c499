import {
  distinct,
  emptyAuthority,
  ENTITY_TYPES,
  ExplainedError,
  type AuthorityDraft,
  type AuthorityTerm,
  type Identifier,
} from '@metroon/model';
import { readDate, spanIn, toSpan, type DateContext } from '../../../dated';
import { PENDING_LANGUAGE, type AuthorityEntry, type ReadOptions } from '../../../reading';
import type { Remarks } from '../../../remarks';
import { richText } from '../../../xml/rich-text';
import { lineOf, ownLanguage, shortText, wholeText } from '../../../xml/xml-text';
import { childElements, findAll, isInternal, named, select, type XmlElement } from '../../../xml/xml-tree';
import { maintainerScopes } from '../../scopes';
import { withSupplements } from './apply-supplements';
import { declaredLanguages, readControl, type ControlContext } from './eac-control';
import { exportEvent, statesLanguage, stateOf } from './eac-export';
import { restoreMarkedProse } from './eac-markup';
import { readNames } from './eac-names';
import { readRelations } from './eac-relations';

const TERMS = {
  places: ['place'],
  legalStatuses: ['legalStatus'],
  functions: ['function', 'occupation'],
  mandates: ['mandate'],
};
const PROSE = { history: 'biogHist', structure: 'structureOrGenealogy', generalContext: 'generalContext' };
const MAPPED =
  /^(existDates|places?|legalStatus(es)?|functions?|occupations?|mandates?|biogHist|structureOrGenealogy|generalContext)$/;

function readTerm(element: XmlElement, context: DateContext): AuthorityTerm[] {
  const { lang } = context;
  const isPlace = element.name === 'place';
  const name = shortText(named(element, ...(isPlace ? ['placeEntry', 'placeName'] : ['term'])), lang);
  const note = richText(
    named(
      element,
      'descriptiveNote',
      'citation',
      'p',
      'address',
      ...(isPlace ? [] : ['placeEntry', 'placeName']),
    ),
    lang,
  );
  return (name ?? note)
    ? [{ name, note, role: shortText(named(element, 'placeRole'), lang), dates: spanIn(element, context) }]
    : [];
}

/** EAC-CPF 2010 has room for one term, so its translations follow in elements of their own. */
function withTranslations(elements: XmlElement[]): XmlElement[] {
  const merged: XmlElement[] = [];
  for (const element of elements) {
    const last = element.attributes.localType === 'translation' ? merged.pop() : undefined;
    merged.push(last ? { ...last, children: [...last.children, ...element.children] } : element);
  }
  return merged;
}

function readIdentifiers(identity: XmlElement | undefined): Identifier[] {
  return named(identity, 'entityId', 'identityId').flatMap((element) => {
    const { localType, href, valueURI } = element.attributes;
    return [lineOf(element), href, valueURI].flatMap((value) =>
      value ? [{ value, scheme: localType || undefined }] : [],
    );
  });
}

/** The first identity is the record. The names of any further identities become its other names. */
function readElements(root: XmlElement, context: DateContext & ControlContext): AuthorityEntry {
  const { lang, remarks } = context;
  const [control] = select(root, 'control');
  const identities = [root, ...named(root, 'multipleIdentities')]
    .flatMap(childElements)
    .filter(({ name }) => name === 'cpfDescription');
  const [main, ...further] = identities;
  const [identity] = named(main, 'identity');
  const names = readNames(identity, context);
  if (!names) throw new ExplainedError('import.noAuthorityName', {}, (identity ?? root).line);

  const descriptions = identities
    .filter((one) => one === main || !isInternal(one))
    .flatMap((one) => named(one, 'description'));
  const sections = descriptions.flatMap(childElements);
  const [type] = named(identity, 'entityType');
  const [existence] = descriptions.flatMap((one) => named(one, 'existDates'));
  const related = readRelations(named(main, 'relations')[0], context);
  const stated = readControl(
    control && isInternal(control) ? { ...control, children: named(control, 'recordId') } : control,
    context,
  );
  const leftOver = sections.filter(
    (section) => (isInternal(section) || !MAPPED.test(section.name)) && wholeText(section),
  );
  for (const { name } of leftOver) remarks.leave(name);
  const otherIdentities = further
    .filter((one) => !isInternal(one))
    .flatMap((one) => readNames(named(one, 'identity')[0], context)?.authorisedNames ?? []);
  const record: AuthorityDraft = {
    ...emptyAuthority(names.authorisedNames[0].name),
    ...names,
    ...stated,
    ...related,
    ...Object.fromEntries(
      Object.entries(PROSE).map(([key, name]) => [
        key,
        richText(
          descriptions.flatMap((one) => named(one, name)),
          lang,
          ({ attributes }) => attributes.localType === 'prose',
        ),
      ]),
    ),
    ...Object.fromEntries(
      Object.entries(TERMS).map(([key, elements]) => [
        key,
        withTranslations(
          descriptions
            .flatMap((one) => findAll(one, ...elements))
            .filter(({ parent }) => MAPPED.test(parent?.name ?? '') || parent?.name === 'description'),
        ).flatMap((term) => readTerm(term, context)),
      ]),
    ),
    otherNames: [...names.otherNames, ...otherIdentities],
    entityType: ENTITY_TYPES.find(
      (known) => known.toLowerCase() === (type?.attributes.value ?? lineOf(type)).toLowerCase(),
    ),
    entityIdentifiers: distinct([...readIdentifiers(identity), ...related.entityIdentifiers]),
    datesOfExistence:
      existence &&
      (spanIn(existence, context) ?? toSpan(readDate(lineOf(existence), undefined, existence, context))),
    unmapped: [
      ...stated.unmapped,
      ...leftOver.map((section) => ({ column: section.name, value: wholeText(section) })),
    ],
  };
  return {
    at: { line: root.line },
    record,
    partial: false,
    // An export shows that a record which says that it is deleted is published all the same.
    internal:
      (stated.status === 'deleted' &&
        !(context.event && stateOf(control, 'publicationStatus') === 'published')) ||
      isInternal(root) ||
      (main && isInternal(main)),
  };
}

/** Reads EAC-CPF 2010 or 2.0, valid or not. */
export function readEac(
  root: XmlElement,
  options: Pick<ReadOptions, 'lang'>,
  remarks: Remarks,
): AuthorityEntry {
  const [control] = select(root, 'control');
  const lang = ownLanguage(root) ?? declaredLanguages(control)[0] ?? options.lang ?? PENDING_LANGUAGE;
  const event = exportEvent(control);
  const isExported = (element: XmlElement): boolean => event !== undefined && statesLanguage(element);
  restoreMarkedProse(root, isExported);
  const entry = readElements(root, { lang, remarks, event, isExported });
  const record = withSupplements(entry.record, control, remarks);
  if (!event) return { ...entry, record };
  const scopes = distinct([...maintainerScopes(record.maintainedBy), ...record.scopes]);
  return { ...entry, record: { ...record, scopes }, copy: true };
}

export const isCopy = (entry: AuthorityEntry): boolean => entry.copy === true;
