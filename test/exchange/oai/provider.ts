import { execFile, spawnSync } from 'node:child_process';
import { promisify } from 'node:util';
import { ItemService } from '../../../libs/server/exchange/src/oai/item.service';
import { SetService } from '../../../libs/server/exchange/src/oai/set.service';
import { signUp } from '../../support/accounts';
import { describeWithCorpus } from '../../support/corpus';
import { c, creator, eac, ead } from '../../support/ead';
import { schemaFaults } from '../../support/schemas';
import { edit, remove, text } from './sources';

const hasClient = !spawnSync('oai_pmh', ['--help']).error;
if (!hasClient) process.stderr.write('Independent OAI-PMH client test skipped: install libhttp-oai-perl.\n');

const all = (xml, name) =>
  Array.from(xml.matchAll(new RegExp(`<${name}(?: [^>]*)?>([^<]+)`, 'g')), ([, one]) => one);
const DC = 'metadataPrefix=oai_dc';
const ERRORS = {
  badVerb: ['', 'verb=Nonsense', 'verb=toString', 'verb=Identify&verb=Identify'],
  badArgument: [
    ...[
      'verb=Identify&set=a',
      'verb=ListRecords',
      `verb=GetRecord&${DC}`,
      'verb=ListRecords&metadataPrefix=%3C',
    ],
    ...[
      DC,
      'resumptionToken=a',
      'from=2030-02-30',
      'from=junk',
      'set=a%20b',
      'from=2031-01-01&until=2030-01-01',
      'from=2020-01-01&until=2030-01-01T00:00:00Z',
    ].map((more) => `verb=ListRecords&${DC}&${more}`),
  ],
  badResumptionToken: ['verb=ListRecords&resumptionToken=e30', 'verb=ListSets&resumptionToken=%00%3C'],
  cannotDisseminateFormat: ['verb=ListRecords&metadataPrefix=marc'],
  idDoesNotExist: [
    `verb=GetRecord&${DC}&identifier=in%22valid%25`,
    'verb=ListMetadataFormats&identifier=oai:a:b',
  ],
  noRecordsMatch: [`verb=ListRecords&${DC}&until=1960-01-01`, `verb=ListIdentifiers&${DC}&set=country:JP`],
};

