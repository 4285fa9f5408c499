import { LIMITS } from '@metroon/model';
import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { makeWorld, text } from '../access/world';
import { until } from '../support/command';
import { useDirectory } from '../support/directory';
import { csv } from '../support/scratch';
import { importCapped } from './capped';
import { oversizedFiles } from './oversized-files';

const directory = useDirectory({ env: async () => ({ TRUSTED_PROXIES: 'loopback' }) });

it('refuses each file that is past a limit and says which, within a cap on memory and time', async () => {
  const files = Object.entries(await oversizedFiles());
  const paths = files.map(([name, [content]]) => directory.file(content, name));
  const { status, problems, peakMegabytes } = await importCapped(directory, paths, '--lang', 'en');
  const refusalOf = (path) =>
    problems.findLast(({ file, severity }) => severity === 'error' && file.startsWith(path))?.message;
  expect(files.map(([name], index) => [name, refusalOf(paths[index])])).toEqual(
    files.map(([name, [, message]]) => [name, expect.stringMatching(message)]),
  );
  expect([status, await directory.names()]).toEqual([
    1,
    ['Kept beside a long cell', 'Kept beside a long name'],
  ]);
  expect(peakMegabytes).toBeLessThan(600);
});

it('takes a text that is just within the limit, however it is made up', async () => {
  const filled = (piece) => piece.repeat(Math.floor(LIMITS.fieldCharacters / piece.length));
  const rows = ['x', 'Mo 9-5, ', '[(<a@'].map((piece, index) => [
    `Long ${index}`,
    filled(piece),
    filled(piece),
  ]);
  const { institutions } = await importCapped(
    directory,
    [directory.file(csv([['name', 'history', 'openingTimes'], ...rows]))],
    '--lang',
    'en',
  );
  expect(institutions).toMatchObject({ created: 3, rejected: 0 });
  expect(await directory.text((await directory.list({ q: 'Long 0' })).items[0].url)).toContain(filled('x'));
});

describe('over HTTP', () => {
  let world;
  beforeAll(async () => void (world = await makeWorld(directory)));
  const outcome = ({ status, body }) => [status, body.detail];

  /** The answer must come while the body is still open. */
  async function send(path, type, { length = undefined, bytes = 0 }) {
    const headers = {
      cookie: world.admin.cookie,
      'content-type': type,
      ...(length && { 'content-length': length }),
    };
    const sending = request(`${directory.origin}/api/v1${path}`, { method: 'POST', headers });
    sending.on('error', () => undefined).write(Buffer.alloc(bytes + 1, ' '));
    const [answer] = await once(sending, 'response');
    const body = await json(answer);
    sending.destroy();
    return outcome({ status: answer.statusCode, body });
  }

  it('refuses a body by its stated length, or as soon as it passes the limit', async () => {
    const upload = (size) => send('/desk/uploads?name=a.csv', 'application/octet-stream', size);
    const refused = [413, expect.stringContaining('50 MB')];
    expect([
      await upload({ length: 2 ** 32 }),
      await upload({ bytes: LIMITS.uploadMegabytes * 2 ** 20 }),
    ]).toEqual([refused, refused]);
    expect(await send('/institutions', 'application/json', { length: 2 ** 30 })).toEqual([
      413,
      expect.stringContaining('8 MB'),
    ]);
  });

  it('names a field or a query that is too long, and JSON that is too deep', async () => {
    const create = (record) => world.admin.call('POST', '/desk/records/institution', { record });
    const named = (name) => ({ authorisedNames: [{ name: text(name) }] });
    expect([
      outcome(await create(named('x'.repeat(2001)))),
      outcome(await create({ ...named('Quay'), history: text('x'.repeat(1_000_001)) })),
      outcome(await create(JSON.parse(`${'{"a":'.repeat(50)}1${'}'.repeat(50)}`))),
      outcome(await world.visitor.call('GET', `/institutions?q=${'x'.repeat(501)}`)),
    ]).toEqual([
      [422, '"authorisedNames.0.name.texts.en" is too long. It may have up to 2000 characters.'],
      [422, '"history.texts.en" is too long. It may have up to 1000000 characters.'],
      [400, 'The JSON is nested more than 40 levels deep.'],
      [400, '"q" is too long. It may have up to 500 characters.'],
    ]);
  });

  it('slows a client down that all processes together have seen too often, and no other', async () => {
    const from = (address, path = '/robots.txt') => directory.fetch(path, { 'x-forwarded-for': address });
    await directory.sql('DELETE FROM rate_limit');
    for (let count = 0; count < 160; count++)
      for (const address of [`2001:db8::${count}`, '10.0.0.1']) await (await from(address)).text();
    // As another process would.
    await until(
      async () =>
        (await directory.sql('UPDATE rate_limit SET hits = hits + $1', [LIMITS.requestsPerMinute]))[1],
    );
    await until(async () => (await from('2001:db8::1')).status === 429);
    const refusal = await from('2001:db8::2', '/api/v1/institutions');
    expect([Number(refusal.headers.get('retry-after')) > 0, (await refusal.json()).detail]).toEqual([
      true,
      expect.stringMatching(/^Too many requests/),
    ]);
    const others = [from('2001:db8:0:1::1'), from('10.0.0.1'), from('2001:db8::1', '/readyz')];
    expect([
      (await Promise.all(others)).map(({ status }) => status),
      (await directory.sql('SELECT FROM rate_limit')).length,
    ]).toEqual([[200, 200, 200], 1]);
  });
});
