import { isOutage } from '@metroon/platform';
import { DataSource } from 'typeorm';
import { until } from '../support/command';
import { sqlAt } from '../support/postgres';
import { sharedPostgres } from '../support/shared-postgres';

let url;
let source;
beforeAll(async () => {
  url = await (await sharedPostgres()).createDatabase();
  source = await new DataSource({ type: 'postgres', url }).initialize();
});
afterAll(() => source.destroy());

const failureOf = (work) => source.transaction(work).catch((error) => error);

it.each([
  ['a statement', (manager) => manager.query('SELECT')],
  ['a query builder', (manager) => manager.createQueryBuilder().from('pg_class', 'c').getRawOne()],
  ['an inner transaction', (manager) => manager.transaction(async () => undefined)],
  ['the commit', () => undefined],
])('takes a connection that dies just before %s for an outage', async (_, next) => {
  const error = await failureOf(async (manager) => {
    const [{ pid }] = await manager.query('SELECT pg_backend_pid() AS pid');
    await sqlAt(url, 'SELECT pg_terminate_backend($1)', [pid]);
    await until(() => manager.queryRunner.isReleased);
    await next(manager);
  });
  expect([error.name, isOutage(error)]).toEqual([expect.stringContaining('Released'), true]);
});

it('tells a connection that dies within a statement from a statement that is wrong', async () => {
  const outages = [];
  for (const sql of ['SELECT pg_terminate_backend(pg_backend_pid())', 'SELECT 1 / 0'])
    outages.push(isOutage(await failureOf((manager) => manager.query(sql))));
  expect(outages).toEqual([true, false]);
});
