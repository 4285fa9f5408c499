import { textIn } from '@metroon/language';
import { InstitutionRepository } from '@metroon/store';
import { DataSource } from 'typeorm';
import { signUp } from '../support/accounts';
import { useDirectory } from '../support/directory';
import { creator, eac, ead, relation } from '../support/ead';

const directory = useDirectory();
const HEADER = 'identifier,culture,name,street,city,country,history\n';
const LIST = `${HEADER}GB-1,en,Port Archives,1 Quay Street,Hull,GB,
GB-2,en,The Archive of the Port,9 Dock Road,Hull,GB,Founded by pilots.
GB-3,en,Port Archives,2 Pier Lane,Dover,GB,
`;
let registrar;

beforeEach(async () => {
  await directory.empty();
  await directory.import(LIST);
  registrar = await signUp(directory, 'registrar', { countries: ['GB'] });
});

const stored = async (identifier, kind = 'institution') =>
  (await directory.sql(`SELECT * FROM ${kind} WHERE record->>'identifier' = $1`, [identifier]))[0];
const pairs = async (kind = 'institution', user = registrar) =>
  (await user.call('GET', `/desk/duplicates?kind=${kind}`)).body.items.map(({ records }) =>
    records.map(({ identifier }) => identifier).sort(),
  );
async function merge(kept, merged, { kind = 'institution', user = registrar } = {}) {
  const seen = async (identifier) => {
    const { id, version } = await stored(identifier, kind);
    return { id, version };
  };
  return user.call('POST', '/desk/merges', { kind, kept: await seen(kept), merged: await seen(merged) });
}
async function edit(identifier, change) {
  const { id, version, record } = await stored(identifier);
  const body = { version, record: { ...record, ...change(record) } };
  expect((await registrar.call('PUT', `/desk/records/institution/${id}`, body)).status).toBe(200);
}
const undo = async ({ body }) => (await registrar.call('DELETE', `/desk/merges/${body.id}`)).status;
const shown = async (identifier) => directory.get(`/api/v1/institutions/${(await stored(identifier)).id}`);

it('lists likely pairs in scope, until one is called distinct', async () => {
  const stranger = await signUp(directory, 'registrar', { countries: ['FR'] });
  expect(await pairs()).toEqual([['GB-1', 'GB-2']]);
  expect(await pairs('institution', stranger)).toEqual([]);
  const pair = { kind: 'institution', ids: [(await stored('GB-2')).id, (await stored('GB-1')).id] };
  expect((await stranger.call('POST', '/desk/distinct-pairs', pair)).status).toBe(403);
  await registrar.call('POST', '/desk/distinct-pairs', pair);
  expect(await pairs()).toEqual([]);
});

it('compares namesakes with their neighbours only, and again when one changes', async () => {
  const rows = Array.from({ length: 250 }, (_, n) => `GB-X${n},en,Parish Chest,,York,GB,\n`);
  await directory.import(HEADER + rows.join(''));
  const listed = async () => (await registrar.call('GET', '/desk/duplicates')).body;
  expect(await listed()).toMatchObject({ total: 1 + 250 * 10 - 55, unchecked: 0, next: '25' });
  await edit('GB-2', () => ({ authorisedNames: [{ name: textIn('en', 'Pilot Museum') }] }));
  expect((await listed()).total).toBe(250 * 10 - 55);
});

it('hands the review rule, proposals and drafts to the kept record, and back', async () => {
  const [kept, { id, version, record }] = [await stored('GB-1'), await stored('GB-2')];
  const archivist = await signUp(directory, 'archivist', { institutionIds: [id] });
  await registrar.call('PUT', '/desk/review-rules', { scope: 'institution', value: id, review: true });
  const path = `/desk/records/institution/${id}`;
  const sites = [{ ...record.sites[0], postalCode: 'HU1' }];
  await archivist.call('PUT', path, { version, record: { ...record, sites } });
  await archivist.call('POST', '/desk/records/description', {
    record: { title: textIn('en', 'Logs'), parentId: null, holderId: id },
  });
  await archivist.call('POST', '/suggestions', {
    type: 'claim',
    recordId: id,
    name: 'Keeper',
    email: 'keeper@example.org',
    message: 'Ours',
  });
  const holdings = textIn('en', 'Charts.');
  await archivist.call('PUT', `/desk/drafts/institution/${id}`, {
    version,
    base: record,
    record: { ...record, holdings },
  });
  const begun = { version: 0, base: {}, record: { history: holdings } };
  await archivist.call('PUT', `/desk/drafts/authority?institution=${id}`, begun);
  const pending = () =>
    Promise.all(
      ['review_rule', 'draft', 'proposal'].map((table) =>
        directory.sql(`SELECT to_jsonb(one) - 'created_at' AS row FROM ${table} one ORDER BY 1`),
      ),
    );
  const before = await pending();
  expect(before.map(({ length }) => length)).toEqual([1, 2, 3]);

  const done = await merge('GB-1', 'GB-2');
  expect(JSON.stringify(await pending())).not.toContain(id);
  expect((await archivist.call('GET', `/desk/records/institution/${kept.id}`)).body).toMatchObject({
    needsReview: true,
    draft: { record: { identifier: 'GB-1', holdings } },
  });
  expect(await undo(done)).toBe(204);
  expect(await pending()).toEqual(before);

  await merge('GB-1', 'GB-2');
  for (const proposal of (await registrar.call('GET', '/desk/proposals')).body.items)
    await registrar.call('POST', `/desk/proposals/${proposal.id}/decision`, { approve: true });
  expect((await shown('GB-1')).sites.map(({ postalCode }) => postalCode)).toEqual([undefined, 'HU1']);
  expect((await directory.unit('Logs')).institutionId).toBe(kept.id);
});

