import type { SiteKind } from '@metroon/model';
import { findCountry } from '@metroon/places';
import { warning } from '../../../reading';
import { descendants, type XmlElement } from '../../../xml/xml-tree';
import { parsePosition } from '../../coordinates';
import { markerIn } from '../marker';
import type { EagDocument } from './eag-document';
import type { Numbering } from './numbering';

const SITE_ROLES = new Map<string | undefined, SiteKind>([
  ['branch', 'branch'],
  ['interim archive', 'storage'],
]);
/** EAG 2012 has one element for both: `56075 Koblenz`, `1016 CJ Amsterdam`, `Bradford BD7 1DP`. */
const CODE_FIRST = /^((?:[A-Z]{1,2}-)?\d[\d -]*\d(?: ?[A-Z]{2}(?= \p{Lu}\p{Ll}))?),?\s+(\D.*)$/u;
const CODE_LAST = /^(\D+?),?\s+((?:[A-Z]{1,2}-?)?\d[\dA-Z -]{2,})$/u;

/** One address, with an element for each language. */
interface Address {
  versions: XmlElement[];
  languages: string[];
  isPostal: boolean;
  /** The number of the site, where a marker states it. */
  stated?: number;
}

export const statedSites = (owner: XmlElement): number[] =>
  descendants(owner).flatMap((element) => Number(markerIn(element)?.details.site) || []);

function readAddress(eag: EagDocument, versions: XmlElement[]): void {
  const all = (name: string): XmlElement[] => versions.flatMap((version) => eag.select(version, name));
  const located = versions.find(({ attributes }) => attributes.latitude || attributes.longitude);
  const { latitude = '', longitude = '' } = located?.attributes ?? {};
  if (located && parsePosition(latitude, longitude)) {
    eag.put(located, 'latitude', latitude);
    eag.put(located, 'longitude', longitude);
  } else if (located)
    eag.problems.push(
      warning('badCoordinates', { value: `${latitude}; ${longitude}` }, { line: located.line }),
    );

  eag.readLines('street', all('street'));
  eag.readLines('district', all('secondem'));
  eag.readLines('region', all('firstdem'));
  for (const element of all('municipalityPostalcode')) {
    const written = eag.take(element);
    const [, codeFirst, townLast] = CODE_FIRST.exec(written ?? '') ?? [];
    const [, townFirst, codeLast] = CODE_LAST.exec(written ?? '') ?? [];
    eag.put(element, 'city', townLast ?? townFirst ?? written);
    eag.putDefault(element, 'postalCode', codeFirst ?? codeLast);
  }
  for (const element of all('municipality')) eag.putDefault(element, 'city', eag.take(element));
  for (const element of all('postalcode').slice(0, 1))
    eag.putDefault(element, 'postalCode', eag.take(element));
  const countries = all('country').map((element) => findCountry(eag.take(element) ?? ''));
  eag.put(eag.root, 'siteCountry', countries.find(Boolean));
}

/** EAG repeats an address for each language, so the second address in one language is another place. */
function addressesOf(eag: EagDocument, repository: XmlElement): Address[] {
  const addresses: Address[] = [];
  for (const location of eag.select(repository, 'location')) {
    const isPostal = /postal/i.test(location.attributes.localType ?? '');
    const [stated] = statedSites(location);
    const [part = location] = eag.select(location, 'municipalityPostalcode', 'street', 'country');
    const lang = eag.languageOf(part) ?? eag.lang;
    const same = addresses.find((address) =>
      stated && address.stated
        ? address.stated === stated
        : address.isPostal === isPostal && !address.languages.includes(lang),
    );
    const address = same ?? { versions: [], languages: [], isPostal };
    if (!same) addresses.push(address);
    address.versions.push(location);
    address.languages.push(lang);
    address.stated ??= stated;
  }
  addresses.sort((a, b) => Number(a.isPostal) - Number(b.isPostal));
  const [first = { versions: [repository], languages: [], isPostal: false }, ...others] = addresses;
  first.stated ??= statedSites(repository).find((site) => !others.some(({ stated }) => stated === site));
  return [first, ...others];
}

/**
 * Reads the sites of one `repository`, or in EAG 0.2 of the `desc`, which holds its address itself.
 * Returns the number of the first, which the repository's other elements describe.
 */
export function readSites(eag: EagDocument, repository: XmlElement, numbering: Numbering): number {
  const role = SITE_ROLES.get(eag.take(eag.select(repository, 'repositoryRole')[0])?.toLowerCase());
  const names = eag.select(repository, 'repositoryName');
  const [first = 1] = addressesOf(eag, repository).map(({ versions, isPostal, stated }) => {
    eag.site = numbering.next(stated);
    eag.put(repository, 'siteKind', isPostal ? 'postal' : role);
    // An address that has only placeholders is no site.
    if (!stated) eag.putDefault(repository, 'siteKind', 'visiting');
    eag.readLines('siteName', names);
    readAddress(eag, versions);
    return eag.site;
  });
  return first;
}
