import { isText, mapTexts, originalOf, UNDETERMINED, versionsOf, type Text } from '@metroon/language';
import {
  allNamesOf,
  distinct,
  identifiersOf,
  mainSite,
  toPlainText,
  type AccessPointKind,
  type PublicAuthority,
  type PublicDescription,
  type PublicInstitution,
} from '@metroon/model';
import { element, lines, XSI_NAMESPACE, type Xml } from '../xml/write-xml';

export const DUBLIN_CORE = {
  namespace: 'http://www.openarchives.org/OAI/2.0/oai_dc/',
  schema: 'http://www.openarchives.org/OAI/2.0/oai_dc.xsd',
};

const RICO = 'https://www.ica.org/standards/RiC/ontology#';
const AGENT_CLASSES = { person: 'Person', family: 'Family', corporateBody: 'CorporateBody' };

/** What a record does not say of itself. `notice` marks sample data. */
interface About {
  url?: string;
  notice?: string;
}

type Value = Text | string | undefined;

/** A text is repeated in each of its languages, the original first. */
function dublinCore(values: Record<string, Value[]>): Xml {
  const elements = Object.entries(values).flatMap(([name, given]) =>
    given
      .flatMap((value) =>
        isText(value) ? versionsOf(value) : value ? { text: value, lang: UNDETERMINED } : [],
      )
      .map(({ text, lang }) =>
        element(`dc:${name}`, { 'xml:lang': lang === UNDETERMINED ? undefined : lang }, text),
      ),
  );
  return element(
    'oai_dc:dc',
    {
      'xmlns:oai_dc': DUBLIN_CORE.namespace,
      'xmlns:dc': 'http://purl.org/dc/elements/1.1/',
      'xmlns:xsi': XSI_NAMESPACE,
      'xsi:schemaLocation': `${DUBLIN_CORE.namespace} ${DUBLIN_CORE.schema}`,
    },
    lines(distinct(elements, ({ markup }) => markup)),
  );
}

const plain = (...prose: (Text | undefined)[]): Value[] =>
  mapTexts(prose, (text) => ({
    ...text,
    texts: Object.fromEntries(Object.entries(text.texts).map(([lang, rich]) => [lang, toPlainText(rich)])),
  }));

/** Repeating a name in each language would make several creators or publishers of one. */
const once = (name: Text | undefined): Value => name && originalOf(name).text;

export function institutionInDublinCore(record: PublicInstitution, { url, notice }: About): Xml {
  const site = mainSite(record.sites);
  return dublinCore({
    title: allNamesOf(record),
    type: ['https://schema.org/ArchiveOrganization'],
    description: [record.history, record.holdings, notice],
    coverage: [site?.city, site?.region, record.country],
    rights: [record.accessConditions],
    relation: [
      ...record.relations.map(({ name }) => name),
      ...(site?.contacts ?? []).flatMap(({ kind, value }) => (kind === 'website' ? value : [])),
    ],
    identifier: [...identifiersOf(record).map(({ value }) => value), url],
  });
}

export function creatorInDublinCore(record: PublicAuthority, { url, notice }: About): Xml {
  return dublinCore({
    title: allNamesOf(record),
    type: [RICO + (record.entityType ? AGENT_CLASSES[record.entityType] : 'Agent')],
    date: [record.datesOfExistence?.text],
    description: [...plain(record.history), notice],
    subject: record.functions.map(({ name }) => name),
    coverage: record.places.map(({ name }) => name),
    relation: record.relations.map(({ name }) => name),
    identifier: [...[...identifiersOf(record), ...record.entityIdentifiers].map(({ value }) => value), url],
  });
}

export function findingAidInDublinCore(
  record: PublicDescription,
  about: About & { heading?: Text; referenceCode?: string; holder?: Text },
): Xml {
  const terms = (wanted: AccessPointKind): Value[] =>
    record.accessPoints.filter(({ kind }) => kind === wanted).map(({ name }) => name);
  const subjects = record.accessPoints.filter(({ kind }) => kind !== 'place' && kind !== 'genre');
  return dublinCore({
    title: [about.heading],
    creator: record.creators.map(({ name }) => once(name)),
    date: record.dates.map(({ text }) => text),
    description: [...plain(record.scopeAndContent), about.notice],
    subject: subjects.map(({ name }) => name),
    coverage: terms('place'),
    type: terms('genre'),
    format: plain(record.extent),
    language: record.materialLanguages,
    publisher: [once(about.holder)],
    rights: plain(record.accessConditions, record.reproductionConditions),
    relation: plain(record.relatedUnits),
    identifier: [about.referenceCode, ...record.otherIdentifiers.map(({ value }) => value), about.url],
  });
}
