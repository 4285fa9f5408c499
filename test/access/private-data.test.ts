import { ExportService } from '@metroon/exchange';
import { unzipSync } from 'fflate';
import { useDirectory } from '../support/directory';
import { csv } from '../support/scratch';
import { ROUTES } from './table';
import { makeWorld, text } from './world';

const directory = useDirectory();
const MARK = /zqx[a-z]+/gi;
const KINDS = [
  'draft',
  'newer',
  'draftunit',
  'belowdraft',
  'draftcreator',
  'internal',
  'belowinternal',
  'internalnote',
  'contact',
  'person',
  'street',
  'building',
  'directions',
  'unmapped',
  'unsent',
  'submitted',
  'suggested',
  'proposed',
  'removed',
].map((kind) => `zqx${kind}`);

const ead = (id, title, inner, attributes = '') =>
  `<ead><eadheader><eadid mainagencycode="FR-1">${id}</eadid></eadheader><archdesc level="fonds" ${attributes}>
   <did><unittitle>${title}</unittitle>${inner}</archdesc></ead>`;
const component = (title, inner = '', attributes = '') =>
  `<c ${attributes}><did><unittitle>${title}</unittitle></did>${inner}</c>`;

/** With the members of a ZIP or a workbook unpacked. */
async function readable(response) {
  const bytes = Buffer.from(await response.arrayBuffer());
  if (bytes.toString('latin1', 0, 2) !== 'PK') return bytes.toString();
  return Object.entries(unzipSync(bytes))
    .map(([name, content]) => `${name} ${Buffer.from(content)}`)
    .join();
}

const leaksIn = (body) => [
  ...(body.match(MARK) ?? []),
  ...(body.match(/48\.4123|4\.5123|(admin|registrar|archivist)\d+@/g) ?? []),
];

let world;
beforeAll(async () => {
  world = await makeWorld(directory);
  const { admin, archivist, visitor, institutionId: id, descriptionId, edit } = world;
  const row = (cells, options?) =>
    directory.import(csv([Object.keys(cells), Object.values(cells)]), {
      lang: 'en',
      country: 'FR',
      ...options,
    });

  await row({ identifier: 'FR-1', name: 'Harbour Archive', 'Door code': 'zqxunmapped' });
  await edit(admin, 'institution', id, (record) => {
    const contacts = [{ kind: 'email', value: 'zqxcontact@example.org', public: false }];
    Object.assign(record, {
      holderKind: 'family',
      buildings: text('zqxbuilding'),
      contactPersons: [{ name: text('zqxperson'), contacts: [], public: false }],
    });
    Object.assign(record.sites[0], {
      contacts,
      street: text('7 zqxstreet'),
      directions: text('zqxdirections'),
      position: { latitude: 48.412345, longitude: -4.512345, origin: 'stated' },
    });
  });
  await row(
    {
      identifier: 'FR-9',
      name: 'zqxdraft',
      city: 'Brest',
      region: 'zqxdraft',
      types: 'zqxdraft',
      partOf: 'FR-1',
    },
    { draft: true },
  );
  await row({ identifier: 'FR-2', name: 'Valley Archive', history: 'zqxnewer' }, { draft: true });
  await directory.import(
    ead(
      'a',
      'zqxdraftunit',
      `<origination><persname>zqxdraftcreator</persname></origination></did><dsc>${component('zqxbelowdraft')}</dsc>`,
    ),
    { lang: 'en', draft: true },
  );
  await directory.import(
    ead(
      'b',
      'Ships',
      `</did><odd audience="internal"><p>zqxinternalnote</p></odd><dsc>${component('zqxinternal', component('zqxbelowinternal'), 'audience="internal"')}</dsc>`,
    ),
    { lang: 'en' },
  );
  const removed = await world.create('description', { title: text('zqxremoved'), parentId: descriptionId });
  await admin.call('DELETE', `/desk/records/description/${removed}?version=1`);
  await archivist.call('PUT', `/desk/drafts/institution/${id}`, {
    version: 1,
    base: {},
    record: { history: text('zqxunsent') },
  });
  await admin.call('PUT', '/desk/review-rules', { scope: 'country', value: 'FR', review: true });
  await edit(archivist, 'description', descriptionId, (record) => (record.notes = text('zqxsubmitted')));
  await visitor.call('POST', '/suggestions', {
    type: 'correction',
    kind: 'institution',
    recordId: id,
    message: 'zqxsuggested',
  });
  await visitor.call('POST', '/suggestions', { type: 'missing', institution: 'zqxproposed', country: 'FR' });
});

