import { showText, type Text } from '@metroon/language';
import type { Translate } from '@metroon/locales';
import {
  allNamesOf,
  distinct,
  ENTITY_TYPES,
  identifiersOf,
  mainSite,
  type Identifier,
  type PublicAuthority,
  type PublicInstitution,
} from '@metroon/model';
import { countryName } from '@metroon/places';
import { everyNameOf, numbersOf } from '@metroon/store';

/** What can be reconciled: a published institution or creator. */
export type Entity =
  | { kind: 'institution'; id: string; sample?: boolean; record: PublicInstitution }
  | { kind: 'authority'; id: string; sample?: boolean; record: PublicAuthority };

export const TYPE_IDS = ['institution', 'authority', ...ENTITY_TYPES] as const;
export type TypeId = (typeof TYPE_IDS)[number];

/** Clients that have not read the manifest name types as the rest of the API or schema.org does. */
const OTHER_TYPE_NAMES = new Map<string, TypeId>([
  ['institutions', 'institution'],
  ['archiveorganization', 'institution'],
  ['authorities', 'authority'],
  ['creator', 'authority'],
  ['creators', 'authority'],
]);

export function findType(written: string): TypeId | undefined {
  const name = written.replace(/^.*[/#]/, '').toLowerCase();
  return TYPE_IDS.find((id) => id.toLowerCase() === name) ?? OTHER_TYPE_NAMES.get(name);
}

export function typeLabelKey(id: TypeId): string {
  return id === 'institution' || id === 'authority'
    ? `linkedData:types.${id}`
    : `standards:entityTypes.${id}`;
}

export function typesOf({ kind, record }: Entity): TypeId[] {
  return kind === 'authority' && record.entityType ? [kind, record.entityType] : [kind];
}

export function namesOf({ kind, record }: Entity): Text[] {
  return kind === 'institution' ? allNamesOf(record) : everyNameOf(record);
}

export function codesOf({ kind, record }: Entity): Identifier[] {
  return kind === 'institution' ? identifiersOf(record) : numbersOf(record);
}

function factsOf({ kind, record }: Entity, lang: string): string {
  const shown = (text: Text | undefined): string | undefined => text && showText(text, lang).text;
  if (kind === 'authority') {
    const facts = [
      record.datesOfExistence?.text,
      shown(record.functions[0]?.name),
      shown(record.places[0]?.name),
    ];
    return [...facts, record.identifier].filter(Boolean).join(' · ');
  }
  const { city, region, country = record.country } = mainSite(record.sites) ?? {};
  const place = distinct([shown(city), shown(region), country && countryName(country, lang)].filter(Boolean));
  const parent = record.relations.find((relation) => relation.kind === 'partOf');
  return [shown(parent?.name), place.join(', '), record.identifier].filter(Boolean).join(' · ');
}

/** One line by which a person can tell namesakes apart, and sample data from real. */
export function distinguish(entity: Entity, lang: string, translate: Translate): string {
  const facts = factsOf(entity, lang);
  return entity.sample ? `${translate({ key: 'web:results.sample' })} · ${facts}` : facts;
}
