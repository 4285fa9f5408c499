import { findLanguage } from '@metroon/language';
import { distinct, ExplainedError, proseKeysOf, type SiteProseKey } from '@metroon/model';
import { emptyReading, PENDING_LANGUAGE, warning, type Reading, type ReadOptions } from '../../../reading';
import { descendants, select, type XmlElement } from '../../../xml/xml-tree';
import { ofSite, type Column } from '../../values/columns';
import { entryOf } from '../../values/entry-of-values';
import { relationKindOf } from '../eag-codes';
import { readContactPersons, readContacts } from './eag-contacts';
import { declaredLanguages, readControl } from './eag-control';
import { readDates } from './eag-dates';
import { EagDocument } from './eag-document';
import { readIdentity } from './eag-identity';
import { readProse } from './eag-prose';
import { emptyRepeats } from './eag-repeats';
import { readSites, statedSites } from './eag-sites';
import { readVisit } from './eag-visit';
import { Numbering } from './numbering';

function assertSupported(root: XmlElement): void {
  const isDraft3 =
    Object.values(root.attributes).some((value) => /eag_?3/i.test(value)) ||
    select(root, 'control').some(({ attributes }) => 'maintenanceStatus' in attributes);
  if (isDraft3) throw new ExplainedError('import.eag3', {}, root.line);
}

/** The language of the name, else the first that is declared, else the first that any text states. */
function mainLanguage(root: XmlElement): string | undefined {
  const statedIn = (elements: XmlElement[]): string[] =>
    elements.flatMap(({ attributes }) => findLanguage(attributes.lang ?? '') ?? []);
  const [guide = root] = select(root, 'archguide');
  const named = statedIn([...select(guide, 'identity/autform').slice(0, 1), root]);
  const described = statedIn(select(guide, 'desc').flatMap(descendants));
  return [...named, ...declaredLanguages(root), ...described][0];
}

function readRelations(eag: EagDocument): void {
  for (const element of eag.select(eag.root, 'relations/eagRelation')) {
    const item = eag.nextItem('relatedNames', element);
    eag.readLines('relatedNames', eag.select(element, 'relationEntry'), item);
    if (!eag.has('relatedNames', item)) continue;
    eag.put(element, 'relationKinds', relationKindOf(element.attributes.eagRelationType), { item });
    readDates(eag, element, 'relationDates', 'relationBounds', item);
    eag.readProse('relationNotes', eag.select(element, 'descriptiveNote'), item);
  }
  // Guides make one list, whatever the languages of their titles.
  for (const guide of eag.select(eag.root, 'relations/resourceRelation')) {
    const titles = eag.select(guide, 'relationEntry').flatMap((element) => eag.take(element) ?? []);
    eag.put(guide, 'findingAids', `${titles.join(' / ')} ${eag.takeAddress(guide)}`.trim(), {
      lang: eag.lang,
    });
  }
}

/** With several repositories, prose stays with each one's site, except that the first describes the institution. */
function readRepositories(eag: EagDocument, { lexicon }: ReadOptions): void {
  const listed = eag.select(eag.root, 'archguide/desc/repositories/repository');
  const repositories = listed.length > 0 ? listed : eag.select(eag.root, 'archguide/desc');
  const numbering = new Numbering(1, repositories.flatMap(statedSites));
  const [first = 1] = repositories.map((repository, index) => {
    const columnOf = (key: SiteProseKey): Column =>
      repositories.length === 1 || (index === 0 && proseKeysOf('description').includes(key))
        ? key
        : ofSite(key);
    eag.site = readSites(eag, repository, numbering);
    readContacts(eag, repository);
    readVisit(eag, repository);
    readProse(eag, repository, columnOf, lexicon);
    readContactPersons(eag, repository);
    eag.takeAllMarked([repository]);
    return eag.site;
  });
  eag.site = first;
  eag.putDefault(eag.root, 'country', eag.found('siteCountry').find(({ site }) => site === first)?.text);
}

/** Reads EAG 2012 or EAG 0.2, valid or not. */
export function readEag(root: XmlElement, options: ReadOptions): Reading {
  assertSupported(root);
  const eag = new EagDocument(root, mainLanguage(root) ?? options.lang ?? PENDING_LANGUAGE);
  emptyRepeats(root, options.lexicon);
  readIdentity(eag);
  readRepositories(eag, options);
  readRelations(eag);
  readControl(eag);
  const { values, leftOver } = eag.finish();
  const further = eag.has('name') ? undefined : eag.found('furtherNames')[0];
  if (further) Object.assign(further, { column: 'name', item: 0 });
  const { entry, problems } = entryOf(values, { line: root.line }, options);
  if (!entry)
    throw new ExplainedError('import.noEagName', {}, (select(root, 'archguide/identity')[0] ?? root).line);

  entry.record.unmapped.push(...distinct(leftOver));
  const elements = distinct(leftOver.map(({ column }) => column.slice(column.lastIndexOf('/') + 1))).join(
    ', ',
  );
  return {
    ...emptyReading(select(root, 'eagheader').length > 0 ? 'eag02' : 'eag2012', 'institutions'),
    entries: [{ ...entry, internal: root.attributes.audience === 'internal' }],
    problems: [
      ...eag.problems,
      ...problems,
      ...(elements ? [warning('elementsLeftOver', { elements })] : []),
    ],
  };
}
