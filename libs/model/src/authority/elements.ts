import { INVERSE_RELATION, RELATION_KINDS } from '../institution/kinds';

interface ElementDefinition {
  number: string;
  key: string;
  area: 'identity' | 'description' | 'relationships' | 'control';
  mandatory?: true;
  /** Rich text, or a list of dated terms, with the column of AtoM that holds it. */
  prose?: string;
  terms?: string;
}

/** The 27 elements of ISAAR(CPF). The four of 5.3 repeat together, as the fields of one relation. */
export const ISAAR_ELEMENTS = [
  { number: '5.1.1', key: 'entityType', area: 'identity', mandatory: true },
  { number: '5.1.2', key: 'authorisedNames', area: 'identity', mandatory: true },
  { number: '5.1.3', key: 'parallelNames', area: 'identity' },
  { number: '5.1.4', key: 'standardisedNames', area: 'identity' },
  { number: '5.1.5', key: 'otherNames', area: 'identity' },
  { number: '5.1.6', key: 'entityIdentifiers', area: 'identity' },
  { number: '5.2.1', key: 'datesOfExistence', area: 'description', mandatory: true },
  { number: '5.2.2', key: 'history', area: 'description', prose: 'history' },
  { number: '5.2.3', key: 'places', area: 'description', terms: 'places' },
  { number: '5.2.4', key: 'legalStatuses', area: 'description', terms: 'legalStatus' },
  { number: '5.2.5', key: 'functions', area: 'description', terms: 'functions' },
  { number: '5.2.6', key: 'mandates', area: 'description', terms: 'mandates' },
  { number: '5.2.7', key: 'structure', area: 'description', prose: 'internalStructures' },
  { number: '5.2.8', key: 'generalContext', area: 'description', prose: 'generalContext' },
  { number: '5.3.1', key: 'relatedName', area: 'relationships' },
  { number: '5.3.2', key: 'relationCategory', area: 'relationships' },
  { number: '5.3.3', key: 'relationNote', area: 'relationships' },
  { number: '5.3.4', key: 'relationDates', area: 'relationships' },
  { number: '5.4.1', key: 'identifier', area: 'control', mandatory: true },
  { number: '5.4.2', key: 'maintainedBy', area: 'control', prose: 'institutionIdentifier' },
  { number: '5.4.3', key: 'rules', area: 'control', prose: 'rules' },
  { number: '5.4.4', key: 'status', area: 'control' },
  { number: '5.4.5', key: 'levelOfDetail', area: 'control' },
  { number: '5.4.6', key: 'revisionHistory', area: 'control', prose: 'revisionHistory' },
  { number: '5.4.7', key: 'languages', area: 'control' },
  { number: '5.4.8', key: 'sources', area: 'control', prose: 'sources' },
  { number: '5.4.9', key: 'maintenanceNotes', area: 'control', prose: 'maintenanceNotes' },
] as const satisfies readonly ElementDefinition[];

type Element = (typeof ISAAR_ELEMENTS)[number];

export type IsaarProseKey = Extract<Element, { prose: string }>['key'];
export type IsaarTermsKey = Extract<Element, { terms: string }>['key'];

export const ISAAR_PROSE_ELEMENTS = ISAAR_ELEMENTS.filter((element) => 'prose' in element);
export const ISAAR_TERMS_ELEMENTS = ISAAR_ELEMENTS.filter((element) => 'terms' in element);
export const ISAAR_PROSE_KEYS: IsaarProseKey[] = ISAAR_PROSE_ELEMENTS.map(({ key }) => key);
export const ISAAR_TERMS_KEYS: IsaarTermsKey[] = ISAAR_TERMS_ELEMENTS.map(({ key }) => key);

export const ENTITY_TYPES = ['corporateBody', 'person', 'family'] as const;
/** `hierarchical` and `temporal` are for sources that give no direction. */
export const AUTHORITY_RELATION_KINDS = [...RELATION_KINDS, 'family', 'hierarchical', 'temporal'] as const;

export type EntityType = (typeof ENTITY_TYPES)[number];
export type AuthorityRelationKind = (typeof AUTHORITY_RELATION_KINDS)[number];

export function inverseOf(kind: AuthorityRelationKind): AuthorityRelationKind {
  return (INVERSE_RELATION as Partial<Record<string, AuthorityRelationKind>>)[kind] ?? kind;
}

/** ISAAR(CPF) 5.3.2. */
export const RELATION_CATEGORIES = {
  partOf: 'hierarchical',
  hasPart: 'hierarchical',
  hierarchical: 'hierarchical',
  succeeds: 'temporal',
  succeededBy: 'temporal',
  temporal: 'temporal',
  family: 'family',
  associatedWith: 'associative',
} as const satisfies Record<AuthorityRelationKind, string>;
