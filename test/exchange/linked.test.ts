import { signUp } from '../support/accounts';
import { useDirectory } from '../support/directory';
import { exportAll } from '../support/exchange';
import { csv } from '../support/scratch';
import { graphOfJsonLd, graphOfTurtle } from './linked-graphs';
import { describeReconciliation } from './reconcile-cases';

const directory = useDirectory();
const RICO = 'https://www.ica.org/standards/RiC/ontology';
const EAD = `<ead><eadheader><eadid mainagencycode="FR-1">a</eadid></eadheader><archdesc level="fonds"><did>
  <unittitle>Dues</unittitle><unitdate>1830-1900</unitdate><origination><persname>Kerr, Anne</persname></origination></did>
  <dsc><c level="item"><did><unittitle>Ledger</unittitle></did></c>
  <c audience="internal"><did><unittitle>zqxhidden</unittitle></did></c>
  <c level="file"><did><unittitle>Letters</unittitle></did></c></dsc></archdesc></ead>`;

describe('linked data', () => {
  let archive, fonds, creator;
  const address = (kind, { id }) => `${directory.origin}/${kind}/${id}`;
  const data = (path) => directory.get(path, { accept: 'application/ld+json' });
  const exported = async (format, kinds?) =>
    Object.values((await exportAll(directory, format, { kinds })).files).join('');

  beforeAll(async () => {
    const header = ['identifier', 'name', 'culture', 'country', 'city', 'types', 'openingHours', 'partOf'];
    await directory.import(csv([header, ['FR-9', 'Port Board', 'en', 'FR', 'Brest', '', '', '']]), {
      draft: true,
    });
    await directory.import(
      csv([
        header,
        [
          'FR-1',
          'Harbour <b> & "Docks"',
          'en',
          'FR',
          'Brest',
          'municipal',
          'Mo-Fr 09:00-17:00',
          'Port Board',
        ],
        ['FR-1', 'أرشيف الميناء', 'ar', '', '', '', '', ''],
        ['FR-2', 'Valley Annex', 'en', 'FR', 'Lyon', 'Odd type', '', 'FR-1'],
      ]),
    );
    await directory.import(EAD, { lang: 'en' });
    [archive, fonds, creator] = [
      await directory.record('FR-1'),
      await directory.unit('Dues'),
      await directory.creator('Kerr'),
    ];
    fonds = await directory.get(`/api/v1/descriptions/${fonds.rootId}`);
  });

  it('links the three kinds by their permanent addresses, in every language', async () => {
    const institution = await data(`/institutions/${archive.id}`);
    expect(institution).toMatchObject({
      '@id': address('institutions', archive),
      name: [{ '@value': 'Harbour <b> & "Docks"', '@language': 'en' }, { '@language': 'ar' }],
      archiveHeld: { '@id': address('descriptions', fonds) },
      subOrganization: { name: { '@value': 'Valley Annex' } },
    });
    expect(institution.openingHoursSpecification).toHaveLength(5);
    const unit = await data(`/el/descriptions/${fonds.id}`);
    expect(unit).toMatchObject({
      '@type': ['Collection', 'ArchiveComponent'],
      temporalCoverage: '1830/1900',
      holdingArchive: { '@id': institution['@id'] },
      creator: [{ '@type': 'Person', '@id': address('authorities', creator) }],
    });
    expect(await data(new URL(unit.hasPart[1]['@id']).pathname)).toMatchObject({
      name: { '@value': 'Letters' },
      position: 2,
      creator: unit.creator,
    });
    expect((await data(`/authorities/${creator.id}`))['@reverse']).toEqual({
      creator: [{ '@id': unit['@id'] }],
    });
  });

  it.each([
    ['*/*', 'text/html'],
    ['text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8', 'text/html'],
    ['image/png', 'text/html'],
    ['application/ld+json, */*', 'application/ld+json; charset'],
    ['application/ld+json;profile="http://www.w3.org/ns/json-ld#compacted"', 'application/ld+json; charset'],
    [`application/ld+json;profile="${RICO}"`, `application/ld+json; profile="${RICO}"`],
    ['application/ld+json;q=0.5, text/turtle;charset=utf-8;q=0.9, text/html;q=0.1', 'text/turtle'],
    ['text/turtle;q=0, text/*', 'text/html'],
  ])('answers Accept: %s with %s', async (accept, type) => {
    const { headers } = await directory.fetch(`/fr/authorities/${creator.id}`, { accept });
    expect(headers.get('content-type')).toContain(type);
    expect(headers.get('vary')).toMatch(/^Accept,/);
    expect(headers.get('link')).toContain(
      `<${address('authorities', creator)}?format=rico-turtle>; rel="alternate"`,
    );
  });

  it('takes the format as a parameter, and refuses one that it has not', async () => {
    const path = `/descriptions/${fonds.id}?format=`;
    const graph = await graphOfTurtle(await directory.text(`${path}rico-turtle`));
    expect(graph).toBe(await graphOfJsonLd(await directory.text(`${path}rico-jsonld`)));
    expect(graph).toContain(`<${RICO}#hasOrHadHolder> <${address('institutions', archive)}>`);
    expect(await directory.get(`${path}n3`)).toMatchObject({
      status: 400,
      detail: expect.stringContaining('rico-turtle'),
    });
  });

  it('embeds in a page the same node in one language', async () => {
    const page = await directory.text(`/en/descriptions/${fonds.id}`);
    expect(JSON.parse(/ld\+json">(.*?)<\/script>/.exec(page)[1])).toMatchObject({
      '@id': address('descriptions', fonds),
      name: 'Dues',
      holdingArchive: { '@id': address('institutions', archive), name: 'Harbour <b> & "Docks"' },
    });
  });

  it('exports one graph in both syntaxes, and no trace of what is not published', async () => {
    const texts = await Promise.all(
      ['rico-turtle', 'rico-jsonld', 'jsonld'].map((format) => exported(format)),
    );
    expect(await graphOfTurtle(texts[0])).toBe(await graphOfJsonLd(texts[1]));
    expect(JSON.parse(texts[2])['@graph']).toHaveLength(6);
    const hidden = await directory.sql(
      `SELECT id FROM institution UNION SELECT id FROM description
       EXCEPT (SELECT id FROM published_institution UNION SELECT id FROM published_description)`,
    );
    expect(hidden).toHaveLength(2);
    expect(texts.join()).not.toMatch(new RegExp(['zqx', ...hidden.map(({ id }) => id)].join('|')));
    for (const { id } of hidden) expect((await data(`/institutions/${id}`)).status).toBe(404);
  });

  it('lets other sites read, but not with credentials, and not write', async () => {
    const preflight = (path) =>
      fetch(directory.origin + path, {
        method: 'OPTIONS',
        headers: { origin: 'https://other.example', 'access-control-request-method': 'GET' },
      });
    for (const path of [
      '/api/v1/institutions',
      `/institutions/${archive.id}`,
      `/en/institutions/${archive.id}`,
    ]) {
      const { status, headers } = await preflight(path);
      expect([status, headers.get('access-control-allow-methods')]).toEqual([204, 'GET, HEAD']);
      expect([...headers].join()).not.toMatch(/credentials|authorization/i);
      const read = await directory.fetch(path, { accept: 'text/turtle' });
      expect(read.headers.get('access-control-allow-origin')).toBe('*');
      expect(read.headers.get('access-control-expose-headers')).toContain('ETag');
    }
    const headers = { origin: 'https://other.example', 'content-type': 'application/json' };
    const write = await fetch(`${directory.origin}/api/v1/suggestions`, {
      method: 'POST',
      headers,
      body: '{}',
    });
    expect(write.status).toBe(403);
  });

  it('changes nothing by importing its own export, and makes the same institutions from it', async () => {
    const file = await exported('jsonld', ['institution']);
    expect(await directory.import(file)).toMatchObject({ unchanged: 2, created: 0, updated: 0, keys: [] });
    const published = async () => {
      const rows = await directory.sql(
        `SELECT record FROM published_institution ORDER BY record->>'identifier'`,
      );
      return rows.map(({ record }) => ({ ...record, relations: record.relations.map(({ name }) => name) }));
    };
    const before = await published();
    await directory.empty();
    await directory.import(file);
    expect(await published()).toEqual(before);
  });

  it('redirects for a merged record, and says that a removed one is gone', async () => {
    const admin = await signUp(directory, 'admin');
    const [kept, merged] = [await directory.record('FR-1'), await directory.record('FR-2')];
    const seen = ({ id, version }) => ({ id, version });
    await admin.call('POST', '/desk/merges', { kind: 'institution', kept: seen(kept), merged: seen(merged) });
    const moved = await directory.fetch(`/institutions/${merged.id}`, { accept: 'text/turtle' });
    expect([moved.status, moved.headers.get('location')]).toEqual([301, `/institutions/${kept.id}`]);
    const { version } = (await admin.call('GET', `/desk/records/institution/${kept.id}`)).body;
    await admin.call('DELETE', `/desk/records/institution/${kept.id}?version=${version}`);
    expect(await data(`/en/institutions/${kept.id}`)).toMatchObject({ status: 410 });
  });
});

describeReconciliation(directory);
