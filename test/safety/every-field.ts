/** Markup for each place where text may land, SQL, a template and a formula, in one text. */
export const HOSTILE = `=1+1"'></title></script></textarea><img src=x data-planted onerror=alert(1)>]]>&amp; '); DROP TABLE revision;-- {{name}} $t(web:title) $& [a](javascript:alert(1))`;

const STRINGS = [
  HOSTILE,
  `https://example.org/"'><img/data-planted/onerror=alert(1)>`,
  'en',
  'GB',
  'Latn',
  '2099-01-01',
  '16:30',
];

/** A value of a schema with every optional part filled in, and with the hostile text wherever it is allowed. */
export function filled(schema, chosen = {}) {
  const { type, innerType, element, items, shape, entries, values } = schema.def;
  if (innerType) return filled(innerType, chosen);
  if (type === 'array' || type === 'tuple') return [filled(element ?? items[0], chosen)];
  if (type === 'string') return STRINGS.find((value) => schema.safeParse(value).success);
  if (type === 'object' && shape.texts) return { original: 'en', texts: { en: HOSTILE } };
  if (type === 'object')
    return Object.fromEntries(
      Object.entries(shape).map(([key, part]) => [key, key in chosen ? chosen[key] : filled(part, chosen)]),
    );
  return { enum: Object.values(entries ?? {})[0], literal: values?.[0], number: 1, boolean: true }[type];
}
