import { valuesOf, type Text } from '@metroon/language';
import { distinct, type Contact, type ContactKind, type Site, type SiteKind } from '@metroon/model';
import { findCountry } from '@metroon/places';
import { warning } from '../../../reading';
import { select, type XmlElement } from '../../../xml/xml-tree';
import { parseContacts } from '../../contacts';
import { parsePosition } from '../../coordinates';
import type { EagDocument } from './eag-document';

const CONTACT_ELEMENTS: Record<string, ContactKind> = {
  telephone: 'phone',
  fax: 'fax',
  email: 'email',
  webpage: 'website',
};
const SITE_ROLES: Record<string, SiteKind> = { branch: 'branch', 'interim archive': 'storage' };
/** EAG 2012 has one element for both: `56075 Koblenz`, `1016 CJ Amsterdam`, `Bradford BD7 1DP`. */
const CODE_FIRST = /^((?:[A-Z]{1,2}-)?\d[\d -]*\d(?: ?[A-Z]{2}(?= \p{Lu}\p{Ll}))?),?\s+(\D.*)$/u;
const CODE_LAST = /^(\D+?),?\s+((?:[A-Z]{1,2}-?)?\d[\dA-Z -]{2,})$/u;

export function readContacts(eag: EagDocument, owner: XmlElement): Contact[] {
  const contacts = Object.entries(CONTACT_ELEMENTS).flatMap(([name, kind]) =>
    select(owner, name).flatMap((element): Contact[] => {
      const words = eag.take(element);
      const written = element.attributes.href || words;
      if (!written) return [];
      const { values } = parseContacts(kind, written);
      if (values.length === 0) eag.refuse(element, `badContact.${kind}`, written);
      const labelled = kind === 'website' && words && parseContacts(kind, words).values.length === 0;
      const label = labelled ? eag.text([element]) : undefined;
      return values.map((value) => ({ kind, value, label, public: !eag.isInternal(element) }));
    }),
  );
  return distinct(contacts, ({ kind, value }) => `${kind} ${value}`);
}

export function splitTown(both: Text | undefined): Pick<Site, 'city' | 'postalCode'> {
  if (!both) return {};
  let postalCode: string | undefined;
  const towns = Object.entries(both.texts).map(([lang, written]) => {
    const [, codeFirst, townLast] = CODE_FIRST.exec(written) ?? [];
    const [, townFirst, codeLast] = CODE_LAST.exec(written) ?? [];
    postalCode ??= codeFirst ?? codeLast;
    return [lang, townLast ?? townFirst ?? written] as const;
  });
  return { city: { ...both, texts: Object.fromEntries(towns) }, postalCode };
}

/** `versions` hold one address, each in another language. */
function readAddress(eag: EagDocument, versions: XmlElement[], kind: SiteKind): Site {
  const all = (...names: string[]): XmlElement[] =>
    versions.flatMap((version) => eag.select(version, ...names));
  const [located] = versions.filter(({ attributes }) => attributes.latitude || attributes.longitude);
  const { latitude = '', longitude = '' } = located?.attributes ?? {};
  const position = parsePosition(latitude, longitude);
  if (located && !position) {
    eag.problems.push(
      warning('badCoordinates', { value: `${latitude}; ${longitude}` }, { line: located.line }),
    );
  }
  return {
    kind,
    street: eag.text(all('street')),
    postalCode: eag.take(all('postalcode')[0]),
    city: eag.text(all('municipality')),
    ...splitTown(eag.text(all('municipalityPostalcode'))),
    district: eag.text(all('secondem')),
    region: eag.text(all('firstdem')),
    country: valuesOf(eag.text(all('country')))
      .map(findCountry)
      .find(Boolean),
    position,
    contacts: [],
  };
}

/** EAG repeats an address for each language, so the second address in one language is another place. */
function groupTranslations(eag: EagDocument, locations: XmlElement[]): XmlElement[][] {
  const byLanguage = Map.groupBy(locations, (location) => {
    const [part = location] = eag.select(location, 'municipalityPostalcode', 'street', 'country');
    return eag.languageOf(part) ?? eag.lang;
  });
  const groups: XmlElement[][] = [];
  for (const addresses of byLanguage.values())
    addresses.forEach((one, index) => (groups[index] ??= []).push(one));
  return groups;
}

/** The sites of one `repository`, or in EAG 0.2 of the `desc`, which holds its address itself. */
export function readSites(eag: EagDocument, repository: XmlElement): [Site, ...Site[]] {
  const role = eag.take(eag.select(repository, 'repositoryRole')[0])?.toLowerCase() ?? '';
  const kind = (Object.hasOwn(SITE_ROLES, role) && SITE_ROLES[role]) || 'visiting';
  const locations = eag.select(repository, 'location');
  const isPostal = ({ attributes }: XmlElement): boolean => /postal/i.test(attributes.localType ?? '');
  const [first = readAddress(eag, [repository], kind), ...others] = [
    ...groupTranslations(
      eag,
      locations.filter((one) => !isPostal(one)),
    ).map((one) => readAddress(eag, one, kind)),
    ...groupTranslations(eag, locations.filter(isPostal)).map((one) => readAddress(eag, one, 'postal')),
  ];
  const name = eag.text(eag.select(repository, 'repositoryName'));
  return [
    { ...first, name, contacts: readContacts(eag, repository) },
    ...others.map((site) => ({ ...site, name })),
  ];
}
