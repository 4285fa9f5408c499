import { useDirectory } from '../support/directory';

const directory = useDirectory();

/** As RFC 9309 has it: the longest rule that matches decides. */
async function mayFetch(path) {
  const rules = [...(await directory.text('/robots.txt')).matchAll(/^(Allow|Disallow): (.+)$/gm)];
  const [[, verdict] = []] = rules
    .filter(([, , rule]) => new RegExp(`^${rule.split('*').map(RegExp.escape).join('.*')}`).test(path))
    .sort((a, b) => b[2].length - a[2].length);
  return verdict !== 'Disallow';
}

it.each([
  ['/api/v1/institutions/0123456789ab/hours.ics?lang=fr', true],
  ['/oai?verb=ListRecords&metadataPrefix=oai_dc', true],
  ['/en/institutions/0123456789ab', true],
  ['/en/?q=harbour', false],
  ['/api/v1/institutions?q=harbour', false],
  ['/en/print/directory', false],
])('tells crawlers whether they may fetch %s', async (path, allowed) => {
  expect(await mayFetch(path)).toBe(allowed);
});
