import { signUp } from '../../support/accounts';
import { c, creator, eac, ead } from '../../support/ead';
import { addSource, edit, remove, text } from './sources';

export function federation(source, hub) {
  it('brings all three kinds with their links, then edits, unpublishing and republishing', async () => {
    await source.empty();
    await source.import(
      'identifier,culture,name,city,country,telephone,partOf\nGB-1,en,Port Archives,Hull,GB,01482 000000,GB-2\nGB-3,en,Known Archives,Leeds,GB,,\nFR-1,fr,Archives du val,Lyon,FR,,\n',
    );
    await source.import('identifier,culture,name,city,country\nGB-2,en,Moor Archives,York,GB\n');
    await source.import(eac({ id: 'GB-1-P0001', name: 'Cook, James' }));
    await source.import(ead({ did: creator('Cook, James', 'GB-1-P0001') }, c({ title: 'Logs' })));
    await hub.import('identifier,culture,name,city,country\nGB-3,en,Known Archives,Leeds,GB\n');
    const [keeper, registrar] = [
      await signUp(source, 'admin'),
      await signUp(hub, 'registrar', { countries: ['GB'] }),
    ];

    const remote = await addSource(registrar, { name: 'UK registry', url: `${source.origin}/oai` });
    const first = await remote.settled();
    expect(first).toMatchObject({ state: 'done', counts: { created: 4, rejected: 1 } });
    const [port, moor, cook, fonds] = [
      await hub.record('Port'),
      await hub.record('Moor'),
      await hub.creator('Cook'),
      await hub.unit('Harbour'),
    ];
    expect(fonds).toMatchObject({ institutionId: port.id, creatorLinks: [{ id: cook.id }], childCount: 1 });
    expect(port.relations).toMatchObject([{ institutionId: moor.id }]);
    expect([port, cook, await hub.unit('Logs')].map((view) => view.harvestedFrom)).toEqual(
      Array(3).fill('UK registry'),
    );
    expect(await hub.text(fonds.url)).toContain('Harvested from \u2068UK registry');

    await edit(keeper, 'institution', (await source.record('Port')).id, (record) => {
      record.history = text('Founded in 1901.');
      record.sites[0].contacts = [];
    });
    const sourceFonds = await source.unit('Harbour');
    await edit(keeper, 'description', sourceFonds.id, (unit) => (unit.internal = true));
    await remove(keeper, 'authority', (await source.creator('Cook')).id);
    for (const name of ['Moor', 'Known']) await remove(keeper, 'institution', (await source.record(name)).id);
    expect((await remote.run()).counts).toMatchObject({ created: 0, updated: 1, removed: 3 });
    expect(await hub.record('Port')).toMatchObject({
      history: text('Founded in 1901.'),
      sites: [{ contacts: [] }],
    });
    expect([await hub.names(), await hub.titles(), await hub.creators()]).toEqual([
      ['Known Archives', 'Port Archives'],
      [],
      [],
    ]);

    await edit(keeper, 'description', sourceFonds.id, (unit) => delete unit.internal);
    await remote.run();
    expect(await hub.unit('Harbour')).toMatchObject({ id: fonds.id, childCount: 1 });
  });
}
