import { freeze, signal } from '../faults/processes';
import { halfWritten } from '../faults/half-written';
import { caller } from '../support/accounts';
import { run, serve, until } from '../support/command';
import { c, creator, ead, HOLDERS } from '../support/ead';
import { hasPostgres, sqlAt, startPostgres } from '../support/postgres';
import { Scratch } from '../support/scratch';
import { useSmtp } from '../support/smtp';

(hasPostgres ? describe : describe.skip)("with Debian's PostgreSQL 15", () => {
  const [smtp, scratch] = [useSmtp(), new Scratch()];
  const [email, password] = ['admin@example.org', 'a long enough password'];
  let primary, replica, url, env, one, two, cookie, bearer, path;

  const metroon = (...args) => run(args, { env });
  const status = async (server, page) => (await fetch(server.origin + page)).status;
  const names = async (server, q) =>
    (await caller(server)('GET', `/institutions?q=${q}`)).body.items.map(({ name }) => name.text);
  const rename = async (server, credentials, name) => {
    const { body, headers } = await caller(server)('GET', path);
    const ifMatch = { 'if-match': headers.get('etag') };
    return (await caller(server, credentials)('PUT', path, { ...body, name }, ifMatch)).status;
  };
  const expectEverywhere = async (word, servers = [one, two]) => {
    for (const server of servers) {
      expect((await caller(server)('GET', path)).body.name.text).toContain(word);
      expect(await names(server, word)).toEqual([expect.stringContaining(word)]);
      expect(await (await fetch(`${server.origin}/en${path}`)).text()).toContain(word);
    }
  };
  /** Whether the replica gives a process the records of a search. */
  const readsReplica = async (server) => {
    const [{ now }] = await sqlAt(replica.url, 'SELECT now()::text');
    await names(server, 'archives');
    const sql = `SELECT FROM pg_stat_activity
      WHERE application_name = 'metroon' AND query ~ 'published_institution' AND query_start > $1`;
    return (await sqlAt(replica.url, sql, [now])).length > 0;
  };

  beforeAll(async () => {
    primary = await startPostgres();
    url = await primary.createDatabase();
    replica = await primary.startReplica();
    await replica.halt();
    // The first address is no replica at all, and the second is away.
    env = {
      ...(await smtp.env()),
      DATABASE_URL: url,
      DATABASE_REPLICA_URLS: `${url}, ${replica.urlOf(url)}`,
    };
    const aid = scratch.file(ead({ did: creator('Ada Pilot') }, c({ title: 'Dues' })), 'aid.xml');
    let imported;
    [one, two, imported] = await Promise.all([
      serve([], { env }),
      serve([], { env }),
      metroon('import', scratch.file(HOLDERS), aid),
    ]);
    expect(imported.status).toBe(0);
    const link = /http:\S+\/(\S{20,})/.exec(
      (await metroon('user', 'invite', email, '--role', 'admin')).stdout,
    )[1];
    const { headers } = await caller(one)('POST', `/links/${link}`, { password });
    cookie = { cookie: headers.get('set-cookie').split(';')[0] };
    const { body } = await caller(two, cookie)('POST', '/tokens', { label: 'test' });
    bearer = { authorization: `Bearer ${body.secret}` };
    path = `/institutions/${(await caller(one)('GET', '/institutions?q=port')).body.items[0].id}`;
  });
  afterAll(async () => {
    await Promise.all([one?.stop(), two?.stop()]);
    await Promise.all([replica?.stop(), primary?.stop()]);
    scratch.remove();
  });

  it('runs each migration once when processes start together on an empty database', async () => {
    const counts = await sqlAt(url, 'SELECT DISTINCT count(*)::integer FROM migrations GROUP BY name');
    expect([counts, await one.total(), await two.total()]).toEqual([[{ count: 1 }], 2, 2]);
  });

  it('reads from a replica that was away at the start, once it is there', async () => {
    await replica.start();
    for (const server of [one, two]) await until(() => readsReplica(server));
    const { items } = (await caller(one)('GET', '/descriptions?q=dues')).body;
    expect([await status(one, items[0].url), await status(two, '/en?tab=creators')]).toEqual([200, 200]);
  });

  it('shows a write at once on both processes, also while the replica replays nothing', async () => {
    expect(await rename(one, cookie, 'Quay Archives')).toBe(200);
    await expectEverywhere('Quay');
    await sqlAt(replica.url, 'SELECT pg_wal_replay_pause()');
    await until(
      async () =>
        (await sqlAt(replica.url, 'SELECT pg_get_wal_replay_pause_state() AS is'))[0].is === 'paused',
    );
    expect(await rename(one, cookie, 'Wharf Archives')).toBe(200);
    await expectEverywhere('Wharf');
    expect(await rename(two, bearer, 'Jetty Archives')).toBe(200);
    await expectEverywhere('Jetty');
    await caller(two, bearer)('POST', '/institutions', { name: 'Lighthouse Archives', country: 'GB' });
    expect([await names(one, 'lighthouse'), await readsReplica(one)]).toEqual([
      ['Lighthouse Archives'],
      false,
    ]);
    expect(await sqlAt(replica.urlOf(url), `SELECT FROM revision WHERE record::text ~ 'Wharf'`)).toEqual([]);
    await sqlAt(replica.url, 'SELECT pg_wal_replay_resume()');
    await until(() => readsReplica(one));
  });

  it('shares logins and limits', async () => {
    const signIn = (server, body) => caller(server)('POST', '/session', body);
    const session = {
      cookie: (await signIn(one, { email, password })).headers.get('set-cookie').split(';')[0],
    };
    expect((await caller(two, session)('GET', '/accounts')).status).toBe(200);
    await caller(two, session)('DELETE', '/session');
    expect((await caller(one, session)('GET', '/accounts')).status).toBe(401);
    const statuses = [];
    for (let attempt = 0; attempt < 11; attempt++)
      statuses.push(
        (await signIn(attempt % 2 ? one : two, { email: 'nobody@example.org', password })).status,
      );
    expect(statuses).toEqual([...Array(10).fill(401), 429]);
  });

  const expectEachMailOnce = async (prefix, count, servers) => {
    const addresses = Array.from({ length: count }, (_, index) => `${prefix}${index}@example.org`);
    const invite = (email, index) =>
      caller(servers[index % servers.length], bearer)('POST', '/accounts', { email, role: 'admin' });
    await Promise.all(addresses.map(invite));
    await until(async () => (await sqlAt(url, 'SELECT FROM job')).length === 0);
    const received = smtp.inbox.map(({ to }) => to.text).filter((to) => to.startsWith(prefix));
    expect(received.sort()).toEqual(addresses.sort());
  };

  it('runs each job once', () => expectEachMailOnce('guest', 20, [one, two]));

  it('does without a replica that is frozen or killed, and returns to it', async () => {
    await until(() => readsReplica(one));
    const pids = freeze(replica.data);
    try {
      await expectEverywhere('Jetty');
    } finally {
      signal(pids, 'SIGCONT');
    }
    await until(() => readsReplica(one));
    signal(freeze(replica.data), 'SIGKILL');
    expect(await rename(one, cookie, 'Pier Archives')).toBe(200);
    await expectEverywhere('Pier');
    await replica.start();
    await until(() => readsReplica(two));
  });

  it('loses nothing with one process', async () => {
    expect(await rename(one, cookie, 'Dock Archives')).toBe(200);
    one.child.kill('SIGKILL');
    await expectEverywhere('Dock', [two]);
    expect(await rename(two, cookie, 'Basin Archives')).toBe(200);
  });

  it.each(['frozen', 'stopped'])('answers 503 while the primary is %s, and recovers', async (state) => {
    const pages = ['/api/v1/institutions', `/api/v1${path}`, `/en${path}`, '/healthz'];
    const pids = state === 'frozen' ? freeze(primary.data) : await primary.halt();
    const statuses = await Promise.all(pages.map((page) => status(two, page))).finally(() =>
      pids ? signal(pids, 'SIGCONT') : primary.start(),
    );
    expect(statuses).toEqual([503, 503, 503, 503]);
    await until(async () => (await status(two, '/healthz')) === 200);
    await expectEverywhere('Basin', [two]);
    await expectEachMailOnce(state, 2, [two]);
  });

  it('does not take a slow query for an outage', async () => {
    // It keeps every connection of the server waiting for longer than a silent database is borne.
    const held = sqlAt(url, 'BEGIN; LOCK search_entry, job; SELECT pg_sleep(6); COMMIT');
    await until(async () => (await sqlAt(url, 'SELECT FROM pg_locks WHERE NOT granted')).length > 0);
    expect(await status(two, '/api/v1/institutions')).toBe(200);
    await held;
  });

  it('leaves no record half written, by a check that sees one', async () => {
    expect(await halfWritten(url)).toEqual([]);
    await sqlAt(
      url,
      'UPDATE authority SET version = 9, published_version = 9; DELETE FROM institution_index',
    );
    const rules = (await halfWritten(url)).map((fault) => fault.replace(/: \w+$/, ''));
    expect(new Set(rules).size).toBe(4);
  });

  it('explains a newer database, one that it may not set up, and a wrong list of replicas', async () => {
    await sqlAt(url, `INSERT INTO migrations (timestamp, name) VALUES (9999999999999, 'Later9999999999999')`);
    const notOwned = Object.assign(new URL(url), { pathname: '/postgres' }).href;
    const outcomes = await Promise.all(
      [{}, { DATABASE_URL: notOwned }, { DATABASE_REPLICA_URLS: 'me:hunter2@replica' }].map((other) =>
        run(['show', 'GB-1'], { env: { ...env, ...other } }),
      ),
    );
    expect(outcomes.map(({ status, stderr }) => [status, stderr])).toEqual([
      [1, expect.stringMatching(/^This database was written by a newer Metroon .*Later9+.*\n$/)],
      [1, expect.stringMatching(/^The tables .*permission denied.*owns the database.\n$/)],
      [2, expect.stringMatching(/^DATABASE_REPLICA_URLS=… is not valid.*\n$/)],
    ]);
  });
});
