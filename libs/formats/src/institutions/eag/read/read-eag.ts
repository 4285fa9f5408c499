import { appendText, findLanguage, textIn } from '@metroon/language';
import {
  distinct,
  ExplainedError,
  proseKeysOf,
  type ContactPerson,
  type InstitutionDraft,
  type Relation,
} from '@metroon/model';
import { emptyReading, PENDING_LANGUAGE, warning, type Reading, type ReadOptions } from '../../../reading';
import { descendants, select, type XmlElement } from '../../../xml/xml-tree';
import { relationKindOf } from '../eag-codes';
import { isOwnEag, readOwnEag } from '../../own-eag/read-own-eag';
import { declaredLanguages, readControl } from './eag-control';
import { EagDocument } from './eag-document';
import { readIdentity } from './eag-identity';
import { readProse } from './eag-prose';
import { readContacts, readSites } from './eag-sites';
import { readVisit } from './eag-visit';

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

function readRelations(eag: EagDocument): Relation[] {
  return eag.select(eag.root, 'relations/eagRelation').flatMap((element) => {
    const name = eag.text(eag.select(element, 'relationEntry'));
    const kind = relationKindOf(element.attributes.eagRelationType) ?? 'associatedWith';
    return name
      ? [{ kind, name, dates: eag.dates(element), note: eag.prose(eag.select(element, 'descriptiveNote')) }]
      : [];
  });
}

/** EAG 0.2 names who is in charge. EAG 2012 gives a contact for the reading room, with or without a name. */
function readContactPersons(eag: EagDocument, repository: XmlElement): ContactPerson[] {
  const elements = [
    ...select(repository, 'resprepositor'),
    ...select(repository, 'services/searchroom/contact'),
  ];
  return elements.flatMap((element) => {
    const parts = ['nameEntry', 'firstname', 'surnames'].flatMap((name) => eag.select(element, name));
    if (parts.length === 0) return [];
    const name = parts.flatMap((part) => eag.take(part) ?? []).join(' ');
    const role = eag.text(eag.select(element, 'charge'));
    return name || role
      ? [
          {
            name: name ? textIn(eag.lang, name) : undefined,
            role,
            contacts: readContacts(eag, element),
            public: true,
          },
        ]
      : [];
  });
}

/** With several repositories, hours, access and services stay with each one's site. */
function addRepositories(eag: EagDocument, record: InstitutionDraft, options: ReadOptions): void {
  const listed = eag.select(eag.root, 'archguide/desc/repositories/repository');
  const repositories = listed.length > 0 ? listed : eag.select(eag.root, 'archguide/desc');
  repositories.forEach((repository, index) => {
    const [site, ...others] = readSites(eag, repository);
    Object.assign(site, readVisit(eag, repository));
    const prose = readProse(eag, repository, options);
    Object.assign(repositories.length > 1 ? site : record, prose);
    if (index === 0 && repositories.length > 1) {
      for (const key of proseKeysOf('description')) [record[key], site[key]] = [site[key], undefined];
    }
    record.sites.push(site, ...others);
    record.contactPersons.push(...readContactPersons(eag, repository));
  });
}

/** Reads EAG 2012 or EAG 0.2, valid or not. */
export function readEag(root: XmlElement, options: ReadOptions): Reading {
  assertSupported(root);
  if (isOwnEag(root)) return readOwnEag(root, options);
  const eag = new EagDocument(root, mainLanguage(root) ?? options.lang ?? PENDING_LANGUAGE);
  const record = { ...readIdentity(eag), ...readControl(eag), relations: readRelations(eag) };
  addRepositories(eag, record, options);
  record.country ??= record.sites[0]?.country;
  for (const resource of eag.select(root, 'relations/resourceRelation')) {
    const guide = eag.link(resource, eag.select(resource, 'relationEntry'));
    if (guide) record.findingAids = appendText(record.findingAids, guide);
  }
  const types = eag.select(root, 'archguide/identity/repositoryType').flatMap((element) => {
    const type = eag.take(element);
    return type ? [textIn('en', type)] : [];
  });
  record.unmapped = distinct(eag.leftOver());

  const elements = distinct(record.unmapped.map(({ column }) => column.slice(column.lastIndexOf('/') + 1)));
  const leftOver =
    elements.length > 0 ? [warning('elementsLeftOver', { elements: elements.join(', ') })] : [];
  const internal = root.attributes.audience === 'internal';
  return {
    ...emptyReading(select(root, 'eagheader').length > 0 ? 'eag02' : 'eag2012', 'institutions'),
    entries: [{ at: { line: root.line }, record, types, lang: eag.lang, internal }],
    problems: [...eag.problems, ...leftOver],
  };
}
