import { showText, valuesOf, type Text } from '@metroon/language';
import {
  allNamesOf,
  distinct,
  institutionPath,
  isApproximate,
  isVisitorSite,
  mainSite,
  type ContactKind,
  type InstitutionView,
  type Page,
  type RelationKind,
  type Site,
} from '@metroon/model';
import { excerpt } from '../record/excerpt';
import { hoursData } from './hours-data';

/** For search engines and link previews. */
export function describeInstitution(
  { institution, countryNames }: { institution: InstitutionView; countryNames: Record<string, string> },
  lang: string,
): string {
  const prose = institution.holdings ?? institution.history;
  const city = mainSite(institution.sites)?.city;
  const facts = [
    institution.name.text,
    city && showText(city, lang).text,
    countryNames[institution.country ?? ''],
  ];
  return excerpt(prose ? showText(prose, lang).text : facts.filter(Boolean).join(', '));
}

/** One value as it is, several as a list, and none not at all. */
const some = <T>(values: T[]): T | T[] | undefined => (values.length > 1 ? values : values[0]);

/** The institution as a schema.org `ArchiveOrganization`. */
export function structuredData(
  institution: InstitutionView,
  { lang, origin }: Pick<Page, 'lang' | 'origin'>,
): object {
  const { id, name, sites, related } = institution;
  const shown = (text: Text | undefined): string | undefined => text && showText(text, lang).text;
  const contacts = (kind: ContactKind): string | string[] | undefined =>
    some(
      distinct(
        sites.flatMap((site) =>
          site.contacts.filter((contact) => contact.kind === kind).map(({ value }) => value),
        ),
      ),
    );
  const organisations = (kind: RelationKind): object | undefined =>
    some(
      related
        .filter((other) => other.kind === kind)
        .map((other) => ({
          '@type': 'Organization',
          name: shown(other.name),
          url: other.url ? origin + other.url : undefined,
        })),
    );
  // The centre of a town would be taken for the door.
  const place = ({
    street,
    postalCode,
    city,
    region,
    country = institution.country,
    position,
  }: Site): object => ({
    address: {
      '@type': 'PostalAddress',
      streetAddress: shown(street),
      postalCode,
      addressLocality: shown(city),
      addressRegion: shown(region),
      addressCountry: country,
    },
    geo:
      position && !isApproximate(position)
        ? { '@type': 'GeoCoordinates', latitude: position.latitude, longitude: position.longitude }
        : undefined,
  });
  const hoursOf = (site: Site | undefined): object =>
    hoursData(institution.visits.find((visit) => sites[visit.site] === site));
  const main = mainSite(sites);
  const visited = sites.filter(isVisitorSite);
  return {
    '@context': 'https://schema.org',
    '@type': 'ArchiveOrganization',
    '@id': `${origin}/institutions/${id}`,
    url: origin + institutionPath(lang, id),
    name: name.text,
    alternateName: some(
      distinct(allNamesOf(institution).flatMap(valuesOf)).filter((other) => other !== name.text),
    ),
    identifier: institution.identifier,
    description: shown(institution.holdings ?? institution.history),
    ...(main && place(main)),
    ...hoursOf(main),
    // schema.org's short form has only weekdays and times.
    openingHours: /^[A-Z][a-z]([-,][A-Z][a-z])* [\d:,-]+$/.test(main?.openingHours ?? '')
      ? main?.openingHours
      : undefined,
    location:
      visited.length > 1
        ? visited.map((site) => ({
            '@type': 'Place',
            name: shown(site.name),
            ...place(site),
            ...hoursOf(site),
          }))
        : undefined,
    telephone: contacts('phone'),
    faxNumber: contacts('fax'),
    email: contacts('email'),
    sameAs: contacts('website'),
    parentOrganization: organisations('partOf'),
    subOrganization: organisations('hasPart'),
  };
}
