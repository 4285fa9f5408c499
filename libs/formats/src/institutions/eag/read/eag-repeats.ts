import { baseLanguage, findLanguage } from '@metroon/language';
import type { Lexicon } from '@metroon/locales';
import { childElements, descendants, select, type XmlElement } from '../../../xml/xml-tree';
import { maintenanceStatus, REPOSITORY_TYPES } from '../eag-codes';
import { GENERATED, markerIn, PLACEHOLDER, sumOf } from '../marker';
import { exactWords } from './eag-words';

// An export repeats some values in EAG's own terms, and fills required elements with placeholders.
// Neither states anything, so they are emptied before the rules read the document, unless someone has edited them.

const wordsAt = (from: XmlElement, path: string): string => select(from, path).map(exactWords).join();
const isFiller = (element: XmlElement): boolean =>
  [GENERATED, PLACEHOLDER].includes(markerIn(element)?.name ?? '');
const isUnedited = (element: XmlElement): boolean =>
  isFiller(element) && markerIn(element)?.details.sum === sumOf(exactWords(element));
const markedAs = (root: XmlElement, column: string | undefined): XmlElement[] =>
  descendants(root).filter((element) => column && markerIn(element)?.name === column);

/** The marker stays, since it may say which site the elements around it describe. */
function empty(element: XmlElement): void {
  const { source = '', question } = element.attributes;
  element.children = [];
  element.attributes = { source, ...(question && { question }) };
}

function emptyFillers(root: XmlElement): void {
  const fillers = descendants(root).filter(isFiller);
  // The two ends of a range are one date.
  const repeats = fillers.filter((filler) =>
    (filler.parent?.name === 'dateRange' ? childElements(filler.parent) : [filler]).every(isUnedited),
  );
  for (const filler of fillers) {
    const { name, details = {} } = markerIn(filler) ?? {};
    // An edit of a generated text replaces the value that it was generated from.
    if (!isUnedited(filler))
      for (const source of markedAs(root, details.of))
        if (markerIn(source)?.details.site === details.site) empty(source);
    // The "no" of this placeholder is repeated on the paragraphs beside it.
    if (name === PLACEHOLDER && filler.name === 'accessibility')
      for (const { attributes } of select(filler.parent, filler.name))
        if (attributes.question === 'no') delete attributes.question;
  }
  repeats.forEach(empty);
}

/** A `repositoryType` is EAG's nearest term for a marked type, and a relation's `href` the page of a marked id. */
function emptyDerived(root: XmlElement, lexicon: Lexicon): void {
  const terms = markedAs(root, 'types').map((type) =>
    REPOSITORY_TYPES.get(lexicon.meaning('types', exactWords(type))?.code ?? ''),
  );
  for (const type of select(root, 'archguide/identity/repositoryType'))
    if (!markerIn(type) && terms.includes(exactWords(type))) empty(type);
  const ids = markedAs(root, 'relatedIds').map(exactWords);
  for (const { attributes } of select(root, 'relations/eagRelation'))
    if (ids.some((id) => attributes.href?.includes(id))) delete attributes.href;
}

/** What an export derives for the control area, as far as it still agrees with the marked values. */
function derivedControl(root: XmlElement): XmlElement[] {
  const events = select(root, 'control/maintenanceHistory/maintenanceEvent').filter(
    (event) =>
      wordsAt(event, 'agentType') === 'machine' && /^(published|revised)$/.test(wordsAt(event, 'eventType')),
  );
  const [stated] = markedAs(root, 'status');
  const isRevised = events.some((event) => wordsAt(event, 'eventType') === 'revised');
  const derived = maintenanceStatus(stated ? exactWords(stated) : isRevised ? 'revised' : 'final');
  const [status] = select(root, 'control/maintenanceStatus');
  const outdatedStatus = status && exactWords(status) !== derived ? stated : status;

  const texts = descendants(root).filter((element) => markerIn(element)?.name !== 'types');
  const tags = [
    ...markedAs(root, 'languages').map(exactWords),
    ...texts.map(({ attributes }) => attributes.lang),
  ];
  const base = (tag = ''): string => baseLanguage(findLanguage(tag) ?? tag);
  const used = new Set([...new Set(tags)].map(base));
  const languages = select(root, 'control/languageDeclarations/languageDeclaration').filter((declaration) =>
    used.has(base(select(declaration, 'language')[0]?.attributes.languageCode)),
  );
  const detail = select(root, 'control/localControl').filter(
    ({ attributes }) => attributes.localType === 'detailLevel',
  );
  return [
    ...events,
    ...languages,
    ...detail,
    ...select(root, 'control/publicationStatus'),
    outdatedStatus ?? [],
  ].flat();
}

/** The declaration of an export stands in for the markers that its derived elements lack. */
function emptyDeclared(root: XmlElement): void {
  derivedControl(root).forEach(empty);
  for (const repository of select(root, 'archguide/desc/repositories/repository')) {
    select(repository, 'geogarea').forEach(empty);
    const summaries = select(repository, 'services/techservices/reproductionser').filter((summary) =>
      childElements(summary).some(({ attributes }) => attributes.question),
    );
    const isStorage = wordsAt(repository, 'repositoryRole') === 'Interim archive';
    const access = select(repository, 'access').filter(
      ({ attributes }) => attributes.question === (isStorage ? 'no' : 'yes'),
    );
    for (const { attributes } of [...summaries, ...access]) delete attributes.question;
  }
}

export function emptyRepeats(root: XmlElement, lexicon: Lexicon): void {
  const isDeclared = select(root, 'control/localTypeDeclaration')
    .flatMap(descendants)
    .some((element) => isUnedited(element) || markerIn(element)?.name === 'recordFingerprint');
  if (isDeclared) emptyDeclared(root);
  emptyFillers(root);
  emptyDerived(root, lexicon);
}
