import { parse } from 'csv-parse/sync';
import { zipSync } from 'fflate';
import { setTimeout as sleep } from 'node:timers/promises';
import { text } from '../access/world';
import { signUp } from '../support/accounts';
import { useDirectory } from '../support/directory';
import { c, creator, ead, HOLDERS } from '../support/ead';

const directory = useDirectory();
const HEAD = 'identifier,culture,name,city,country,history\n';
const HARBOUR = `${HEAD}FR-1,en,Harbour Archive,Brest,FR,Founded by pilots\n`;
const RETOLD = `${HEAD}FR-1,en,Harbour Archive,Brest,FR,Founded by traders\nFR-2,en,Valley Archive,Lyon,FR,\n`;

let admin, registrar;
beforeEach(async () => {
  await directory.empty();
  admin = await signUp(directory, 'admin');
  registrar = await signUp(directory, 'registrar', { countries: ['FR', 'GB'] });
});

async function upload(step, content, settings = {}, name = 'list.csv') {
  const { id } = (
    await registrar.call('POST', `/desk/uploads?name=${encodeURIComponent(name)}`, Buffer.from(content))
  ).body;
  let { body } = await registrar.call('POST', `/desk/uploads/${id}/${step}`, settings);
  while (body.state.endsWith('ing')) {
    await sleep(50);
    ({ body } = await registrar.call('GET', `/desk/uploads/${id}`));
  }
  return {
    id,
    state: body.state,
    ...body.report,
    messages: body.report.problems.items.map(({ message }) => message).join(),
  };
}
const runs = async (user = registrar) => (await user.call('GET', '/desk/imports')).body.items;
const undo = async (user = registrar, index = 0) =>
  user.call('POST', `/desk/imports/${(await runs(user))[index].id}/undo`);

async function edit(q, change) {
  const path = `/desk/records/institution/${(await directory.record(q)).id}`;
  const { record, version } = (await admin.call('GET', path)).body;
  expect((await admin.call('PUT', path, { record: { ...record, ...change }, version })).status).toBe(200);
}

describe('an upload', () => {
  it('is previewed field by field and stores nothing', async () => {
    await directory.import(HARBOUR);
    const { counts, records } = await upload('preview', RETOLD, {}, '../../etc/list.csv');
    expect(counts.institution).toMatchObject({ created: 1, updated: 1 });
    expect(records.items[0]).toMatchObject({
      name: { text: 'Harbour Archive' },
      changes: [
        { path: ['history', 'texts', 'en'], before: 'Founded by pilots', after: 'Founded by traders' },
      ],
    });
    expect(await directory.names()).toEqual(['Harbour Archive']);
    expect(await runs()).toHaveLength(1);
  });

  it('offers its columns when none is recognised, and is imported once with the chosen mapping', async () => {
    const file = 'Zzz;Qqq\nMill Archive;Brest\n';
    expect((await upload('preview', file)).columns).toEqual([
      { header: 'Zzz', example: 'Mill Archive' },
      { header: 'Qqq', example: 'Brest' },
    ]);
    const columns = [
      { header: 'Zzz', field: 'name' },
      { header: 'Qqq', field: 'city' },
    ];
    const { id, state } = await upload('run', file, { columns, lang: 'en', country: 'FR' });
    expect([state, await directory.names()]).toEqual(['imported', ['Mill Archive']]);
    expect((await registrar.call('POST', `/desk/uploads/${id}/run`, {})).status).toBe(409);
  });

  it('gives its problem rows back, with no cell that a spreadsheet would run', async () => {
    const { id } = await upload('preview', `${HARBOUR}FR-3,en,,-4.5,FR,=1+1\n`);
    const rows = parse((await registrar.call('GET', `/desk/uploads/${id}/problems.csv`)).body, { bom: true });
    expect(rows).toEqual([
      ['Place in the file', 'Severity', 'Problem', ...HEAD.trim().split(',')],
      ['list.csv:3', 'Error', 'The row has no name.', 'FR-3', 'en', '', '-4.5', 'FR', "'=1+1"],
    ]);
  });

  it('is refused above the size limit', async () => {
    const { status, body } = await registrar.call(
      'POST',
      '/desk/uploads?name=a',
      Buffer.alloc(50 * 2 ** 20 + 1),
    );
    expect([status, body.detail]).toEqual([413, expect.stringContaining('50 MB')]);
  });

  it('finds a holder that an earlier file of its ZIP creates, in a preview too', async () => {
    const zip = zipSync({
      'a.csv': Buffer.from(HOLDERS),
      'b.xml': Buffer.from(ead({ did: creator('Pilot guild') }, c({ title: 'Dues' }))),
    });
    expect((await upload('preview', zip)).counts).toMatchObject({
      description: { created: 2 },
      authority: { created: 1 },
    });
  });
});

