import { existsSync } from 'node:fs';
import { signUp } from '../support/accounts';
import { corpusPath } from '../support/corpus';
import { useDirectory } from '../support/directory';
import { c, creator, eac, ead, relation } from '../support/ead';
import { exportAll } from '../support/exchange';
import { schemaFaults } from '../support/schemas';
import { addSource, edit, text } from './oai/sources';

const source = useDirectory();
const hub = useDirectory({ env: async () => ({ HARVEST_ALLOWED_NETWORKS: '127.0.0.1' }) });
const MARK = 'METROON-SAMPLE:';
const KINDS = ['institution', 'authority', 'description'];
const SCHEMAS = {
  eag: 'eag_2012.xsd',
  ead2002: 'ead.xsd',
  ead3: 'ead3.xsd',
  eac2010: 'cpf.xsd',
  eac2: 'eac.xsd',
};
const READABLE = ['csv', 'xlsx', 'geojson', 'jsonld', 'atom-csv', ...Object.keys(SCHEMAS)];

/** An institution, a creator and a fonds, which say in their texts whose they are. */
async function fill(directory, words, options = {}) {
  const files = [
    `identifier,culture,name,city,country,openingTimes,history,maintenanceNote\nGB-1,en,Port Archives,Hull,GB,Monday to Friday 9:00-17:00,${words},Checked.\n`,
    eac({ id: 'GB-1-P0001', name: 'Cook, James', description: `<biogHist><p>${words}</p></biogHist>` }),
    ead(
      {
        code: 'F1',
        did: creator('Cook, James', 'GB-1-P0001'),
        more: `<scopecontent><p>${words}</p></scopecontent>`,
      },
      c({ title: 'Logs' }),
    ),
  ];
  for (const file of files) await directory.import(file, options);
}

const rowsOf = async (directory, where = 'true') =>
  (
    await Promise.all(
      KINDS.map((kind) =>
        directory.sql(
          `SELECT id, version, sample, record FROM ${kind} WHERE NOT removed AND ${where} ORDER BY id`,
        ),
      ),
    )
  ).flat();

beforeAll(() => fill(source, 'Made up.', { sample: true }));
beforeEach(() => hub.empty());

describe('sample records', () => {
  it.each(READABLE)(
    'come back from %s as sample data, without the notice, and replace nothing real',
    async (format) => {
      const { path, files } = await exportAll(source, format);
      if (SCHEMAS[format] && existsSync(corpusPath('schemas')))
        expect(Object.values(files).flatMap((xml) => schemaFaults(xml, SCHEMAS[format]))).toEqual([]);
      await hub.importPaths([path]);
      const arrived = await rowsOf(hub);
      expect(new Set(arrived.map(({ sample }) => sample))).toEqual(new Set([true]));
      expect(JSON.stringify(arrived)).not.toContain(MARK);

      await hub.empty();
      await fill(hub, 'True.');
      const real = await rowsOf(hub);
      const reports = await hub.importPaths([path]);
      expect(await rowsOf(hub, 'NOT sample')).toEqual(real);
      expect(reports.flatMap(({ problems }) => problems.map(({ key }) => key))).toContain(
        'import.markedAsSample',
      );
    },
  );

  it('add no relation to a real creator through AtoM’s file of relationships', async () => {
    const relations = relation('associative', 'Cook, James', 'GB-1-P0001');
    await fill(hub, 'Made up.', { sample: true });
    await hub.import(eac({ id: 'GB-1-P0002', name: 'Banks, Joseph', relations }), { sample: true });
    const { files } = await exportAll(hub, 'atom-csv');
    await hub.empty();
    await hub.import('culture,typeOfEntity,authorizedFormOfName\nen,Person,"Banks, Joseph"\n');
    const real = await rowsOf(hub);
    expect((await hub.import(files['2-authority-relationships.csv'])).keys).toContain('sampleSkipped');
    expect(await rowsOf(hub, 'NOT sample')).toEqual(real);
  });

  it('are unchanged by their own export', async () => {
    const before = await rowsOf(source);
    for (const format of ['csv', 'eag', 'ead2002', 'eac2'])
      await source.importPaths([(await exportAll(source, format)).path]);
    expect(await rowsOf(source)).toEqual(before);
  });

  it('are marked in every other output, as no real record is', async () => {
    await fill(hub, 'True.');
    const marked = async (directory) => {
      const [port, cook, logs] = [
        await directory.record('Port'),
        await directory.creator('Cook'),
        await directory.unit('Logs'),
      ];
      const queries = encodeURIComponent(JSON.stringify({ q: { query: 'Port Archives' } }));
      const paths = [
        ...['oai_dc', 'oai_ead', 'ead', 'ead3', 'eac_cpf', 'eac_cpf2', 'eag'].map(
          (prefix) => `/oai?verb=ListRecords&metadataPrefix=${prefix}`,
        ),
        ...[port, cook, logs].flatMap(({ url }) =>
          ['', '?format=jsonld', '?format=rico-turtle', '?format=rico-jsonld'].map((query) => url + query),
        ),
        `/api/v1/institutions/${port.id}/contact.vcf`,
        `/api/v1/institutions/${port.id}/hours.ics`,
        '/api/v1/changes',
        `/reconcile?queries=${queries}`,
        '/en/print/directory',
      ];
      const answers = await Promise.all(paths.map((path) => directory.fetch(path)));
      expect(paths.filter((_, index) => answers[index].status !== 200)).toEqual([]);
      const texts = await Promise.all(answers.map((answer) => answer.text()));
      const isMarked = (index) =>
        (/changes|reconcile|print/.test(paths[index])
          ? /"sample":true,"url|"Sample ·|tag-sample/
          : /METROON-SAMPLE:/
        ).test(texts[index]);
      return Object.groupBy(paths, (_, index) => (isMarked(index) ? 'yes' : 'no'));
    };
    expect((await marked(source)).no).toBeUndefined();
    expect((await marked(hub)).yes).toBeUndefined();
  });
});

