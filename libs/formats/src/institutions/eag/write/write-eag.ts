import { scriptOfLanguage } from '@metroon/language';
import {
  controlArea,
  distinct,
  isVisitorSite,
  MINTED,
  type DateSpan,
  type PublicationHistory,
} from '@metroon/model';
import { comment, element, lines, XSI_NAMESPACE, type Xml, type XmlContent } from '../../../xml/write-xml';
import { exportedValues, type ExportedInstitution } from '../../values/fingerprint';
import {
  EAG_NAMESPACE,
  EAG_SCHEMA,
  eagLanguage,
  isRecordId,
  maintenanceStatus,
  RELATION_TYPES,
  REPOSITORY_TYPES,
  standardDate,
} from '../eag-codes';
import { block, EagDraft, note, type Wording } from './eag-draft';
import type { NumberedSite } from './write-locations';
import { RepositoryWriter } from './write-repository';

export interface EagContext {
  wording: Wording;
  /** The name of the directory that exports the record. */
  agency: string;
  history: PublicationHistory;
  pageOf(id: string): string | undefined;
}

const NO_LANGUAGE = { 'xml:lang': undefined };

function dates(draft: EagDraft, { text, from, to }: DateSpan): Xml {
  const date = (name: string, words = '', iso?: string): Xml =>
    draft.generated(name, words, {}, { ...NO_LANGUAGE, standardDate: standardDate(iso) });
  return from === to
    ? date('date', text, from)
    : element('dateRange', {}, date('fromDate', from, from), date('toDate', to, to));
}

function identity(draft: EagDraft, { record }: ExportedInstitution): Xml | undefined {
  const countrycode = draft.take('country');
  const isCode = countrycode && record.identifierScheme !== MINTED && /^[\w.:-]+$/.test(record.identifier);
  const [other] = draft.find(isCode ? 'aliases' : 'identifier');
  const names = draft.find('name');
  return block(
    'identity',
    countrycode &&
      element('repositorid', { countrycode, repositorycode: isCode ? draft.take('identifier') : undefined }),
    other && draft.put('otherRepositorId', other),
    names.slice(0, 1).map((name) => draft.put('autform', name)),
    draft.all('autform', 'furtherNames'),
    names.slice(1).map((name) => draft.put('parform', name)),
    draft.all('parform', 'parallelNames'),
    draft.find('otherNames').map((name) => {
      const span = record.otherNames[name.item]?.dates;
      return draft.put('nonpreform', name, {}, [
        name.text,
        span && element('useDates', {}, dates(draft, span)),
      ]);
    }),
    distinct(record.types.flatMap((code) => REPOSITORY_TYPES.get(code) ?? [])).map((type) =>
      element('repositoryType', {}, type),
    ),
  );
}

function repositories(draft: EagDraft, { record }: ExportedInstitution): XmlContent {
  const sites = record.sites.map((site, index): NumberedSite => ({ ...site, number: index + 1 }));
  const postal = sites.filter(({ kind }) => kind === 'postal');
  const visited = [...sites.filter(isVisitorSite), ...sites.filter(({ kind }) => kind === 'storage')];
  const own: NumberedSite[] =
    visited.length > 0 ? visited : [postal.shift() ?? { kind: 'visiting', contacts: [], number: 1 }];
  return own.map((site, index) =>
    new RepositoryWriter(draft, record, site, index === 0).write(index === 0 ? postal : []),
  );
}

function relations(draft: EagDraft, { record }: ExportedInstitution, context: EagContext): Xml | undefined {
  const related = record.relations.map(({ kind, institutionId, dates: span }, item) => {
    draft.take('relationKinds', 0, item);
    return element(
      'eagRelation',
      { eagRelationType: RELATION_TYPES[kind], href: institutionId && context.pageOf(institutionId) },
      lines(
        draft.all('relationEntry', 'relatedNames', 0, item),
        note(draft.prose('p', draft.find('relationNotes', 0, item))),
        span && dates(draft, span),
      ),
    );
  });
  return block('relations', related);
}

/** The control area is written last, because its declaration takes the values that have no element of their own. */
function control(
  draft: EagDraft,
  { id, record }: ExportedInstitution,
  { agency, history }: EagContext,
): Xml | undefined {
  const area = controlArea(id, record, history);
  const recordId =
    [record.descriptionIdentifier, record.identifier].find(isRecordId) ?? `MTR-${id.slice(0, 11)}`;
  const [maintainer] = draft.find('maintainedBy');
  const event = (type: string, time: string): Xml | undefined =>
    block(
      'maintenanceEvent',
      element('agent', {}, agency),
      element('agentType', {}, 'machine'),
      element('eventDateTime', { standardDateTime: time }, time.slice(0, 10)),
      element('eventType', {}, type),
    );
  const languages = area.languages.flatMap((tag) => {
    const languageCode = eagLanguage(tag.split('-')[0] ?? tag);
    const script = element('script', { scriptCode: scriptOfLanguage(tag) });
    return languageCode.length === 3
      ? [element('languageDeclaration', {}, element('language', { languageCode }), script)]
      : [];
  });
  const level = area.levelOfDetail === 'minimal' ? 'simple' : 'extended';
  const sources = draft
    .prose('sourceEntry', draft.find('sources'))
    .map((entry) => element('source', {}, entry));
  return block(
    'control',
    draft.generated('recordId', recordId, {}, NO_LANGUAGE),
    draft.find('key').map((key) => draft.put('otherRecordId', key, { localType: 'metroon' })),
    block(
      'maintenanceAgency',
      draft.placeholder('agencyCode', 0),
      maintainer
        ? draft.put('agencyName', maintainer)
        : draft.generated('agencyName', agency, {}, NO_LANGUAGE),
      note(draft.prose('p', draft.find('maintenanceNotes'))),
    ),
    element('maintenanceStatus', {}, maintenanceStatus(area.status)),
    block(
      'maintenanceHistory',
      event('published', history.createdAt),
      history.revisedAt && event('revised', history.revisedAt),
    ),
    block('languageDeclarations', languages),
    block('conventionDeclaration', draft.prose('citation', draft.find('rules'))),
    element('localControl', { localType: 'detailLevel' }, element('term', {}, level)),
    block(
      'localTypeDeclaration',
      draft.generated('citation', draft.wording.say('eag:declaration')),
      note(draft.prose('p', draft.rest())),
    ),
    element('publicationStatus', {}, area.status === 'draft' ? 'inProcess' : 'approved'),
    block('sources', sources),
  );
}

/** EAG 2012. `placeholders` are the required elements of which the record says nothing. */
export function writeEag(
  institution: ExportedInstitution,
  context: EagContext,
): { xml: string; placeholders: string[] } {
  const draft = new EagDraft(exportedValues(institution), context.wording);
  const guide = block(
    'archguide',
    identity(draft, institution),
    block('desc', block('repositories', repositories(draft, institution))),
  );
  const related = relations(draft, institution, context);
  const placeholders = [...draft.placeholders];
  const root = element(
    'eag',
    {
      xmlns: EAG_NAMESPACE,
      'xmlns:xsi': XSI_NAMESPACE,
      'xsi:schemaLocation': `${EAG_NAMESPACE} ${EAG_SCHEMA}`,
      audience: 'external',
    },
    lines(
      placeholders.length > 0 &&
        comment(context.wording.say('eag:placeholders', { elements: placeholders.join(', ') })),
      control(draft, institution, context),
      guide,
      related,
    ),
  );
  return { xml: root.markup, placeholders };
}