describe("a registrar's scope", () => {
  const FOREST = `${HEAD}DE-1,en,Forest Archive,Bonn,DE,`;

  it('rejects a new institution outside it, and imports the rest', async () => {
    const { messages, records } = await upload('run', `${HARBOUR}DE-1,en,Forest Archive,Bonn,DE,\n`);
    expect(messages).toContain('"Forest Archive"');
    expect([records.total, await directory.names()]).toEqual([1, ['Harbour Archive']]);
  });

  it.each([
    ['change', `${FOREST}Rewritten\n`],
    ['match', 'identifier,culture,name\nDE-1,en,Forest Archive\n'],
  ])("refuses to %s someone else's draft, and tells nothing of it", async (_what, file) => {
    await directory.import(`${FOREST}Marker\n`, { draft: true });
    const report = await upload('preview', file, { draft: true });
    expect(report.messages).toContain('unpublished record');
    expect(JSON.stringify(report)).not.toContain('Marker');
  });

  it('does not name the draft that has the same identifier', async () => {
    await directory.import(`${HEAD}FR-1,en,Marker,Bonn,DE,\n`, { draft: true });
    const report = await upload('preview', HARBOUR);
    expect(report.messages).toContain('identifier FR-1');
    expect(JSON.stringify(report)).not.toContain('Marker');
  });

  it('cannot be widened by moving a record into it', async () => {
    await directory.import('identifier,culture,name\nX-1,en,Stateless Archive\n');
    expect(
      (await upload('run', 'identifier,culture,name,country\nX-1,en,Stateless Archive,FR\n')).messages,
    ).toContain('outside your area');
    expect((await directory.stored())[0].country).toBeUndefined();
  });

  it("covers fonds by their holder's country", async () => {
    await directory.import(`${FOREST}\n`);
    expect((await upload('run', ead({ agency: 'DE-1' }))).messages).toContain('"Harbour papers"');
    expect(await directory.titles()).toEqual([]);
  });

  it('limits the imports that are listed and can be undone', async () => {
    await directory.import(`${FOREST}\n`);
    await directory.import(`${HARBOUR}DE-2,en,Lake Archive,Konstanz,DE,\n`);
    expect(await runs(admin)).toHaveLength(2);
    expect(await runs()).toMatchObject([{ files: [expect.stringMatching(/^file-\d+\.csv$/)], created: 2 }]);
    expect((await undo()).status).toBe(403);
    expect(await directory.names()).toHaveLength(3);
  });
});

describe('undoing an import', () => {
  it('removes what it created, puts back what it changed, and lets the file be imported again', async () => {
    await directory.import(HARBOUR);
    const before = await directory.stored();
    await upload('run', RETOLD);
    expect((await undo()).body).toEqual({ removed: 1, restored: 1, kept: [] });
    expect(await directory.stored()).toEqual(before);
    expect((await directory.record('Harbour')).history).toEqual(text('Founded by pilots'));
    expect((await runs())[0].undone).toBe(true);
    expect((await undo()).status).toBe(409);
    expect(await directory.import(RETOLD)).toMatchObject({ created: 1, updated: 1 });
  });

  it('keeps and reports later edits', async () => {
    await directory.import(HARBOUR);
    await directory.import(RETOLD);
    await edit('Harbour', { buildings: text('A lighthouse') });
    await edit('Valley', { buildings: text('A mill') });
    const { kept, ...counts } = (await undo()).body;
    expect(counts).toEqual({ removed: 0, restored: 1 });
    expect(kept.map(({ name }) => name.text).sort()).toEqual(['Harbour Archive', 'Valley Archive']);
    expect(await directory.record('Harbour')).toMatchObject({
      history: text('Founded by pilots'),
      buildings: text('A lighthouse'),
    });
    await directory.import(RETOLD);
    expect(await directory.record('Harbour')).toMatchObject({
      history: text('Founded by traders'),
      buildings: text('A lighthouse'),
    });
  });

  it('takes a draft that it published from the public again', async () => {
    await directory.import(HARBOUR, { draft: true });
    await directory.import(HARBOUR);
    await undo();
    expect([await directory.names(), (await directory.stored()).length]).toEqual([[], 1]);
  });

  it('brings back the units that it removed', async () => {
    await directory.import(HOLDERS);
    await directory.import(ead({}, c({ title: 'Dues' }), c({ title: 'Wrecks' }, c({ title: 'Salvage' }))));
    await upload('run', ead({}, c({ title: 'Dues' })));
    expect(await directory.titles()).toHaveLength(2);
    await undo();
    expect((await directory.titles()).sort()).toEqual(['Dues', 'Harbour papers', 'Salvage', 'Wrecks']);
  });

  it('makes a sample record that it replaced sample data again', async () => {
    await directory.import(HARBOUR, { sample: true });
    await directory.import(RETOLD);
    await undo();
    expect(await directory.record('Harbour')).toMatchObject({
      sample: true,
      history: text('Founded by pilots'),
    });
    expect(await runs()).toHaveLength(1);
  });

  it('spares a holder that is needed, and takes a fonds away with its creator', async () => {
    const aid = ead({ did: creator('Pilot guild') }, c({ title: 'Dues' }));
    await directory.import(HOLDERS);
    await directory.import(aid);
    expect((await undo(registrar, 1)).body).toMatchObject({
      removed: 1,
      kept: [{ name: { text: 'Port Archives' }, reason: 'needed' }],
    });
    expect((await undo()).body).toMatchObject({ removed: 3 });
    expect([await directory.titles(), await directory.creators()]).toEqual([[], []]);
    await directory.import(aid);
    expect((await directory.titles()).sort()).toEqual(['Dues', 'Harbour papers']);
  });
});
