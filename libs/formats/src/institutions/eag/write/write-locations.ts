import { UNDETERMINED } from '@metroon/language';
import { distinct, isApproximate, type Site } from '@metroon/model';
import { countryName } from '@metroon/places';
import { element, lines, type Xml } from '../../../xml/write-xml';
import type { Column, Value } from '../../values/columns';
import { eagLanguage } from '../eag-codes';
import type { EagDraft } from './eag-draft';
import { markerOf } from '../marker';

export interface NumberedSite extends Site {
  number: number;
}

const PARTS = ['city', 'street', 'region', 'district'] as const;

function town(draft: EagDraft, site: number, city: Value | undefined): Xml {
  const name = 'municipalityPostalcode';
  const code = draft.take('postalCode', site);
  if (!city) return draft.all(name, 'postalCode', site)[0] ?? draft.placeholder(name, site);
  const source = markerOf(city, code?.split(' ').length);
  return draft.put(name, city, { source }, code ? `${code} ${city.text}` : city.text);
}

/** EAG repeats an address for each language. The centre of a town is not where the site is, so it gives no coordinates. */
export function writeLocations(draft: EagDraft, site: NumberedSite, country: string | undefined): Xml[] {
  const { number, position } = site;
  const isPlaced = position && !isApproximate(position);
  const attributes = {
    localType: site.kind === 'postal' ? 'postal address' : 'visitors address',
    latitude: isPlaced ? draft.take('latitude', number) : undefined,
    longitude: isPlaced ? draft.take('longitude', number) : undefined,
  };
  const languages = distinct(PARTS.flatMap((column) => draft.find(column, number)).map(({ lang }) => lang));
  return (languages.length > 0 ? languages : [undefined]).map((lang = draft.wording.lang) => {
    const version = (column: Column): Value | undefined => {
      const versions = draft.find(column, number);
      return versions.find((value) => value.lang === lang) ?? versions[0];
    };
    const part = (name: string, column: Column): Xml | undefined => {
      const value = version(column);
      return value && draft.put(name, value);
    };
    const namedIn =
      lang !== UNDETERMINED && Intl.DisplayNames.supportedLocalesOf(lang).length > 0 ? lang : 'en';
    const inCountry = country
      ? draft.generated(
          'country',
          countryName(country, namedIn),
          { site: number, of: 'siteCountry' },
          { 'xml:lang': eagLanguage(namedIn) },
        )
      : draft.placeholder('country', number);
    return element(
      'location',
      attributes,
      lines(
        inCountry,
        part('firstdem', 'region'),
        part('secondem', 'district'),
        town(draft, number, version('city')),
        part('street', 'street'),
      ),
    );
  });
}

export function writeContacts(draft: EagDraft, sites: NumberedSite[]): Xml[] {
  const numbers = (name: string, kind: 'phone' | 'fax'): Xml[] =>
    sites.flatMap(({ number }) => draft.all(name, kind, number));
  const links = (name: string, kind: 'email' | 'website'): Xml[] =>
    sites.flatMap(({ number }) =>
      draft.find(kind, number).map((value) => {
        const [label] = draft.find(`${kind}Label`, number, value.item);
        return writeLink(draft, name, value, label);
      }),
    );
  return [
    ...numbers('telephone', 'phone'),
    ...numbers('fax', 'fax'),
    ...links('email', 'email'),
    ...links('webpage', 'website'),
  ];
}

/** Whether an address is certain to be valid as `xs:anyURI`. */
export const isUri = (address: string): boolean =>
  /^(https?:\/\/[\w.-]+(:\d{1,5})?(?=[/?#]|$)|[\w.+-]+@[\w.-]+$)([^\s%#[\]]|%[\da-f]{2})*(#([^\s%#[\]]|%[\da-f]{2})*)?$/i.test(
    address,
  );

/** The address is in `href`, and its label is the text. One that is no URI can only be the text. */
export function writeLink(draft: EagDraft, name: string, address: Value, label?: Value): Xml {
  if (!isUri(address.text)) return draft.put(name, address);
  const lang = label?.lang && eagLanguage(label.lang);
  return draft.put(name, address, { href: address.text, 'xml:lang': lang }, label?.text ?? address.text);
}
