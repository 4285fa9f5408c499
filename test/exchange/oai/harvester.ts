import { HarvestJobService } from '../../../libs/server/intake/src/harvest/harvest-job.service';
import { signUp } from '../../support/accounts';
import { c, ead, HOLDERS } from '../../support/ead';
import { addSource, response, useServers } from './sources';

const header = (id) => `<header><identifier>${id}</identifier><datestamp>2030-01-01</datestamp></header>`;

/** Like AtoM, it gives one finding aid to a page and reports no deletions. */
const catalogue = (aids) => (query) => {
  const { verb, resumptionToken: page = 0, identifier } = query;
  const ids = Object.keys(aids);
  const token = +page + 1 < ids.length ? `<resumptionToken>${+page + 1}</resumptionToken>` : '';
  if (verb === 'GetRecord' && !aids[identifier]) return response('<error code="idDoesNotExist"/>');
  const content = {
    Identify: '<deletedRecord>no</deletedRecord><granularity>YYYY-MM-DD</granularity>',
    ListMetadataFormats: '<metadataFormat><metadataPrefix>oai_ead</metadataPrefix></metadataFormat>',
    ListIdentifiers: ids.map(header).join(''),
    ListRecords: `<record>${header(ids[page])}<metadata>${aids[ids[page]]}</metadata></record>${token}`,
  };
  return response(`<${verb}>${content[verb]}</${verb}>`);
};
const aid = (title, ...units) => ead({ id: `aid-${title}`, title }, ...units);

export function harvester(hub) {
  const serve = useServers();
  let registrar;
  beforeEach(async () => {
    await hub.empty();
    await hub.import(HOLDERS);
    registrar = await signUp(hub, 'registrar', { countries: ['GB'] });
  });

  it('keeps one institution’s catalogue up to date on a schedule, past records that it must refuse', async () => {
    const aids = { a: aid('Docks'), bad: '<ead><p>&</ead>', other: ead({ agency: 'GB-2' }), b: aid('Tides') };
    const { url, requests } = await serve(catalogue(aids));
    const remote = await addSource(registrar, {
      url,
      apiKey: 'open sesame',
      institutionId: (await hub.record('Port')).id,
    });
    expect((await remote.settled()).counts).toMatchObject({ created: 2, rejected: 2 });
    expect(requests[0]).toMatchObject({ path: '/;oai', key: 'open sesame' });
    expect(JSON.stringify((await registrar.call('GET', remote.path)).body)).not.toContain('sesame');

    delete aids.b;
    await hub.sql('UPDATE harvest_source SET next_run_at = now()');
    await Promise.all([1, 2, 3].map(() => hub.provider(HarvestJobService).startDue()));
    expect((await remote.settled()).counts).toMatchObject({ unchanged: 1, removed: 1 });
    expect(requests.flatMap(({ from }) => from ?? [])).toEqual([]);
    expect(await hub.titles()).toEqual(['Docks']);
    const [latest] = (await registrar.call('GET', '/desk/imports')).body.items;
    await registrar.call('POST', `/desk/imports/${latest.id}/undo`);
    expect((await hub.titles()).sort()).toEqual(['Docks', 'Tides']);
  });

  it('waits when asked, goes on from its stored token, and starts again if that has expired', async () => {
    const answer = catalogue({ a: aid('Docks'), b: aid('Tides') });
    const troubles = [
      (reply) => reply.writeHead(503, { 'retry-after': '3600' }).end(),
      () => response('<error code="badResumptionToken"/>'),
    ];
    const { url, requests } = await serve((query, reply) =>
      query.resumptionToken && troubles.length > 0 ? troubles.shift()(reply) : answer(query),
    );
    const remote = await addSource(registrar, { url });
    const { waitingUntil, startedAt } = await remote.settled((run) => run.waitingUntil);
    expect(Date.parse(waitingUntil) - Date.parse(startedAt)).toBeGreaterThanOrEqual(3_600_000);
    const waiting = `UPDATE job SET run_at = now() WHERE run_at > now() + interval '50 minutes'`;
    while ((await hub.sql(waiting))[1] === 0);
    expect(await remote.settled()).toMatchObject({ state: 'done', counts: { created: 2 } });
    expect(requests.slice(2).map(({ resumptionToken }) => resumptionToken)).toEqual([
      undefined,
      '1',
      '1',
      undefined,
      '1',
    ]);
  });

  it('gives up on a list that goes round in a circle', async () => {
    const answer = catalogue({ a: aid('Docks'), b: aid('Tides'), c: aid('Never') });
    const { url } = await serve((query) =>
      answer({ ...query, resumptionToken: (query.resumptionToken ?? 0) % 2 }),
    );
    const run = await (await addSource(registrar, { url })).settled();
    expect(run).toMatchObject({ state: 'failed', reason: expect.stringContaining('circle') });
  });

  it('puts what a review rule covers in the queue, and publishes it on approval', async () => {
    await registrar.call('PUT', '/desk/review-rules', { scope: 'country', value: 'GB', review: true });
    const { url } = await serve(catalogue({ a: aid('Docks', c({ title: 'Dues' })), b: aid('Tides') }));
    const remote = await addSource(registrar, { url });
    expect([(await remote.settled()).counts.held, await hub.titles()]).toEqual([2, []]);
    const queue = async (state) => (await registrar.call('GET', `/desk/proposals?state=${state}`)).body.items;
    for (const { id, name } of await queue('open'))
      await registrar.call('POST', `/desk/proposals/${id}/decision`, { approve: name.text === 'Docks' });
    expect((await hub.titles()).sort()).toEqual(['Docks', 'Dues']);
    expect([(await remote.run()).counts.held, (await queue('closed')).length]).toEqual([0, 2]);
  });
}
