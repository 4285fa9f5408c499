import { ACCESS_POINT_KINDS, ENTITY_TYPES, ISAD_PROSE_KEYS } from '@metroon/model';
import fc from 'fast-check';
import { awkwardLine, awkwardText } from '../../support/exchange';

const maybe = (arbitrary, freq = 2) => fc.option(arbitrary, { nil: undefined, freq });
const rarely = (arbitrary) => fc.oneof({ weight: 5, arbitrary: fc.constant(undefined) }, arbitrary);
const few = (arbitrary) => fc.array(arbitrary, { maxLength: 2 });
const shape = (model) => fc.record(model, { noNullPrototype: true });

const tag = fc.constantFrom('en', 'fr', 'el', 'ar', 'pt-BR', 'sr-Latn', 'grc', 'und');
const line = fc.oneof(
  awkwardLine,
  awkwardText,
  fc.constantFrom(' two  spaces ', 'e\u0301\u00ad', 'a\tb\r\n\u0007', '100%; a:b'),
);
const url = fc.constantFrom(
  'https://example.org/a?b=1&c=[2]#d#e',
  'http://example.org/100%/é',
  'http://[::1]:80/',
  'https://a@b@example.org:/x',
);
const markup = fc.constantFrom(
  ...[
    '# Heading',
    '### Sub *heading* [a](https://example.org/)',
    '###',
    '- one\n- two\n  - within\n\n  more',
    '3. c\n4. d',
    '-',
    '- # x',
  ],
  ...[
    '*a* **b** ***c*** _d_',
    '**a *b* [c *d*](http://example.org/[%)**',
    '[x](javascript:y)',
    'a  \nb\\\nc',
    '[a](https://example.org/)[b](https://example.org/)',
  ],
);
const markdown = fc
  .array(fc.oneof(line, markup), { minLength: 1, maxLength: 3 })
  .map((parts) => parts.join('\n\n'));

const text = (value) =>
  fc
    .tuple(
      fc.uniqueArray(fc.tuple(tag, value), { minLength: 1, maxLength: 3, selector: ([lang]) => lang }),
      fc.boolean(),
    )
    .map(([versions, isBehind]) => ({
      original: versions[0][0],
      texts: Object.fromEntries(versions),
      outdated: isBehind && versions[1] ? [versions[1][0]] : undefined,
    }));

const day = maybe(
  fc.constantFrom('1914', '1918-11', '1918-11-11', '-0043-03-15', '-3200', '0000', '2999', '5780', '1900-13'),
);
const identifier = shape({ value: line, scheme: maybe(awkwardLine) });
const number = shape({ value: awkwardLine, scheme: maybe(fc.oneof(awkwardLine, fc.constant('viaf'))) });
const level = fc.oneof(
  shape({ level: maybe(fc.constantFrom('fonds', 'item', 'subfile')) }),
  shape({ level: awkwardLine, levelName: text(line).map(({ original, texts }) => ({ original, texts })) }),
);

const content = shape({
  lang: tag,
  inferredLanguage: rarely(fc.constant(true)),
  identifier: maybe(line),
  otherIdentifiers: few(identifier),
  title: maybe(text(line)),
  dates: few(
    shape({
      text: line,
      from: day,
      to: day,
      kind: maybe(fc.constantFrom('creation', 'accumulation', 'bulk', 'other')),
      bulk: rarely(shape({ from: day, to: day })),
      approximate: rarely(fc.constant(true)),
      fault: rarely(fc.constantFrom('reversed', 'unreadable')),
    }),
  ),
  creators: few(
    shape({
      name: text(line),
      authorityNumber: maybe(number),
      entityType: maybe(fc.constantFrom(...ENTITY_TYPES)),
      role: maybe(awkwardLine),
    }),
  ),
  ...Object.fromEntries(ISAD_PROSE_KEYS.map((key) => [key, rarely(text(markdown))])),
  materialLanguages: fc.uniqueArray(tag, { maxLength: 2 }),
  materialScripts: fc.subarray(['Latn', 'Grek']),
  accessPoints: few(shape({ kind: fc.constantFrom(...ACCESS_POINT_KINDS), name: text(line) })),
  onlineCopies: few(shape({ url, title: maybe(awkwardLine) })),
  container: maybe(line),
  classification: rarely(text(line)),
  relationshipDates: rarely(shape({ text: line, from: day, to: day })),
});

/** The units of a finding aid in their order, with every field that a description can have. */
export const arbitraryUnits = fc
  .array(fc.tuple(content, level, fc.integer({ min: 1, max: 4 })), { minLength: 1, maxLength: 4 })
  .map((parts) => {
    let depth = -1;
    return parts.map(([record, levels, wanted], index) => {
      depth = Math.min(depth + 1, wanted);
      return { id: `${index}`, depth, record: { ...record, ...levels }, statesHolder: false };
    });
  });
