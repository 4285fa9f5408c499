import { existsSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { listenOnLoopback, postgresOf, run, serve, start, until } from '../support/command';
import { Scratch } from '../support/scratch';

const scratch = new Scratch();
const data = join(scratch.path, 'data');
const LIST = scratch.file('Nom;Ville;Rayonnage\nArchives du port;Brest;12 km\n;Lyon;\n', 'list.csv');
let server;

beforeAll(async () => void (server = await serve(['--data', data])));
afterAll(async () => {
  await server.stop();
  scratch.remove();
});

it('imports beside a running server, and prints the mapping and each bad row', async () => {
  const before = await server.total();
  const { status, stdout } = await run([
    'import',
    LIST,
    '--lang',
    'French',
    '--country',
    'fra',
    '--data',
    data,
  ]);
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /Nom +→ name\n +Ville +→ city\n +Left over.*: Rayonnage\n.*list\.csv:3: error: The row has no name\./,
  );
  expect(await server.total()).toBe(before + 1);
});

it('reports as JSON, to an external database, in the user’s language', async () => {
  const env = { DATABASE_URL: postgresOf(data).url, LANG: 'fr_FR.UTF-8' };
  const file = scratch.file('Libre,Ville\nMémoire,Arras\n,Lens\n');
  const { stdout } = await run(
    ['import', file, '--json', '--dry-run', '--column', 'Libre=name', '--lang', 'fr', '--country', 'FR'],
    { env, cwd: scratch.path },
  );
  const none = { created: 0, updated: 0, unchanged: 0, rejected: 0 };
  expect(JSON.parse(stdout)).toMatchObject({
    institutions: { ...none, created: 1, rejected: 1 },
    descriptions: none,
    authorities: none,
    problems: [{ severity: 'error', file, line: 3, message: expect.stringMatching(/ligne/) }],
  });
});

it('shows a draft with its unmapped values and its history', async () => {
  await run([
    'import',
    scratch.file('identifier,name,Shelves\nX-1,Draft,12 km\n'),
    '--draft',
    '--data',
    data,
  ]);
  const { stdout } = await run(['show', 'x1', '--data', data]);
  expect(JSON.parse(stdout)).toMatchObject([
    { record: { unmapped: [{ value: '12 km' }] }, revisions: [{ action: 'draft' }] },
  ]);
});

it.each(['SIGKILL', 'SIGINT'])(
  'stores nothing of a file when %s interrupts it, and all of it the next time',
  async (signal) => {
    const rows = Array.from({ length: 5000 }, (_, index) => `${signal}-${index},Archive ${index},45,4\n`);
    const args = [
      'import',
      scratch.file(`identifier,name,lat,lon\n${rows.join('')}`),
      '--lang',
      'fr',
      '--country',
      'FR',
      '--data',
      data,
    ];
    const before = await server.total();
    const client = new pg.Client(postgresOf(data).url);
    await client.connect();
    const importing = start(args);
    await until(
      async () =>
        (
          await client.query(
            `SELECT FROM pg_locks WHERE relation = 'revision'::regclass AND mode = 'RowExclusiveLock'`,
          )
        ).rowCount,
    );
    importing.child.kill(signal);
    await client.end();
    expect((await importing.finished).stderr).toContain('0 of 5000 stored');
    expect(await server.total()).toBe(before);
    expect((await run(args)).stdout).toContain('5000 created');
  },
);

it.each([
  [['import'], 2, /PATH/],
  [['frobnicate'], 2, /frobnicate/],
  [['serve', '--port', 'many'], 2, /not a port/],
  [['import', LIST, '--lang', 'Klingonish'], 2, /Klingonish/],
  [['import', LIST, '--column', 'Nom=colour'], 2, /The fields are/],
  [['show', 'nothing', '--data', data], 1, /No record/],
  [['sample', 'remove', '--data', LIST], 1, /cannot be used/],
])('explains %j in one line', async (args, status, message) => {
  const result = await run(args);
  expect(result).toEqual({ status, stdout: '', stderr: expect.stringMatching(/^.+\n$/) });
  expect(result.stderr).toMatch(message);
});

it('explains a port in use, and starts no database', async () => {
  const other = join(scratch.path, 'other');
  const { status, stderr } = await run(['serve', '--data', other], {
    env: { PORT: new URL(server.origin).port },
  });
  expect([status, stderr, existsSync(other)]).toEqual([
    1,
    expect.stringMatching(/^Port \d+ .* in use.*\n$/),
    false,
  ]);
});

it('explains an unreachable database without showing its password', async () => {
  const { server: closing, port } = await listenOnLoopback();
  closing.on('connection', (socket) => socket.destroy());
  const { status, stderr } = await run(['import', LIST], {
    env: { DATABASE_URL: `postgres://me:hunter2@127.0.0.1:${port}/db` },
  });
  closing.close();
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^Cannot reach the database at 127\.0\.0\.1.*\n$/),
  ]);
  expect(stderr).not.toContain('hunter2');
});