export function provider(directory) {
  let admin, port, fonds;
  const ask = (query) => directory.text(`/oai?${query}`);
  const pages = async (verb, query) => {
    const found = [await ask(`verb=${verb}${query ? `&${query}` : ''}`)];
    for (let token; ([token] = all(found.at(-1), 'resumptionToken')) && token;)
      found.push(await ask(`verb=${verb}&resumptionToken=${token}`));
    return found;
  };
  const listed = async (more = '') =>
    (await pages('ListIdentifiers', DC + more)).flatMap((page) => all(page, 'identifier'));
  const changes = (query) => directory.get(`/api/v1/changes?${new URLSearchParams(query)}`);
  const changedBy = async (work) => {
    const { resume } = await changes({ limit: 200 });
    await work();
    return (await changes({ cursor: resume })).items.map(({ id, deleted }) => [id, deleted]);
  };

  beforeAll(async () => {
    admin = await signUp(directory, 'admin');
    await directory.import(
      'identifier,culture,name,city,country\nGB-1,en,Port & <Dock>,Hull,GB\nFR-1,fr,Archives du val,Lyon,FR\n',
    );
    await directory.import('identifier,culture,name,country\nDE-1,en,Draft,DE\n', { draft: true });
    await directory.import(eac({ id: 'GB-1-P0001', name: 'Cook, James' }));
    await directory.import(
      ead({ did: creator('Cook, James', 'GB-1-P0001') }, c({ title: 'Logs' }), c({ title: 'Charts' })),
    );
    await directory.import(ead({ id: 'aid-0002', agency: 'FR-1', title: 'Mills' }));
    [port, fonds] = [await directory.record('Port'), await directory.unit('Harbour')];
    Object.assign(directory.provider(ItemService).page, { headers: 2, records: 2 });
    directory.provider(SetService).page.institutions = 1;
  });

  it.each(Object.entries(ERRORS))('answers %s', async (code, queries) => {
    for (const query of queries)
      expect([query, /code="(\w+)"/.exec(await ask(query))?.[1]]).toEqual([query, code]);
  });

  it('lists each published item once, by set and by date', async () => {
    const counts = {};
    for (const set of ['kind', 'kind:authority', 'country', 'country:FR', `institution:${port.id}`])
      counts[set.replace(port.id, '')] = new Set(await listed(`&set=${set}`)).size;
    expect(counts).toEqual({ kind: 5, 'kind:authority': 1, country: 5, 'country:FR': 2, 'institution:': 3 });
    const [stamp] = all(await ask(`verb=ListIdentifiers&${DC}&set=kind:authority`), 'datestamp');
    for (const date of [stamp, stamp.slice(0, 10)])
      expect(await listed(`&set=kind:authority&from=${date}&until=${date}`)).toHaveLength(1);
    const sets = (await pages('ListSets')).flatMap((page) => all(page, 'setSpec'));
    expect(sets.filter((set) => /^(country|institution):/.test(set))).toHaveLength(4);
  });

  it('takes a form from any origin', async () => {
    const body = new URLSearchParams(
      `verb=GetRecord&${DC}&identifier=oai:source.example:institutions/${port.id}`,
    );
    const answer = await fetch(`${directory.origin}/oai`, {
      method: 'POST',
      body,
      headers: { origin: 'https://example.org' },
    });
    expect([answer.status, all(await answer.text(), 'dc:title')]).toEqual([200, ['Port &amp; &lt;Dock&gt;']]);
  });

  it('dates a finding aid by its units and its holder’s name, and keeps a deleted one in its sets', async () => {
    const [logs, charts, mills] = await Promise.all(
      ['Logs', 'Charts', 'Mills'].map((q) => directory.unit(q)),
    );
    const own = [[fonds.id, false]];
    expect(
      await changedBy(() => edit(admin, 'description', logs.id, (unit) => (unit.notes = text('Wet')))),
    ).toEqual(own);
    expect(await changedBy(() => remove(admin, 'description', charts.id))).toEqual(own);
    const change = (how) => changedBy(() => edit(admin, 'institution', port.id, how));
    expect(await change((record) => (record.history = text('Old')))).toEqual([[port.id, false]]);
    expect(await change((record) => (record.authorisedNames[0].name = text('Port')))).toContainEqual(own[0]);
    expect(await changedBy(() => remove(admin, 'description', mills.id))).toEqual([[mills.id, true]]);
    expect(await ask('verb=ListRecords&metadataPrefix=oai_ead&set=country:FR')).toContain('status="deleted"');
    expect(
      await ask(`verb=ListMetadataFormats&identifier=oai:source.example:descriptions/${mills.id}`),
    ).toContain('noMetadataFormats');
  });

  it('stamps an import when it commits, not when it writes', async () => {
    let since;
    const inspect = async () =>
      void (since = (await directory.sql('SELECT clock_timestamp() AS now'))[0].now.toISOString());
    await directory.import('identifier,culture,name,country\nIT-1,en,Slow,IT\n', { inspect });
    expect(await changes({ since })).toMatchObject({
      total: 1,
      next: null,
      items: [{ kind: 'institution' }],
    });
    const first = await changes({ limit: 4 });
    expect(await changes({ cursor: first.next })).toMatchObject({
      total: 6,
      next: null,
      items: { length: 2 },
    });
    for (const query of ['since=soon', 'cursor=e30'])
      expect((await directory.fetch(`/api/v1/changes?${query}`)).status).toBe(400);
  });

  describeWithCorpus('its responses', () => {
    it('are valid', async () => {
      const singles = ['verb=Identify', 'verb=ListMetadataFormats', ...Object.values(ERRORS).flat()].map(ask);
      const lists = [
        pages('ListSets'),
        pages('ListIdentifiers', DC),
        pages('ListRecords', DC),
        pages('ListRecords', 'metadataPrefix=oai_ead'),
      ];
      const answers = (await Promise.all([...singles, ...lists])).flat();
      expect(answers.flatMap((xml) => schemaFaults(xml, 'oai-all.xsd'))).toEqual([]);
    });
  });

  (hasClient ? it : it.skip)('is harvested whole by HTTP::OAI', async () => {
    const counts = {};
    for (const prefix of all(await ask('verb=ListMetadataFormats'), 'metadataPrefix')) {
      const { stdout } = await promisify(execFile)(
        'oai_pmh',
        ['--request', 'ListRecords', '--metadataPrefix', prefix, `${directory.origin}/oai`],
        { env: { PATH: process.env.PATH } },
      );
      counts[prefix] = [stdout.match(/identifier: oai:/g).length, stdout.match(/<metadata/g).length];
    }
    const [aids, creators] = [
      [2, 1],
      [1, 1],
    ];
    expect(counts).toEqual({
      oai_dc: [6, 5],
      oai_ead: aids,
      ead: aids,
      ead3: aids,
      eac_cpf: creators,
      eac_cpf2: creators,
      eag: [3, 3],
    });
  });
}
