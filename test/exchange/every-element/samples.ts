import { textIn } from '@metroon/language';
import { textSchema } from '@metroon/model';

/** Pairs of strings. A field gets the first pair that its schema accepts. */
const STRINGS = [
  ['first sample', 'second sample'],
  ['el', 'fr'],
  ['GR', 'FR'],
  ['Grek', 'Cyrl'],
  ['1901-02-03', '1904-05-06'],
  ['15:30', '16:30'],
  ['https://example.org/1', 'https://example.org/2'],
];

/** One of two different values that a Zod schema accepts, with every optional part filled. `which` is 0 or 1. */
export function sample(schema, which) {
  const { type, innerType, element, items, shape, keyType, valueType, values } = schema.def;
  if (schema === textSchema) return textIn('en', STRINGS[0][which]);
  switch (type) {
    case 'optional':
    case 'nullable':
      return sample(innerType, which);
    case 'array':
      return [sample(element, which)];
    case 'tuple':
      return items.map((item) => sample(item, which));
    case 'object':
      return Object.fromEntries(Object.entries(shape).map(([key, part]) => [key, sample(part, which)]));
    case 'record':
      return { [sample(keyType, which)]: sample(valueType, which) };
    case 'enum':
      return schema.options[which];
    case 'literal':
      return which === 0 ? undefined : values[0];
    case 'boolean':
      return which === 1;
    case 'number':
      return which + 1;
    case 'string':
      return STRINGS.find(([first]) => schema.safeParse(first).success)[which];
    default:
      throw new Error(`There is no sample for the Zod type ${type}`);
  }
}