it('does not let a merge remove the kept record or end its review', async () => {
  const { id, version } = await stored('GB-2');
  const archivist = await signUp(directory, 'archivist', { institutionIds: [id] });
  await directory.sql(
    `INSERT INTO proposal (id, type, kind, record_id, account_id, sender, edit) SELECT 'removal', 'removal', 'institution', id, $2, '{}',
       jsonb_build_object('version', $3::integer, 'base', record, 'record', record) FROM institution WHERE id = $1`,
    [id, archivist.id, version],
  );
  await registrar.call('PUT', '/desk/review-rules', { scope: 'country', value: 'GB', review: true });
  await registrar.call('PUT', '/desk/review-rules', { scope: 'institution', value: id, review: false });
  await merge('GB-1', 'GB-2');
  expect((await registrar.call('GET', '/desk/proposals')).body.total).toBe(0);
  expect((await registrar.call('GET', '/desk/review-rules')).body.items).toMatchObject([{ value: 'GB' }]);
});

it.each([
  ['alone', (list) => list.replace(/GB-1.*\n/, ''), 'Port Archives'],
  ['beside the kept row', (list) => list, 'Port Archives'],
  [
    'beside a changed kept row',
    (list) => list.replace('Port Archives', 'Port Archives Hull'),
    'Port Archives Hull',
  ],
])('updates the kept record from a changed row of the other, %s', async (_, vary, name) => {
  await merge('GB-1', 'GB-2');
  const list = vary(LIST.replace('pilots', 'sailors').replace('9 Dock', '11 Dock'));
  expect(await directory.import(list)).toMatchObject({ created: 0, updated: 1 });
  expect(await shown('GB-1')).toMatchObject({
    history: textIn('en', 'Founded by sailors.'),
    authorisedNames: [{ name: textIn('en', name) }],
    sites: [{ street: textIn('en', '1 Quay Street') }, { street: textIn('en', '11 Dock Road') }],
  });
  expect(await directory.import(list)).toMatchObject({ created: 0, updated: 0 });
});

it('keeps names, identifiers, links and the old address, and gives them back', async () => {
  const fonds = ead({ agency: 'GB-2', did: creator('Harbour Board') });
  await directory.import(fonds);
  const { id } = await stored('GB-2');
  await edit('GB-3', () => ({
    relations: [{ kind: 'partOf', name: textIn('en', 'Port'), institutionId: id }],
  }));
  const archivist = await signUp(directory, 'archivist', { institutionIds: [id] });
  const granted = async () => (await archivist.call('GET', '/session')).body.account.institutionIds;
  const before = await directory.stored();

  const done = await merge('GB-1', 'GB-2');
  const kept = await shown('GB-1');
  expect(kept).toMatchObject({
    aliases: [{ value: 'GB-2' }],
    otherNames: [{ name: textIn('en', 'The Archive of the Port') }],
    history: textIn('en', 'Founded by pilots.'),
    related: [{ kind: 'hasPart' }],
  });
  expect(kept.sites).toHaveLength(2);
  expect((await directory.unit('Harbour')).institutionId).toBe(kept.id);
  expect(await granted()).toEqual([kept.id]);
  const old = await directory.fetch(`/fr/institutions/${id}`);
  expect([old.status, old.headers.get('location')]).toEqual([301, `/fr/institutions/${kept.id}`]);

  expect(await undo(done)).toBe(204);
  expect(await directory.stored()).toEqual(before);
  expect((await directory.unit('Harbour')).institutionId).toBe(id);
  expect(await granted()).toEqual([id]);
  expect(await undo(done)).toBe(404);
});

