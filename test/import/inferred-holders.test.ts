import { signUp } from '../support/accounts';
import { useDirectory } from '../support/directory';
import { c, ead, HOLDERS } from '../support/ead';
import { exportAll } from '../support/exchange';

const directory = useDirectory();
const guide = (...children) =>
  ead({ code: 'G' }, c({ title: 'Glass plates', code: '1 Fi', did: '<repository/>' }), ...children).replace(
    '</filedesc>',
    '<publicationstmt><publisher>Port Archives</publisher></publicationstmt></filedesc>',
  );

let admin;
beforeEach(async () => {
  await directory.empty();
  admin = await signUp(directory, 'admin');
  await directory.import(HOLDERS);
});

async function edit(change) {
  const path = `/desk/records/description/${(await directory.unit('Harbour')).id}`;
  const { record, version } = (await admin.call('GET', path)).body;
  expect((await admin.call('PUT', path, { record: { ...record, ...change }, version })).status).toBe(200);
}
const isToDo = async () =>
  (await admin.call('GET', '/desk/todo?list=fonds')).body.items[0].notes.includes(
    'The holder is only presumed',
  );
const oai = async (prefix) => directory.text(`/oai?verb=ListRecords&metadataPrefix=${prefix}`);

describe('a holder that only the header suggests', () => {
  it('is shown as presumed at every level, and is on the to-do list', async () => {
    expect((await directory.import(guide())).keys).toContain('holderInferred');
    const plates = await directory.unit('Glass');
    expect(plates).toMatchObject({
      holder: { name: { text: 'Port Archives' } },
      inferredHolder: true,
      referenceCode: '1 Fi',
    });
    expect(await isToDo()).toBe(true);
    expect((await directory.import(guide())).descriptions).toMatchObject({ unchanged: 2 });
  });

  it('is marked on the pages, and left out of their structured data', async () => {
    await directory.import(guide());
    const page = await directory.text((await directory.unit('Glass')).url);
    expect(page).toContain('may only have published the description');
    expect(page).not.toContain('holdingArchive');
    expect(await directory.text((await directory.record('Port')).url)).toMatch(/tag-plain">Presumed holder/);
  });

  it('is in no export until it is confirmed, and the next import leaves it confirmed', async () => {
    await directory.import(guide());
    expect(await oai('oai_dc')).not.toMatch(/<dc:publisher[^>]*>Port Archives/);
    expect(await oai('oai_ead')).toContain('Glass plates');
    expect(await oai('oai_ead')).not.toMatch(/Port Archives|GB-1/);

    await edit({ inferredHolder: false });
    await directory.import(guide());
    expect((await directory.unit('Glass')).inferredHolder).toBeUndefined();
    expect(await isToDo()).toBe(false);
    expect(await oai('oai_dc')).toMatch(/<dc:publisher[^>]*>Port Archives/);
    expect(await oai('oai_ead')).toContain('Port Archives');
  });

  it('is not confirmed by another edit, but is by choosing another holder', async () => {
    await directory.import(guide());
    await edit({ container: 'Box 1', inferredHolder: undefined });
    expect(await isToDo()).toBe(true);
    await edit({ holderId: (await directory.record('Moor')).id });
    await directory.import(guide());
    const { holder, inferredHolder } = await directory.unit('Glass');
    expect([holder.name.text, inferredHolder]).toEqual(['Moor Archives', undefined]);
  });

  it('is not confirmed by a restore, which does not cast doubt on a chosen holder either', async () => {
    const restore = async () =>
      admin.call('POST', `/desk/records/description/${(await directory.unit('Harbour')).id}/restore`, {
        version: 1,
      });
    await directory.import(
      guide()
        .replace('<repository/>', '')
        .replace(/<publicationstmt>.*<\/publicationstmt>/, ''),
    );
    expect((await directory.unit('Harbour')).inferredHolder).toBeUndefined();
    await directory.import(guide());
    await restore();
    expect((await directory.unit('Harbour')).inferredHolder).toBe(true);

    await edit({ holderId: (await directory.record('Moor')).id });
    const path = `/desk/records/description/${(await directory.unit('Harbour')).id}`;
    const { changes } = (await admin.call('POST', `${path}/restore-preview`, { version: 2 })).body;
    expect(changes.map((change) => change.path[0])).not.toContain('inferredHolder');
  });

  it('is marked in the basis of the reference, for the units below too', async () => {
    await directory.import(guide());
    const basis = async (query) => (await admin.call('GET', `/desk/reference-basis?${query}`)).body;
    const { id, holder } = await directory.unit('Harbour');
    expect((await basis(`unit=${id}&holder=${holder.id}`)).inferredHolder).toBe(true);
    expect((await basis(`parent=${id}`)).inferredHolder).toBe(true);
    const chosen = (await directory.record('Moor')).id;
    expect((await basis(`unit=${id}&holder=${chosen}`)).inferredHolder).toBeUndefined();
  });

  it('is named in an export where the unit would otherwise pass for held by another', async () => {
    await directory.import(guide());
    await directory.import(ead({ id: 'moor', agency: 'GB-2', title: 'Estate papers' }));
    await edit({ parentId: (await directory.unit('Estate')).id });
    const atom = await exportAll(directory, 'atom-csv');
    expect(String(atom.files['4-descriptions.csv'])).toMatch(/Harbour papers.*Port Archives/);
    const { files, notes } = await exportAll(directory, 'ead2002');
    for (const report of [atom.notes, notes])
      expect(report.filter(({ key }) => key === 'ead:inferredHolderNamed')).toMatchObject([
        { label: 'Harbour papers' },
      ]);

    await directory.empty();
    await directory.import(HOLDERS);
    await directory.import(String(Object.values(files)[0]));
    expect(await directory.unit('Glass')).toMatchObject({
      holder: { name: { text: 'Port Archives' } },
      inferredHolder: true,
    });
  });

  it('is the addressee of a repository with no name, before the publisher', async () => {
    const did = '<repository><address><addressline>Moor Archives</addressline></address></repository>';
    await directory.import(ead({ agency: '', did }));
    expect(await directory.unit('Harbour')).toMatchObject({
      holder: { name: { text: 'Moor Archives' } },
      inferredHolder: true,
    });
  });

  it('gives way to --holder, and to a unit that states its own', async () => {
    const file = guide(c({ title: 'Charts', did: '<repository>Port Archives</repository>' }));
    await directory.import(file);
    expect((await directory.unit('Charts')).inferredHolder).toBeUndefined();
    await directory.import(file, { holder: 'GB-2' });
    const { holder, inferredHolder } = await directory.unit('Glass');
    expect([holder.name.text, inferredHolder]).toEqual(['Moor Archives', undefined]);
  });
});
