import assert from 'node:assert/strict';

/** Asks a server with the sample for something from each part of the package. */
export async function visit(origin) {
  const read = async (path) => {
    const answer = await fetch(new URL(path, origin));
    assert.equal(answer.status, 200, path);
    return answer.text();
  };
  const { items } = JSON.parse(await read('/api/v1/institutions?open=true&at=2030-01-09T10:00:00Z'));
  const { items: fonds } = JSON.parse(await read('/api/v1/descriptions'));
  const pages = await Promise.all(['/el', '/ar/desk', items[0].url, fonds[0].url].map(read));
  assert.match(pages[0], /<html[^>]* lang="el"/);
  const assets = new Set(pages.flatMap((page) => page.match(/\/assets\/[\w.-]+/g)));
  const styles = await read([...assets].find((path) => path.endsWith('.css')));
  for (const path of [...assets, /\/assets\/[\w.-]+\.woff2/.exec(styles)[0]]) await read(path);
  for (const path of ['/healthz', '/sitemap.xml', '/api/openapi.json', '/api/docs/swagger-ui-bundle.js'])
    await read(path);
}
