import { allNamesOf, headingOf, type AuthorityRelationKind, type EntityType } from '@metroon/model';
import { asIri } from './addresses';
import { identifierData } from './institution-data';
import type { LinkedAuthority } from './linked-record';
import { some, type JsonLdNode, type Wording } from './wording';

/** schema.org has no type for a family, and takes it for an organisation. */
export function agentType(entityType: EntityType | undefined): string {
  return entityType === 'person' ? 'Person' : entityType ? 'Organization' : 'Thing';
}

export function authorityData(authority: LinkedAuthority, wording: Wording): JsonLdNode {
  const { id, record, related, materialIds } = authority;
  const { entityType, datesOfExistence: dates } = record;
  const names = [...allNamesOf(record), ...record.standardisedNames.map(({ name }) => name)];
  const others = (kind: AuthorityRelationKind): unknown =>
    some(related.filter((tie) => tie.kind === kind).map((tie) => wording.link('authority', 'Thing', tie)));
  const ofPerson = {
    birthDate: dates?.from,
    deathDate: dates?.to,
    hasOccupation: some(
      record.functions.flatMap(({ name }) =>
        name ? { '@type': 'Occupation', name: wording.text(name) } : [],
      ),
    ),
    memberOf: others('partOf'),
    relatedTo: others('family'),
  };
  const ofGroup = {
    foundingDate: dates?.from,
    dissolutionDate: dates?.to,
    parentOrganization: others('partOf'),
    subOrganization: others('hasPart'),
  };
  const material = materialIds.map((unit) => ({ '@id': wording.address('description', unit) }));
  return {
    '@type': agentType(entityType),
    ...wording.identity('authority', id),
    name: wording.text(headingOf(record)),
    alternateName: wording.otherNames(headingOf(record), names),
    identifier: identifierData(record.identifier, [...record.aliases, ...record.entityIdentifiers], wording),
    description: wording.prose(record.history),
    ...(entityType && (entityType === 'person' ? ofPerson : ofGroup)),
    sameAs: authority.sameAs.map(asIri),
    // schema.org has no inverse of `creator`.
    '@reverse': material.length > 0 ? { creator: material } : undefined,
  };
}
