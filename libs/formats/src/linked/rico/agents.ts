import { originalOf, type Text } from '@metroon/language';
import {
  addressOf,
  asIri,
  withoutMarkup,
  type JsonLdNode,
  type LinkedAuthority,
  type LinkedInstitution,
} from '@metroon/linked';
import {
  headingOf,
  identifiersOf,
  isApproximate,
  ISAAR_PROSE_ELEMENTS,
  SITE_PROSE_KEYS,
  type AuthorityName,
  type AuthorityRelationKind,
  type AuthorityTerm,
  type EntityType,
  type Site,
} from '@metroon/model';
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

const CLASSES: Record<EntityType, string> = {
  corporateBody: 'CorporateBody',
  person: 'Person',
  family: 'Family',
};

/** RiC-O's family ties join two persons, and ISAAR(CPF)'s may join any agents. So those take the general property. */
const TIES: Partial<Record<AuthorityRelationKind, string>> = {
  partOf: 'isOrWasSubordinateTo',
  hasPart: 'hasOrHadSubordinate',
  succeededBy: 'hasSuccessor',
  succeeds: 'isSuccessorOf',
};

export const agentClass = (entityType: EntityType | undefined): string =>
  entityType ? CLASSES[entityType] : 'Agent';

function tiesOf({ kind, id, related }: LinkedInstitution | LinkedAuthority, setting: Setting): JsonLdNode {
  const own = addressOf(setting.origin, kind, id);
  const properties: Record<string, JsonLdNode[]> = {};
  related.forEach((tie, index) => {
    // An agent that is only a name needs an address too, since the relation refers to it again.
    const other = { '@id': tie.id ? addressOf(setting.origin, kind, tie.id) : `${own}#related-${index + 1}` };
    (properties[TIES[tie.kind] ?? 'isAgentAssociatedWithAgent'] ??= []).push(
      tie.id ? other : rico('Agent', { ...other, name: literals(tie.name) }),
    );
    if (!tie.dates && !tie.note) return;
    (properties.thingIsConnectedToRelation ??= []).push(
      rico('AgentToAgentRelation', {
        relationConnects: [{ '@id': own }, other],
        isAssociatedWithDate: dateNode(tie.dates),
        generalDescription: literals(tie.note),
      }),
    );
  });
  return properties;
}

function agentProperties(agent: LinkedInstitution | LinkedAuthority, setting: Setting): JsonLdNode {
  const { record } = agent;
  const names: AuthorityName[] = [
    ...record.authorisedNames,
    ...record.parallelNames.map((name) => ({ name })),
    ...('standardisedNames' in record ? record.standardisedNames : []),
    ...record.otherNames,
  ];
  return {
    ...reference(setting, agent.kind, agent.id),
    'rdfs:label': literals(headingOf(record)),
    name: literals(headingOf(record)),
    hasOrHadAgentName: names.map(({ name, dates, rules }) =>
      rico('AgentName', {
        textualValue: literals(name),
        usedFromDate: dateLiteral(dates?.from),
        usedToDate: dateLiteral(dates?.to),
        ruleFollowed: rules,
      }),
    ),
    identifier: record.identifier,
    hasOrHadIdentifier: identifierNodes([
      ...identifiersOf(record),
      ...('entityIdentifiers' in record ? record.entityIdentifiers : []),
    ]),
    ...tiesOf(agent, setting),
  };
}

function placeNode(site: Site, ownersCountry: string | undefined, setting: Setting): JsonLdNode {
  const { street, postalCode, city, region, country = ownersCountry, position } = site;
  const original = (text: Text | undefined): string | undefined => text && originalOf(text).text;
  const town = [postalCode, original(city)].filter(Boolean).join(' ');
  return rico('Place', {
    name: literals(site.name ?? city),
    type: setting.label(`siteKinds.${site.kind}`, 'en'),
    location: [original(street), town, original(region), country].filter(Boolean).join(', ') || undefined,
    geographicalCoordinates:
      position && !isApproximate(position) ? `${position.latitude}, ${position.longitude}` : undefined,
    note: SITE_PROSE_KEYS.map((key) => labelled(setting, `isdiah.${key}`, site[key])),
  });
}

export function institutionNode(institution: LinkedInstitution, setting: Setting): JsonLdNode {
  const { record, types, fonds, authorityId } = institution;
  const entityType = record.holderKind === 'corporate' ? 'corporateBody' : record.holderKind;
  const typeClass = entityType === 'corporateBody' ? 'CorporateBodyType' : 'Type';
  const websites = record.sites.flatMap(({ contacts }) => contacts).filter(({ kind }) => kind === 'website');
  return rico(agentClass(entityType), {
    ...agentProperties(institution, setting),
    [`hasOrHad${typeClass}`]: types.map(({ code, name }) =>
      rico(typeClass, { identifier: code, name: literals(name) }),
    ),
    agentHasOrHadLocation: record.sites.map((site) => placeNode(site, record.country, setting)),
    history: literals(record.history),
    authorizingMandate: literals(record.mandates),
    note: SITE_PROSE_KEYS.filter((key) => key !== 'history' && key !== 'mandates').map((key) =>
      labelled(setting, `isdiah.${key}`, record[key]),
    ),
    isOrWasHolderOf: fonds.map(({ id }) => reference(setting, 'description', id)),
    'rdfs:seeAlso': websites.map(({ value }) => ({ '@id': asIri(value) })),
    'owl:sameAs': reference(setting, 'authority', authorityId),
  });
}

function termNodes(type: string, terms: AuthorityTerm[]): JsonLdNode[] {
  return terms.map(({ name, role, dates, note }) =>
    rico(type, {
      name: literals(name),
      note: literals(role),
      isAssociatedWithDate: dateNode(dates),
      generalDescription: literals(withoutMarkup(note)),
    }),
  );
}

export function authorityNode(authority: LinkedAuthority, setting: Setting): JsonLdNode {
  const { record } = authority;
  const { entityType, datesOfExistence: dates } = record;
  const [beginning, end] =
    entityType === 'person' ? ['birthDate', 'deathDate'] : ['beginningDate', 'endDate'];
  return rico(agentClass(entityType), {
    ...agentProperties(authority, setting),
    [beginning]: dateLiteral(dates?.from),
    [end]: dateLiteral(dates?.to),
    isAssociatedWithDate: dateNode(dates),
    history: literals(withoutMarkup(record.history)),
    isAgentAssociatedWithPlace: termNodes('Place', record.places),
    hasOrHadLegalStatus: termNodes('LegalStatus', record.legalStatuses),
    performsOrPerformed: termNodes('Activity', record.functions),
    authorizedBy: termNodes('Mandate', record.mandates),
    note: ISAAR_PROSE_ELEMENTS.filter(({ key, area }) => area !== 'control' && key !== 'history').map(
      ({ key }) => labelled(setting, `isaar.${key}`, withoutMarkup(record[key])),
    ),
    isOrganicProvenanceOf: authority.materialIds.map((id) => reference(setting, 'description', id)),
    // Some of these are pages about the agent, which `owl:sameAs` would take for the agent.
    'rdfs:seeAlso': authority.sameAs.map((address) => ({ '@id': asIri(address) })),
  });
}
