import { showText, valuesOf, type Text } from '@metroon/language';
import { addressOf } from '@metroon/linked';
import { isApproximate, ISIL, mainSite, type ContactKind, type Position, type Site } from '@metroon/model';
import type { Reader } from '@metroon/platform';
import { outsideAddresses } from '../export/linked-data/linked-records';
import { codesOf, namesOf, type Entity } from './entity';
import { spanOf } from './evidence';

type Value = string | number | Text | null | undefined;

export interface Property {
  id: string;
  /** The key of its name in the catalogues. */
  label: string;
  /** Absent where both kinds have it. */
  kind?: Entity['kind'];
  values(entity: Entity, reader: Reader): Value[];
}

const own = (id: string): string => `linkedData:properties.${id}`;

function ofSite(id: string, value: (site: Site) => Value, label = own(id)): Property {
  const values = ({ kind, record }: Entity): Value[] => {
    const site = kind === 'institution' ? mainSite(record.sites) : undefined;
    return site ? [value(site)] : [];
  };
  return { id, label, kind: 'institution', values };
}

function contacts(id: ContactKind): Property {
  const values = ({ kind, record }: Entity): Value[] =>
    (kind === 'institution' ? record.sites : [])
      .flatMap((site) => site.contacts)
      .filter((contact) => contact.kind === id)
      .map(({ value }) => value);
  return { id, label: `standards:contactKinds.${id}`, kind: 'institution', values };
}

/** An approximate position is left out, because a client would take it for the exact address. */
const exact = ({ position }: Site): Position | undefined =>
  position && !isApproximate(position) ? position : undefined;

/** What data extension gives. Those that `evidence.ts` can test also narrow a match. */
export const PROPERTIES: Property[] = [
  { id: 'identifier', label: 'standards:isdiah.identifier', values: ({ record }) => [record.identifier] },
  {
    id: 'isil',
    label: own('isil'),
    values: (entity) =>
      codesOf(entity).flatMap(({ value, scheme }) => (scheme?.toLowerCase() === ISIL ? value : [])),
  },
  { id: 'url', label: own('url'), values: ({ kind, id }, { origin }) => [addressOf(origin, kind, id)] },
  { id: 'names', label: own('names'), values: (entity) => namesOf(entity).flatMap(valuesOf) },
  {
    id: 'parent',
    label: 'standards:relations.partOf',
    values: ({ record }) => record.relations.flatMap(({ kind, name }) => (kind === 'partOf' ? name : [])),
  },
  {
    id: 'country',
    label: own('country'),
    kind: 'institution',
    values: ({ kind, record }) => (kind === 'institution' ? [record.country] : []),
  },
  ofSite('region', ({ region }) => region),
  ofSite('town', ({ city }) => city),
  ofSite('postalCode', ({ postalCode }) => postalCode),
  ofSite('street', ({ street }) => street),
  ofSite('latitude', (site) => exact(site)?.latitude),
  ofSite('longitude', (site) => exact(site)?.longitude),
  ofSite('openingHours', ({ openingHours }) => openingHours, 'standards:isdiah.openingTimes'),
  ...(['phone', 'email', 'website'] as const).map(contacts),
  {
    id: 'dates',
    label: 'standards:isaar.datesOfExistence',
    kind: 'authority',
    values: ({ kind, record }) => (kind === 'authority' ? [record.datesOfExistence?.text] : []),
  },
  {
    id: 'beginning',
    label: own('beginning'),
    kind: 'authority',
    values: (entity) => [spanOf(entity).from?.toString()],
  },
  { id: 'end', label: own('end'), kind: 'authority', values: (entity) => [spanOf(entity).to?.toString()] },
  {
    id: 'sameAs',
    label: own('sameAs'),
    kind: 'authority',
    values: ({ kind, record }) => (kind === 'authority' ? outsideAddresses(record) : []),
  },
];

export function shownValues(property: Property, entity: Entity, reader: Reader): (string | number)[] {
  const values = property.values(entity, reader).filter((value) => value !== undefined && value !== null);
  return [
    ...new Set(
      values.map((value) => (typeof value === 'object' ? showText(value, reader.lang).text : value)),
    ),
  ];
}
