import type { Text } from '@metroon/language';
import { TYPE_VOCABULARY } from '@metroon/linked';
import {
  distinct,
  emptyInstitution,
  institutionSchema,
  ISIL,
  siteSchema,
  type Identifier,
  type InstitutionDraft,
  type Relation,
} from '@metroon/model';
import { OUTSIDE_SCHEMES } from '../../institutions/rows/fields';
import type { NodeValues } from './node-values';
import { readAdditionalProperties } from './additional-properties';
import { countryOf, readPlace, withOwnSite, type Keep } from './read-places';

// A file may not set these through `additionalProperty`: types have their own property, and the others are internal.
const { types, unmapped, mergedInto, ...OWN_FIELDS } = institutionSchema.shape;

function readIdentifiers(
  node: NodeValues,
): Pick<InstitutionDraft, 'identifier' | 'identifierScheme' | 'aliases'> {
  const all: Identifier[] = [
    ...node.texts('identifier').map(({ original, texts }) => ({ value: texts[original] ?? '' })),
    ...node.strings('isil').map((value) => ({ value, scheme: ISIL })),
    ...node.nodes('identifier').flatMap((one) => {
      const [scheme] = [...one.strings('propertyID'), ...one.strings('name')];
      return one.strings('value').map((value) => ({ value, scheme: scheme?.toLowerCase() }));
    }),
  ];
  const main = all.find(({ scheme }) => !OUTSIDE_SCHEMES.some((outside) => outside === scheme));
  return {
    identifier: main?.value,
    identifierScheme: main?.scheme,
    aliases: distinct(all.filter((one) => one !== main)),
  };
}

function readRelations(node: NodeValues): Relation[] {
  const properties = { partOf: 'parentOrganization', hasPart: 'subOrganization' };
  return (['partOf', 'hasPart'] as const).flatMap((kind) =>
    [
      ...node.texts(properties[kind]),
      ...node.nodes(properties[kind]).flatMap((other) => other.text('name') ?? []),
    ].map((name) => ({ kind, name })),
  );
}

export function readTypes(node: NodeValues): Text[] {
  return node
    .nodes('keywords')
    .filter((term) => term.strings('inDefinedTermSet').includes(TYPE_VOCABULARY))
    .flatMap((term) => term.text('name') ?? []);
}

/** Undefined for an organisation with no name. */
export function readOrganisation(node: NodeValues, keep: Keep): InstitutionDraft | undefined {
  const name = node.text('name') ?? node.text('legalName');
  if (!name) return undefined;
  const country = countryOf(node, keep);
  const places = node.nodes('location');
  const sites = withOwnSite(
    readPlace(node, country, keep),
    places.map((place) => readPlace(place, country, keep)),
  );
  const further = node
    .texts('name')
    .filter(({ original, texts }) => name.texts[original] !== texts[original]);
  const record: InstitutionDraft = {
    ...emptyInstitution(name),
    ...readIdentifiers(node),
    country,
    otherNames: [...further, ...node.texts('alternateName')].map((other) => ({ name: other })),
    history: node.text('description'),
    sites: sites.map((site, index) => {
      const place = places[index - (sites.length - places.length)];
      return { ...site, ...(place && readAdditionalProperties(place, siteSchema.shape, keep)) };
    }),
    relations: readRelations(node),
    ...readAdditionalProperties(node, OWN_FIELDS, keep),
  };
  return { ...record, relations: withoutIds(record.relations) };
}

/** Ids mean nothing in another directory. The importer finds the other institution by its name. */
export function withoutIds(relations: Relation[]): Relation[] {
  return relations.map(({ institutionId, ...relation }) => relation);
}
