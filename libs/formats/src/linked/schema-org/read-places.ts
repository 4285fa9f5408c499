import { checkSchedule } from '@metroon/hours';
import { CONTACT_PROPERTIES, DAY_NAMES } from '@metroon/linked';
import { CONTACT_KINDS, distinct, isWebAddress, sameValue, type Contact, type Site } from '@metroon/model';
import { findCountry } from '@metroon/places';
import { parseContacts } from '../../institutions/contacts';
import { parsePosition } from '../../institutions/coordinates';
import { bareTerm, type NodeValues } from './node-values';

/** Takes a value that could not be read. */
export type Keep = (property: string, value: string) => void;

/** The address of a record in a directory like this one, which is no institution's own website. */
export const RECORD_ADDRESS = /(^urn:metroon:|\/)(institutions|descriptions|authorities)[/:][0-9a-z]{12}$/;

function readContacts(place: NodeValues, keep: Keep): Contact[] {
  const contacts = [place, ...place.nodes('contactPoint')].flatMap((owner) =>
    CONTACT_KINDS.flatMap((kind) => {
      const written = [
        ...(kind === 'website' ? owner.strings('url') : []),
        ...owner.strings(CONTACT_PROPERTIES[kind]),
      ];
      return written
        .filter((value) => !RECORD_ADDRESS.test(value))
        .flatMap((value) => {
          const values =
            kind === 'website' && isWebAddress(value)
              ? [value]
              : parseContacts(kind, value.replace(/^tel:/, '')).values;
          if (values.length === 0) keep(CONTACT_PROPERTIES[kind], value);
          return values.map((one) => ({ kind, value: one, public: true }));
        });
    }),
  );
  return distinct(contacts);
}

/** The regular week in OpenStreetMap's syntax. Hours for certain dates are not read. */
function weekOf(place: NodeValues): string {
  const specifications = place
    .nodes('openingHoursSpecification')
    .filter((one) => one.strings('validFrom').length + one.strings('validThrough').length === 0);
  const rules = DAY_NAMES.flatMap((day) => {
    const spans = specifications
      .filter((one) => one.strings('dayOfWeek').map(bareTerm).includes(day))
      .map((one) =>
        ['opens', 'closes'].map((end) => /^\d\d?:\d\d/.exec(one.strings(end)[0] ?? '')?.[0].padStart(5, '0')),
      )
      .filter(([opens, closes]) => opens && closes && opens !== closes)
      .map((ends) => ends.join('-').replace(/23:59$/, '24:00'));
    return spans.length > 0 ? `${day.slice(0, 2)} ${spans.join(',')}` : [];
  });
  return rules.join('; ');
}

function readHours(place: NodeValues, keep: Keep): string | undefined {
  const short = place.strings('openingHours');
  // A comma adds a rule, where a semicolon would let the afternoon replace the morning.
  const expression = weekOf(place) || short.join(', ');
  if (!expression || !checkSchedule(expression)) return expression || undefined;
  keep('openingHours', expression);
  return undefined;
}

export function countryOf(place: NodeValues, keep: Keep): string | undefined {
  const [address = place] = place.nodes('address');
  const [written] = [
    ...address.nodes('addressCountry').flatMap((one) => one.strings('name')),
    ...address.strings('addressCountry'),
  ];
  const code = written && findCountry(written);
  if (written && !code) keep('addressCountry', written);
  return code || undefined;
}

/** A `Place`, an organisation as its own place, or a bare `PostalAddress`. */
export function readPlace(place: NodeValues, ownersCountry: string | undefined, keep: Keep): Site {
  const [address = place] = place.nodes('address');
  const [point = place] = place.nodes('geo');
  const [latitude] = point.strings('latitude');
  const [longitude] = point.strings('longitude');
  const position = parsePosition(latitude ?? '', longitude ?? '');
  if (!position && (latitude ?? longitude)) keep('geo', `${latitude ?? ''}; ${longitude ?? ''}`);
  const [isFree] = place.strings('isAccessibleForFree');
  const country = countryOf(place, keep);
  return {
    kind: 'visiting',
    name: place.text('name'),
    street: address.text('streetAddress') ?? place.text('address'),
    postalCode: address.strings('postalCode')[0],
    city: address.text('addressLocality'),
    region: address.text('addressRegion'),
    country: country === ownersCountry ? undefined : country,
    position,
    contacts: readContacts(place, keep),
    openingHours: readHours(place, keep),
    facts: isFree ? { fees: !/true$/i.test(isFree) } : undefined,
  };
}

/** An organisation's own address is a site too, unless one of its locations is at that address. */
export function withOwnSite({ name, contacts, ...own }: Site, locations: Site[]): Site[] {
  const where = ({ street, postalCode, city }: Partial<Site>): unknown => ({ street, postalCode, city });
  const hasAddress = !sameValue(where(own), {});
  const same = locations.find((site) => !hasAddress || sameValue(where(site), where(own)));
  if (!same) {
    const isEmpty = contacts.length === 0 && sameValue(own, { kind: own.kind });
    return isEmpty ? locations : [{ ...own, contacts }, ...locations];
  }
  const known = locations.flatMap((site) => site.contacts);
  const joined = {
    ...same,
    position: same.position ?? own.position,
    openingHours: same.openingHours ?? own.openingHours,
    contacts: [...same.contacts, ...contacts.filter((one) => !known.some((other) => sameValue(one, other)))],
  };
  return locations.map((site) => (site === same ? joined : site));
}
