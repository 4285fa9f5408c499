import { ImportService, SampleService } from '@metroon/intake';
import { Locales } from '@metroon/locales';
import { Installation, Settings } from '@metroon/platform';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import 'reflect-metadata';
import { DirectoryModule } from '../../apps/api/src/modules/directory.module';
import { openDatabase } from '../../apps/api/src/modules/open-database';
import { createHttpServer } from '../../apps/api/src/server/http-server';
import { Scratch } from './scratch';
import { sharedPostgres } from './shared-postgres';

const DEADLOCK = '40P01';

/** Metroon in this process, on a database of its own, for all the tests of a file. */
export function useDirectory({ env = async () => ({}), locales = async () => undefined } = {}) {
  let scratch, postgres, database, app;
  const directory = {
    origin: '',
    /** As DATABASE_URL, it lets a command work on the same data. */
    databaseUrl: '',
    provider: (token) => app.get(token),
    file: (content, name?) => scratch.file(content, name),
    folder: () => mkdtempSync(join(scratch.path, 'folder-')),
    sql: (query, values?) => database.dataSource.query(query, values),
    importPaths: (paths, options = {}) => app.get(ImportService).run({ author: 'test', ...options }, paths),
    loadSample: (onlyIfEmpty = false) => app.get(SampleService).load('test', { onlyIfEmpty }),
    removeSample: () => app.get(SampleService).remove('test'),
    fetch: (path, headers = {}) => fetch(directory.origin + path, { headers, redirect: 'manual' }),
    get: async (path, headers?) => (await directory.fetch(path, headers)).json(),
    text: async (path) => (await directory.fetch(path)).text(),
    list: (query = {}) => directory.get(`/api/v1/institutions?${new URLSearchParams(query)}`),
    names: async (query = {}) => (await directory.list(query)).items.map(({ name }) => name.text),

    units: async (query = {}) =>
      (await directory.get(`/api/v1/descriptions?${new URLSearchParams({ limit: 200, ...query })}`)).items,
    titles: async (query = {}) => (await directory.units(query)).map(({ title }) => title.text),
    unit: async (q, query = {}) =>
      directory.get(
        `/api/v1/descriptions/${(await directory.units({ q }))[0].id}?${new URLSearchParams(query)}`,
      ),
    creators: async (query = {}) =>
      (await directory.get(`/api/v1/authorities?${new URLSearchParams(query)}`)).items,
    creator: async (q) => directory.get(`/api/v1/authorities/${(await directory.creators({ q }))[0].id}`),

    /** The counts of institutions, with the problems by their keys. */
    async import(content, options = {}) {
      const [report] = await directory.importPaths([directory.file(content)], options);
      const problems = report.problems.map(({ key, ...rest }) => ({
        key: key.replace('import.', ''),
        ...rest,
      }));
      return { ...report, ...report.institutions, problems, keys: problems.map(({ key }) => key) };
    },
    async record(q, query = {}) {
      const { items } = await directory.list({ q, ...query });
      return directory.get(`/api/v1/institutions/${items[0].id}?${new URLSearchParams(query)}`);
    },
    async stored() {
      const rows = await directory.sql(
        `SELECT record FROM institution WHERE NOT removed ORDER BY record->>'identifier'`,
      );
      return rows.map(({ record }) => record);
    },
    async empty() {
      const tables = await directory.sql(
        `SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> 'migrations'`,
      );
      // The server reads in the background, and may take its tables in another order.
      await directory
        .sql(`TRUNCATE ${tables.map(({ tablename }) => tablename).join()}`)
        .catch((error) => (error.code === DEADLOCK ? directory.empty() : Promise.reject(error)));
    },
  };

  beforeAll(async () => {
    scratch = new Scratch();
    postgres = await sharedPostgres();
    directory.databaseUrl = await postgres.createDatabase();
    database = await openDatabase(join(scratch.path, 'data'), directory.databaseUrl);
    const installation = new Installation();
    const module = DirectoryModule.on(
      database.dataSource,
      installation,
      new Locales((await locales(scratch)) ?? installation.locales),
    );
    const settings = new Settings({ LOG_LEVEL: 'error', ...(await env()) }, join(scratch.path, 'data'));
    app = await createHttpServer(module, settings);
    await app.listen(0, '127.0.0.1');
    directory.origin = await app.getUrl();
  });
  afterAll(async () => {
    await app?.close();
    await database?.close();
    if (directory.databaseUrl) await postgres.dropDatabase(directory.databaseUrl);
    scratch.remove();
  });
  return directory;
}
