import { asIri, isoYear, withoutMarkup, type JsonLdNode, type LinkedUnit } from '@metroon/linked';
import { ISAD_PROSE_ELEMENTS, yearsOf, type AccessPointKind, type IsadProseKey } from '@metroon/model';
import { agentClass } from './agents';
import {
  dateLiteral,
  dateNode,
  identifierNodes,
  labelled,
  literals,
  reference,
  rico,
  type Setting,
} from './terms';

const RECORD_SET_TYPES = 'https://www.ica.org/standards/RiC/vocabularies/recordSetTypes#';
const SET_TYPES = new Map(
  ['Fonds', 'Collection', 'Series', 'File'].map((name) => [name.toLowerCase(), name]),
);

const PROSE: Partial<Record<IsadProseKey, string>> = {
  extent: 'recordResourceExtent',
  archivalHistory: 'history',
  scopeAndContent: 'scopeAndContent',
  arrangement: 'recordResourceStructure',
  accessConditions: 'conditionsOfAccess',
  reproductionConditions: 'conditionsOfUse',
};
const SUBJECT_CLASSES: Partial<Record<AccessPointKind, string>> = {
  subject: 'Thing',
  place: 'Place',
  name: 'Agent',
};
/** RiC-O has a different property for the language of each class of unit. */
const LANGUAGE_PROPERTIES = {
  RecordSet: 'hasOrHadSomeMembersWithLanguage',
  Record: 'hasOrHadLanguage',
  RecordResource: 'isRelatedTo',
};

type UnitClass = keyof typeof LANGUAGE_PROPERTIES;

/** A unit without a level or children may be a record or a set, so it gets their common class. */
function classOf({ level, childIds }: LinkedUnit): UnitClass {
  if (childIds.length > 0) return 'RecordSet';
  return level === 'item' ? 'Record' : level ? 'RecordSet' : 'RecordResource';
}

/** The control area is about the description, and not about the records. */
function proseOf({ record }: LinkedUnit, type: UnitClass, setting: Setting): JsonLdNode {
  const properties: Record<string, unknown[]> = {};
  for (const { key, area } of ISAD_PROSE_ELEMENTS) {
    if (!record[key] || area === 'control' || key === 'physicalCharacteristics') continue;
    const text = withoutMarkup(record[key]);
    const property = key === 'accruals' && type === 'RecordSet' ? 'accruals' : PROSE[key];
    (properties[property ?? 'note'] ??= []).push(
      property ? literals(text) : labelled(setting, `isad.${key}`, text),
    );
  }
  return properties;
}

function setTypeOf({ level = '', levelName }: LinkedUnit): JsonLdNode | undefined {
  const known = SET_TYPES.get(level);
  if (known) return { '@id': RECORD_SET_TYPES + known };
  return levelName && rico('RecordSetType', { name: literals(levelName) });
}

function yearLiteral(year: number | null): JsonLdNode | undefined {
  return year === null ? undefined : dateLiteral(isoYear(year));
}

export function unitNode(unit: LinkedUnit, setting: Setting): JsonLdNode {
  const { record, position } = unit;
  const { container, physicalCharacteristics, accessPoints } = record;
  const type = classOf(unit);
  const years = yearsOf(record.dates);
  const other = (id: string | undefined): JsonLdNode | undefined => reference(setting, 'description', id);
  return rico(type, {
    ...other(unit.id),
    'rdfs:label': literals(unit.title),
    title: literals(unit.title),
    identifier: unit.referenceCode,
    hasOrHadIdentifier: identifierNodes(record.otherIdentifiers),
    hasRecordSetType: type === 'RecordSet' ? setTypeOf(unit) : undefined,
    beginningDate: yearLiteral(years.from),
    endDate: yearLiteral(years.to),
    isAssociatedWithDate: record.dates.map((date) =>
      dateNode(date, { type: date.kind, dateQualifier: date.approximate && 'approximate' }),
    ),
    ...proseOf(unit, type, setting),
    classification: literals(record.classification),
    [LANGUAGE_PROPERTIES[type]]: record.materialLanguages.map((tag) => rico('Language', { identifier: tag })),
    hasOrHadSubject: accessPoints.map(({ kind, name }) => {
      const subject = SUBJECT_CLASSES[kind];
      return subject && rico(subject, { name: literals(name) });
    }),
    type: accessPoints.filter(({ kind }) => kind === 'genre').map(({ name }) => literals(name)),
    hasOrHadInstantiation:
      (container ?? physicalCharacteristics) &&
      rico('Instantiation', {
        identifier: container,
        physicalCharacteristicsNote: literals(withoutMarkup(physicalCharacteristics)),
      }),
    hasOrHadDigitalInstantiation: record.onlineCopies.map(({ url, title }) =>
      rico('Instantiation', { '@id': asIri(url), title }),
    ),
    hasOrHadHolder: reference(setting, 'institution', unit.holder?.id),
    hasOrganicProvenance: unit.creators.map(({ id, name, entityType }) =>
      rico(agentClass(entityType), { ...reference(setting, 'authority', id), name: literals(name) }),
    ),
    isDirectlyIncludedIn: other(unit.parent?.id),
    directlyFollowsInSequence: other(unit.previousId),
    rankInSequence: position && { '@value': String(position), '@type': 'xsd:int' },
    directlyIncludes: unit.childIds.map(other),
  });
}