describe('a harvest of sample records', () => {
  const harvest = async (from = source, settings = {}) => {
    const remote = await addSource(await signUp(hub, 'admin'), { url: `${from.origin}/oai`, ...settings });
    return { ...remote, first: await remote.settled() };
  };

  it.each([undefined, 'oai_dc', 'ead3', 'eac_cpf2'])('brings sample data (prefix %s)', async (prefix) => {
    await harvest(source, { prefix });
    expect(new Set((await rowsOf(hub)).map(({ sample }) => sample))).toEqual(new Set([true]));
  });

  it('leaves real records as they are, says so, and does not call them harvested', async () => {
    await fill(hub, 'True.');
    const real = await rowsOf(hub);
    const { first } = await harvest();
    expect(await rowsOf(hub, 'NOT sample')).toEqual(real);
    expect(first.problems.items).toContainEqual(
      expect.objectContaining({ name: 'Port Archives', message: expect.stringContaining('skipped') }),
    );
    expect([await hub.record('Port'), await hub.creator('Cook')].map((view) => view.harvestedFrom)).toEqual([
      undefined,
      undefined,
    ]);
  });

  it('removes its sample when the source does, but not a real record that has replaced one', async () => {
    const remote = await harvest();
    await hub.import('identifier,culture,name,city,country\nGB-1,en,Port Archives,Hull,GB\n');
    await source.removeSample();
    await remote.run();
    expect(await rowsOf(hub)).toMatchObject([{ sample: false, record: { identifier: 'GB-1' } }]);
  });
});

it('is removed by an admin at the desk, except for the names that a real unit needs', async () => {
  await fill(hub, 'Made up.', { sample: true });
  const admin = await signUp(hub, 'admin');
  const { id: parentId } = await hub.unit('Harbour');
  const { record } = (await admin.call('GET', `/desk/records/description/${(await hub.unit('Logs')).id}`))
    .body;
  const created = await admin.call('POST', '/desk/records/description', {
    record: { ...record, parentId, title: text('Letters') },
  });
  expect(created.status).toBe(201);
  await edit(admin, 'institution', (await hub.record('Port')).id, (port) => (port.history = text('Edited.')));
  expect((await admin.call('GET', '/desk/sample')).body).toEqual({
    institution: 1,
    description: 2,
    authority: 1,
  });

  expect((await admin.call('DELETE', '/desk/sample')).status).toBe(204);
  expect((await admin.call('GET', '/desk/sample')).body).toEqual({
    institution: 0,
    description: 0,
    authority: 0,
  });
  expect((await hub.titles()).sort()).toEqual(['Harbour papers', 'Letters']);
  expect(JSON.stringify(await rowsOf(hub))).not.toMatch(/Made up|Edited/);
});
