import { knownMigrations } from '@metroon/platform';
import { signUp } from '../support/accounts';
import { useDirectory } from '../support/directory';

const directory = useDirectory();
beforeEach(() => directory.empty());

describe('a region read from an address', () => {
  const list = (address, country) => `name,address,country\nThe Archive,"${address}",${country}\n`;
  const regionOf = ({ sites: [{ region }] }) => region?.texts[region.original];

  it.each([
    ['14 avenue Duquesne, 75350 Paris 07 SP', 'FR', undefined],
    ['2 rue Haute, 29200 Brest, Bâtiment B', 'FR', undefined],
    ['2 rue Haute, 29200 Brest, Finistère', 'FR', 'Finistère'],
    ['1 Dock Street, Liverpool, UK', 'GB', undefined],
    ['Rua Direita 1, Campinas, SP', 'BR', 'SP'],
    ['1 Main Street, Anchorage, AK 99504', 'US', 'Alaska'],
  ])('of "%s" in %s is %s', async (address, country, region) => {
    await directory.import(list(address, country));
    expect(regionOf((await directory.stored())[0])).toBe(region);
  });

  it('is removed by the migration where it was only a postal mark', async () => {
    await directory.import(`name,address,city,region,country
Ministry,"14 avenue Duquesne, 75350 Paris 07 SP",Paris,SP,FR
Arquivo,"Rua Direita 1, Campinas, SP",Campinas,SP,BR
`);
    await knownMigrations()
      .find(({ name }) => name.startsWith('PostalMarks'))
      .up({ query: directory.sql });
    expect((await directory.stored()).map(regionOf)).toEqual(['SP', undefined]);
    const { breakdowns } = await directory.get('/api/v1/statistics');
    expect(breakdowns.region.map(({ value }) => value).filter(Boolean)).toEqual(['BR-sp']);
  });
});

describe('a suggested institution', () => {
  it.each([
    ['Archives municipales de Dax', 'FR', 'fr', 'Council minutes and old maps of the town', 'en'],
    ['Archives de la ville de Namur', 'BE', 'fr', 'Les registres paroissiaux et les plans de la ville', 'fr'],
    ['Stadtarchiv Kiel', 'DE', 'de', 'Maps', 'en'],
    ['Ιστορικό Αρχείο Ύδρας', 'GR', 'el', 'Ship logs', 'en'],
    ['The Archive of the British School', 'GR', 'en', 'Excavation records', 'en'],
  ])(
    '"%s" in %s is stored in %s, with its holdings',
    async (institution, country, lang, message, messageLang) => {
      const admin = await signUp(directory, 'admin');
      await fetch(`${directory.origin}/api/v1/suggestions?lang=en`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ type: 'missing', institution, country, message }),
      });
      const [{ id }] = await directory.sql('SELECT id FROM proposal');
      await admin.call('POST', `/desk/proposals/${id}/decision`, { approve: true });
      expect(await directory.stored()).toMatchObject([
        {
          authorisedNames: [{ name: { original: lang } }],
          inferredLanguage: lang,
          holdings: { texts: { [messageLang]: message } },
        },
      ]);
    },
  );
});

describe("a contact's note", () => {
  it('stands beside the number on the page, in print and in the vCard', async () => {
    const admin = await signUp(directory, 'admin');
    await directory.import('name,culture,city,country,phone\nPort Archives,en,Hull,GB,01482 300 300\n');
    const { id, url } = await directory.record('Port');
    const path = `/desk/records/institution/${id}`;
    const { record, version } = (await admin.call('GET', path)).body;
    record.sites[0].contacts[0].label = { original: 'en', texts: { en: 'switchboard' } };
    await admin.call('PUT', path, { record, version });
    for (const page of [url, '/en/print/directory']) {
      const visible = (await directory.text(page)).replace(/<script.*?<\/script>|<[^>]+>/gs, '');
      expect(visible).toContain('01482 300 300 (switchboard)');
    }
    expect(await directory.text(`/api/v1/institutions/${id}/contact.vcf`)).toMatch(
      /TEL[^:]*:01482 300 300\r\nitem1.X-ABLabel:switchboard/,
    );
  });
});
