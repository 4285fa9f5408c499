import { isText } from '@metroon/language';
import { some, taggedValues, type JsonLdNode } from '@metroon/linked';
import { isGroup, sameValue } from '@metroon/model';
import type { z } from 'zod';
import type { NodeValues } from './node-values';
import type { Keep } from './read-places';

// What schema.org's own terms do not give back of a record or a site stands in its `additionalProperty`.

const PREFIX = 'metroon:';

function valueOf(value: unknown): unknown {
  if (isText(value) && !value.outdated) return some(taggedValues(value));
  return typeof value === 'object' ? { '@type': '@json', '@value': value } : value;
}

/** A property for each field in which `read` differs from `whole`. It has no value where the field is empty. */
export function writeAdditionalProperties(whole: object, read: object): unknown {
  const stated = whole as JsonLdNode;
  const found = read as JsonLdNode;
  const fields = Object.keys({ ...stated, ...found }).filter(
    (field) => !sameValue(stated[field], found[field]),
  );
  return some(
    fields.sort().map((field) => ({
      '@type': 'PropertyValue',
      propertyID: PREFIX + field,
      value: valueOf(stated[field]),
    })),
  );
}

/** Reads the properties that name a field of `shape` and have a valid value. The others go to `keep`. */
export function readAdditionalProperties(
  owner: NodeValues,
  shape: Record<string, z.ZodType>,
  keep: Keep,
): JsonLdNode {
  const fields: JsonLdNode = {};
  for (const property of owner.nodes('additionalProperty')) {
    const [name = ''] = [...property.strings('propertyID'), ...property.strings('name')];
    const field = name.slice(PREFIX.length);
    const [first] = property.values('value');
    const literal = isGroup(first) && '@language' in first ? property.text('value') : first;
    const value = isGroup(literal) && '@value' in literal ? literal['@value'] : literal;
    const written = JSON.stringify(value) ?? '';
    const isOurs = name.startsWith(PREFIX) && Object.hasOwn(shape, field);
    // PostgreSQL holds neither null characters nor halves of surrogate pairs, which JSON writes as these escapes.
    const isStorable = !/(?<!\\)(\\\\)*\\u(0000|d[89a-f])/.test(written);
    const parsed = isOurs && isStorable ? shape[field]?.safeParse(value) : undefined;
    if (parsed?.success) fields[field] = parsed.data;
    else keep(name || 'additionalProperty', written);
  }
  return fields;
}
