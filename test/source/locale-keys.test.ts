import { Locales, NAMESPACES } from '@metroon/locales';
import { globSync, readFileSync } from 'node:fs';

const locales = new Locales('locales');
const keysOf = (catalogue, prefix = '') =>
  Object.entries(catalogue).flatMap(([key, value]) =>
    typeof value === 'string' ? prefix + key : keysOf(value, `${prefix}${key}.`),
  );

it('has every key that the code spells out', () => {
  const known = new Set(
    NAMESPACES.flatMap((namespace) =>
      keysOf(locales.read('en', namespace)).map((key) => key.replace(/_(one|other)$/, '')),
    ),
  );
  const uses = [
    [/\b(?:t|text|ExplainedError)\(\s*'(?:\w+:)?([a-z]\w*\.[\w.]+)'/g, ''],
    [/\b(?:warning|rejection|warn)\(\s*'([\w.]+)'/g, 'import.'],
    [/HttpProblem\(\s*\d+,\s*'(\w+)'/g, 'http.'],
    [/\bhelp\('(\w+)'/g, 'help.'],
  ];
  const source = globSync('{apps,libs}/**/src/**/*.{ts,tsx}')
    .filter((path) => !path.endsWith('.test.ts'))
    .map((path) => readFileSync(path, 'utf8'))
    .join();
  const used = uses.flatMap(([pattern, prefix]) =>
    Array.from(source.matchAll(pattern), ([, key]) => prefix + key),
  );
  expect(used.length).toBeGreaterThan(150);
  expect(used.filter((key) => !known.has(key))).toEqual([]);
});