it('has a marker stored in each kind of private data', async () => {
  const rows = await Promise.all(
    ['revision', 'draft', 'proposal'].map((table) => directory.sql(`SELECT * FROM ${table}`)),
  );
  expect([...new Set(JSON.stringify(rows).toLowerCase().match(MARK))]).toEqual(expect.arrayContaining(KINDS));
});

it('shows none in any public output, nor a private holder’s position or the address of an account', async () => {
  const records = async (kind) => (await directory.sql(`SELECT id FROM ${kind}`)).map(({ id }) => id);
  const ids = {
    institutionId: await records('institution'),
    descriptionId: await records('description'),
    authorityId: await records('authority'),
  };
  const paths = new Set([
    '/api/v1/map?zoom=18',
    '/en/?tab=fonds',
    '/en/?tab=creators',
    `/en/visit?items=${Object.values(ids).flat()}`,
  ]);
  for (const [name, values] of Object.entries(ids))
    for (const id of values) {
      paths.add(`/en/${name.replace(/y?Id/, name === 'authorityId' ? 'ies' : 's')}/${id}`);
      for (const { request } of ROUTES.filter(({ rule, method }) => rule === 'public' && method === 'GET'))
        paths.add(
          (await request({ ...world, [name]: id, person: world.visitor }).catch(() => ({ path: '/' }))).path,
        );
    }
  const leaks = [];
  for (const path of paths) {
    const found = leaksIn(await readable(await directory.fetch(path)));
    if (found.length > 0) leaks.push([path, found]);
  }
  expect(leaks).toEqual([]);
  expect(paths.size).toBeGreaterThan(60);
});

it('shows none, nor the id of a draft, in any export, OAI-PMH record, linked data or reconciliation', async () => {
  const paths = [
    `/reconcile?queries=${JSON.stringify({ a: { query: 'archive' }, b: { query: 'zqxdraft' } })}`,
    '/oai?verb=ListSets',
    '/api/v1/changes',
  ];
  const hidden = [];
  for (const [kind, plural] of Object.entries({
    institution: 'institutions',
    description: 'descriptions',
    authority: 'authorities',
  })) {
    const rows = await directory.sql(
      `SELECT id, shown.version, first_published_at FROM ${kind} LEFT JOIN published_${kind} shown USING (id)`,
    );
    hidden.push(...rows.filter((row) => !row.version && !row.first_published_at).map(({ id }) => id));
    for (const { name } of directory.provider(ExportService).formats(kind)) {
      paths.push(`/api/v1/export/${plural}?format=${name}`);
      for (const { id } of rows.filter(({ version }) => version))
        paths.push(
          `/api/v1/${plural}/${id}/export?format=${name}`,
          ...(/jsonld|turtle/.test(name) ? [`/${plural}/${id}?format=${name}`] : []),
        );
    }
  }
  for (const [, prefix] of (await directory.text('/oai?verb=ListMetadataFormats')).matchAll(
    /<metadataPrefix>(\w+)/g,
  ))
    paths.push(`/oai?verb=ListRecords&metadataPrefix=${prefix}`);
  const faults = [];
  for (const path of paths) {
    const response = await directory.fetch(path);
    const body = await readable(response);
    const found = [...leaksIn(body), ...hidden.filter((id) => body.includes(id))];
    if (!response.ok || !/Harbour|Valley|Forest|Dues|Ships|Pilots|changedAt/.test(body) || found.length > 0)
      faults.push([path, response.status, found]);
  }
  expect(faults).toEqual([]);
  expect([paths.length > 80, hidden.length > 3]).toEqual([true, true]);
});

it('finds and counts nothing by a marker', async () => {
  for (const q of [...KINDS, 'zqx']) {
    const totals = await Promise.all(
      ['institutions', 'descriptions', 'authorities', 'suggest'].map(
        async (kind) => (await directory.get(`/api/v1/${kind}?q=${q}`)).total,
      ),
    );
    expect([q, totals, (await directory.get(`/api/v1/map?zoom=3&q=${q}`)).features]).toEqual([
      q,
      [0, 0, 0, 0],
      [],
    ]);
  }
  expect([(await directory.list()).total, (await directory.titles()).sort()]).toEqual([3, ['Dues', 'Ships']]);
});
