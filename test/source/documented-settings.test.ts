import { Settings } from '@metroon/platform';
import { globSync, readFileSync } from 'node:fs';

it('has every setting in the manual’s table, and no other', () => {
  const read = new Set();
  new Settings(
    new Proxy(
      { OIDC_ISSUER: 'https://example.org', OIDC_CLIENT_ID: 'a' },
      { get: (env, name) => (read.add(name), env[name]) },
    ),
  );
  for (const file of globSync('{apps/api,libs/server}/**/*.ts'))
    for (const [, name] of readFileSync(file, 'utf8').matchAll(
      /(?:process\.env\.|\{ (?=DATABASE_))([A-Z_]+)/g,
    ))
      read.add(name);
  for (const name of ['PATH', 'METROON_RENDERER']) read.delete(name);
  const table = readFileSync('docs/running.md', 'utf8').match(/^\| `[A-Z][^|]*/gm);
  expect(
    table
      .join()
      .match(/[A-Z_]+/g)
      .sort(),
  ).toEqual([...read].sort());
});