it('does not let an import bring the merged record back', async () => {
  const fonds = ead({ agency: 'GB-2', did: creator('Harbour Board') });
  await directory.import(fonds);
  await merge('GB-1', 'GB-2');
  await edit('GB-1', () => ({ history: textIn('en', 'Rewritten.') }));
  const merged = await directory.stored();
  expect(await directory.import(LIST)).toMatchObject({ created: 0, updated: 0, unchanged: 3 });
  expect((await directory.import(LIST.replace('pilots', 'sailors'))).keys).toContain(
    'council:merge.rowSkipped',
  );
  await directory.import(fonds);
  expect(await directory.stored()).toEqual(merged);
  expect([await directory.titles(), (await directory.creators()).length]).toEqual([['Harbour papers'], 1]);
});

it('keeps later edits through an undo, and refuses one that would lose them', async () => {
  const done = await merge('GB-1', 'GB-2');
  await edit('GB-1', () => ({ history: textIn('en', 'Rewritten.'), holdings: textIn('en', 'Charts.') }));
  expect(await undo(done)).toBe(409);
  await edit('GB-1', () => ({ history: textIn('en', 'Founded by pilots.') }));
  expect(await undo(done)).toBe(204);
  const { history, holdings } = await shown('GB-1');
  expect([history, holdings]).toEqual([undefined, textIn('en', 'Charts.')]);
});

it("publishes neither a draft nor a person's address", async () => {
  await directory.import(`${HEADER}GB-4,en,Pilot Museum,,Hull,GB,Secret.\n`, { draft: true });
  expect([(await merge('GB-1', 'GB-4')).status, (await merge('GB-4', 'GB-1')).status]).toEqual([409, 409]);
  await directory.import(ead({ agency: 'GB-2' }), { draft: true });
  await edit('GB-2', () => ({ holderKind: 'person' }));
  expect((await merge('GB-1', 'GB-2')).status).toBe(201);
  expect(JSON.stringify(await shown('GB-1'))).not.toContain('Dock');
  expect(await directory.titles()).toEqual([]);
});

it('needs both records in scope, as they were compared', async () => {
  await directory.import(`${HEADER}FR-1,fr,Archives du Port,,Brest,FR,\n`);
  expect([(await merge('GB-1', 'FR-1')).status, (await merge('FR-1', 'GB-1')).status]).toEqual([403, 403]);
  expect((await merge('GB-1', 'GB-1')).status).toBe(400);
  const [kept, merged] = [await stored('GB-1'), await stored('GB-2')];
  await edit('GB-2', () => ({ holdings: textIn('en', 'Charts.') }));
  expect((await registrar.call('POST', '/desk/merges', { kind: 'institution', kept, merged })).status).toBe(
    412,
  );
});

it('merges creators with their material and relations', async () => {
  const twin = eac({ id: 'GB1-P-000002', name: 'Board, Harbour' });
  await directory.import(eac({ id: 'GB1-P-000001', name: 'Harbour Board (1850-1920)' }));
  await directory.import(twin);
  await directory.import(
    eac({ id: 'GB1-P-000003', name: 'Pilots', relations: relation('associative', 'Board, Harbour') }),
  );
  await directory.import(ead({ did: creator('Board, Harbour', 'GB1-P-000002') }));
  expect(await pairs('authority')).toEqual([['GB1-P-000001', 'GB1-P-000002']]);
  const [kept, { id }] = [
    await stored('GB1-P-000001', 'authority'),
    await stored('GB1-P-000002', 'authority'),
  ];
  const view = (one) => directory.get(`/api/v1/authorities/${one}`);

  const done = await merge('GB1-P-000001', 'GB1-P-000002', { kind: 'authority' });
  await directory.import(twin);
  expect(await directory.creators()).toHaveLength(2);
  expect((await directory.fetch(`/api/v1/authorities/${id}`)).status).toBe(301);
  const survivor = await view(kept.id);
  expect([survivor.holdings.length, survivor.related.length]).toEqual([1, 1]);

  expect(await undo(done)).toBe(204);
  expect([(await view(kept.id)).holdings.length, (await view(id)).holdings.length]).toEqual([0, 1]);
});

it('looks for merged-away entries, as each imported file does, without reading the others', async () => {
  const rowsRead = await directory.provider(DataSource).transaction(async (manager) => {
    const count = `SELECT (seq_tup_read + idx_tup_fetch)::int AS rows FROM pg_stat_xact_user_tables WHERE relname = 'institution'`;
    // So small a table would be scanned whatever its indexes.
    await manager.query('SET LOCAL enable_seqscan = off');
    const [before] = await manager.query(count);
    const keys = (await manager.query('SELECT key FROM record_key')).map(({ key }) => key);
    expect(await directory.provider(InstitutionRepository).findMergedByKeys(manager, keys)).toEqual([]);
    return (await manager.query(count))[0].rows - before.rows;
  });
  expect(rowsRead).toBe(0);
});
