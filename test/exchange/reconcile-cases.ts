import { csv } from '../support/scratch';

export function describeReconciliation(directory) {
  const post = (fields) =>
    fetch(`${directory.origin}/reconcile`, {
      method: 'POST',
      headers: { origin: 'http://127.0.0.1:3333', 'sec-fetch-site': 'cross-site' },
      body: new URLSearchParams(fields),
    });
  const ask = async (query, given = {}, more = {}) => {
    const properties = Object.entries(given).map(([pid, v]) => ({ pid, v }));
    return (await (await post({ queries: JSON.stringify({ q0: { query, properties, ...more } }) })).json()).q0
      .result;
  };
  const identifierOf = ({ description }) => description.split(' · ').at(-1);

  describe('reconciliation', () => {
    beforeAll(async () => {
      await directory.empty();
      await directory.import(
        csv([
          ['identifier', 'name', 'culture', 'country', 'city'],
          ['FR-1', 'Archives municipales', 'fr', 'FR', 'Saint-Étienne'],
          ['BE-1', 'Archives municipales', 'fr', 'BE', 'Namur'],
          ['GR-1', 'Αρχείο Μπενάκη', 'el', 'GR', 'Αθήνα'],
          ['GB-1', 'Harbour <script> Archive', 'en', 'GB', 'Leeds'],
          ['GB-2', 'County Record Office', 'en', 'GB', 'York'],
          ['GB-3', 'County Record Office', 'en', 'GB', ''],
          ...Array.from({ length: 70 }, (_, at) => [
            `US-${at}`,
            'Special Collections',
            'en',
            'US',
            `Town${'abcdefghij'[at % 10]}${'klmnopq'[at % 7]}`,
          ]),
        ]),
      );
      await directory.import(
        csv([
          ['identifier', 'name', 'culture'],
          ['GB-9', 'Secret Archive', 'en'],
        ]),
        { draft: true },
      );
      await directory.import(
        csv([
          ['culture', 'typeOfEntity', 'authorizedFormOfName', 'descriptionIdentifier', 'datesOfExistence'],
          ['en', 'Person', 'Smith, John', 'P1', '1700-1760'],
          ['en', 'Person', 'Smith, John (1900-1980)', 'P2', '1900-1980'],
          ['en', 'Person', 'Kerr, Anne', 'P3', '1801-1870'],
        ]),
      );
    });

    it.each([
      ['ΑΡΧΕΙΟ ΜΠΕΝΑΚΗ', {}, 'GR-1'],
      ['gr 1', {}, 'GR-1'],
      ['Anne Kerr', {}, 'P3'],
      ['Archives municipales', { town: 'St Etienne' }, 'FR-1'],
      ['Archives municipales', { country: { id: 'Q31', name: 'Belgique' } }, 'BE-1'],
      ['Archives municipales', { identifier: ['XX-7', 'BE-1'] }, 'BE-1'],
      ['Special Collections', { town: 'Townjq' }, 'US-69'],
      ['Smith, John', { dates: '1900-1980' }, 'P2'],
      ['Smith, John', { beginning: 1700 }, 'P1'],
      ['Smith, John, 1900-1980', {}, 'P2'],
      [undefined, { identifier: 'GB-2' }, 'GB-2'],
    ])('matches %s with %j', async (name, properties, identifier) => {
      const result = await ask(name, properties);
      expect(result.filter(({ match }) => match).map(identifierOf)).toEqual([identifier]);
      expect(result[0]).toMatchObject({ match: true, score: 100 });
    });

    it.each([
      ['namesakes', 'Archives municipales', {}],
      ['more namesakes than are read', 'Special Collections', {}],
      ['namesakes that a property does not part', 'Special Collections', { country: 'US' }],
      ['a namesake with dates in its name', 'Smith, John', {}],
      ['a namesake whose town is not known', 'County Record Office', { town: 'York' }],
      ['a property that contradicts', 'Αρχείο Μπενάκη', { country: 'FR' }],
      ['an identifier that contradicts the name', 'Αρχείο Μπενάκη', { identifier: 'FR-1' }],
      ['another script', 'Archeio Benaki', {}],
      ['a typing error', 'Kerr, Annne', {}],
      ['a word too many', 'Harbour Archive Trust Leeds', {}],
    ])('offers candidates but no match for %s, whatever the limit', async (_why, name, properties) => {
      expect(await ask(name, properties, { limit: 1 })).toMatchObject([{ match: false }]);
      expect((await ask(name, properties, { limit: 500 })).filter(({ match }) => match)).toEqual([]);
    });

    it('narrows by property and by type, and finds no draft', async () => {
      expect((await ask('Archives municipales', { country: 'BE' })).map(identifierOf)).toEqual(['BE-1']);
      expect(await ask('Kerr', {}, { type: 'person' })).toMatchObject([
        { type: [{ id: 'authority' }, { id: 'person' }] },
      ]);
      expect(await ask('Kerr', {}, { type: ['institution', 'family'] })).toEqual([]);
      expect(await ask('Secret', { identifier: 'GB-9' })).toEqual([]);
      expect(await ask('"\0\ud800 (')).toEqual([]);
    });

    it('serves all that its manifest names', async () => {
      const { versions, view, preview, suggest, extend } = await directory.get('/reconcile');
      const call = async ({ service_url: url, service_path: path }, query) =>
        (await fetch(`${url}${path}?${query}`)).json();
      expect(versions).toEqual(['0.2']);
      const [{ id, notable }] = (await call(suggest.entity, 'prefix=harb')).result;
      expect(notable).toEqual([{ id: 'institution', name: 'Archival institution' }]);
      expect((await call(suggest.type, 'prefix=famille&lang=fr')).result).toMatchObject([{ id: 'family' }]);
      expect((await call(suggest.property, 'prefix=Tow')).result).toEqual([{ id: 'town', name: 'Town' }]);
      expect((await fetch(view.url.replace('{{id}}', id))).url).toBe(
        `${directory.origin}/en/institutions/${id}`,
      );
      expect(await (await fetch(preview.url.replace('{{id}}', id))).text()).toContain(
        '>Harbour &lt;script&gt; Archive</a>',
      );

      const { properties } = await call(extend.propose_properties, 'type=institution');
      const { meta, rows } = await (
        await post({ extend: JSON.stringify({ ids: [id, '\0'], properties }) })
      ).json();
      expect(meta).toEqual(properties);
      expect(rows[id]).toMatchObject({
        identifier: [{ str: 'GB-1' }],
        town: [{ str: 'Leeds' }],
        latitude: [],
      });
      expect(rows['\0'].identifier).toEqual([]);
    });

    it('answers GET as JSONP, for the name of a function only', async () => {
      const path = (callback) =>
        `/reconcile?${new URLSearchParams({ queries: '{"a":{"query":"zzz"}}', callback })}`;
      expect(await directory.text(path('jQuery1.done_2'))).toBe('jQuery1.done_2({"a":{"result":[]}})');
      expect(await directory.get(path('alert(1)//'))).toMatchObject({ status: 400 });
    });

    it.each([
      [{ queries: '{' }, 400, 'not JSON'],
      [{ queries: '{"q7":{"limit":"many"}}' }, 400, 'queries.q7.limit'],
      [{ queries: JSON.stringify({ ...Array(201).fill({ query: 'a' }) }) }, 413, '200'],
      [{ extend: '{"ids":[],"properties":[{"id":"colour"}]}' }, 400, 'postalCode'],
      [{ querys: '{}' }, 400, 'queries'],
    ])('explains bad request %#', async (fields, status, words) => {
      expect(await (await post(fields)).json()).toMatchObject({
        status,
        detail: expect.stringContaining(words),
      });
    });
  });
}
