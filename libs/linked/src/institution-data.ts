import {
  allNamesOf,
  distinct,
  headingOf,
  isApproximate,
  isVisitorSite,
  mainSite,
  type Contact,
  type ContactKind,
  type Identifier,
  type RelationKind,
  type Site,
} from '@metroon/model';
import { asIri } from './addresses';
import { hoursData } from './hours-data';
import type { LinkedInstitution } from './linked-record';
import { some, type JsonLdNode, type Wording } from './wording';

export const TYPE_VOCABULARY = 'urn:metroon:types';

export const CONTACT_PROPERTIES: Record<ContactKind, string> = {
  phone: 'telephone',
  fax: 'faxNumber',
  email: 'email',
  website: 'sameAs',
};

function contactData(contacts: Contact[]): JsonLdNode {
  return Object.fromEntries(
    Object.entries(CONTACT_PROPERTIES).map(([kind, property]) => {
      const values = contacts.filter((contact) => contact.kind === kind).map(({ value }) => value);
      return [property, some(distinct(kind === 'website' ? values.map(asIri) : values))];
    }),
  );
}

export function identifierData(main: string | undefined, others: Identifier[], wording: Wording): unknown {
  const further = wording.isWhole ? others : [];
  return some<unknown>([
    ...(main ? [main] : []),
    ...further.map(({ value, scheme }) => ({ '@type': 'PropertyValue', propertyID: scheme, value })),
  ]);
}

function siteData(site: Site, { record, hours }: LinkedInstitution, wording: Wording): JsonLdNode {
  const { street, postalCode, city, region, country = record.country, position, facts = {} } = site;
  return {
    address: {
      '@type': 'PostalAddress',
      streetAddress: wording.text(street),
      postalCode,
      addressLocality: wording.text(city),
      addressRegion: wording.text(region),
      addressCountry: country,
    },
    // An approximate position is left out, because it would be taken for the building's own.
    geo:
      position && !isApproximate(position)
        ? { '@type': 'GeoCoordinates', latitude: position.latitude, longitude: position.longitude }
        : undefined,
    ...hoursData(hours[record.sites.indexOf(site)]),
    isAccessibleForFree: facts.fees === undefined ? undefined : !facts.fees,
  };
}

/** The institution as a schema.org `ArchiveOrganization`. */
export function institutionData(institution: LinkedInstitution, wording: Wording): JsonLdNode {
  const { id, record, related, types, fonds, authorityId } = institution;
  const { sites } = record;
  const organisations = (kind: RelationKind): unknown =>
    some(
      related
        .filter((other) => other.kind === kind)
        .map((other) => wording.link('institution', 'Organization', other)),
    );
  const main = mainSite(sites);
  const visited = sites.filter(isVisitorSite);
  const listed = wording.isWhole ? sites : visited.length > 1 ? visited : [];
  const contacts = contactData(sites.flatMap((site) => site.contacts));
  const ownRecord = authorityId && wording.address('authority', authorityId);
  return {
    '@type': 'ArchiveOrganization',
    ...wording.identity('institution', id),
    name: wording.text(headingOf(record)),
    alternateName: wording.otherNames(headingOf(record), allNamesOf(record)),
    identifier: identifierData(record.identifier, record.aliases, wording),
    description: wording.text(record.holdings ?? record.history),
    keywords: some(
      types.map(({ code, name }) => ({
        '@type': 'DefinedTerm',
        inDefinedTermSet: TYPE_VOCABULARY,
        termCode: code,
        name: wording.text(name),
      })),
    ),
    ...(main ? siteData(main, institution, wording) : {}),
    ...(!main && record.country && { address: { '@type': 'PostalAddress', addressCountry: record.country } }),
    // schema.org's short form has only weekdays and times.
    openingHours: /^[A-Z][a-z]([-,][A-Z][a-z])* [\d:,-]+$/.test(main?.openingHours ?? '')
      ? main?.openingHours
      : undefined,
    location: some(
      listed.map((site) => ({
        '@type': 'Place',
        name: wording.text(site.name),
        ...siteData(site, institution, wording),
        ...(wording.isWhole && contactData(site.contacts)),
      })),
    ),
    ...contacts,
    sameAs: some([contacts.sameAs, ownRecord].flat().filter(Boolean)),
    parentOrganization: organisations('partOf'),
    subOrganization: organisations('hasPart'),
    archiveHeld: some(fonds.map((unit) => wording.link('description', 'ArchiveComponent', unit))),
  };
}
