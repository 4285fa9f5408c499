import { LOCKS } from '@metroon/platform';
import pg from 'pg';
import { from as copyFrom, to as copyTo, type CopyStreamQuery } from 'pg-copy-streams';
import type { QueryRunner } from 'typeorm';
import type { Table } from './backup-file';

const quoted = (names: string[]): string => names.map(pg.escapeIdentifier).join(', ');
const namesOf = (tables: Table[]): string => quoted(tables.map(({ table }) => table));

/** Whole tables of the current schema, on one connection. */
export class TablesRepository {
  constructor(private readonly runner: QueryRunner) {}

  /** Sets text formats that any server reads back the same, and lifts the operator's time limits. */
  async prepareTransaction(): Promise<void> {
    await this.runner.query(`
      SET LOCAL DateStyle = ISO; SET LOCAL IntervalStyle = postgres; SET LOCAL extra_float_digits = 3;
      SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0`);
  }

  async takeWriteLock(): Promise<void> {
    await this.runner.query('SELECT pg_advisory_xact_lock($1)', [LOCKS.write]);
  }

  /** Runs now the triggers and checks that would wait for the commit. */
  async runDeferredTriggers(): Promise<void> {
    await this.runner.query('SET CONSTRAINTS ALL IMMEDIATE');
  }

  /** Each after those that it refers to. An extension's tables and generated columns are left out. */
  async list(): Promise<Table[]> {
    const rows = await this.query<Table & { needs: string[] }>(`
      SELECT relname::text AS table,
             ARRAY(SELECT attname::text FROM pg_attribute
                   WHERE attrelid = own.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = '' ORDER BY attnum) AS columns,
             ARRAY(SELECT other.relname::text FROM pg_constraint JOIN pg_class other ON other.oid = confrelid WHERE conrelid = own.oid) AS needs
      FROM pg_class own
      WHERE relkind = 'r' AND relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())
        AND relname <> 'migrations' AND pg_has_role(relowner, 'USAGE')
        AND NOT EXISTS (SELECT FROM pg_depend WHERE objid = own.oid AND deptype = 'e')
      ORDER BY relname`);
    const ordered: Table[] = [];
    const seen = new Set<string>();
    const visit = (name: string): void => {
      const row = rows.find(({ table }) => table === name);
      if (!row || seen.has(name)) return;
      seen.add(name);
      row.needs.forEach(visit);
      ordered.push({ table: name, columns: row.columns });
    };
    for (const { table } of rows) visit(table);
    return ordered;
  }

  async getMigrations(): Promise<string[]> {
    return (await this.query<{ name: string }>('SELECT name FROM migrations')).map(({ name }) => name).sort();
  }

  async getSequences(): Promise<Record<string, string>> {
    const rows = await this.query<{ name: string; value: string }>(
      'SELECT sequencename AS name, last_value::text AS value FROM pg_sequences WHERE schemaname = current_schema() AND last_value > 0',
    );
    return Object.fromEntries(rows.map(({ name, value }) => [name, value]));
  }

  /** Moves sequences only forwards, because a rollback would not undo setting them back. */
  async advanceSequences(values: Record<string, string>): Promise<void> {
    await this.runner.query(
      `SELECT setval(format('%I.%I', schemaname, sequencename), greatest(value::bigint, last_value))
       FROM jsonb_each_text($1) JOIN pg_sequences ON sequencename = key AND schemaname = current_schema()`,
      [JSON.stringify(values)],
    );
  }

  async lockForReading(tables: Table[]): Promise<void> {
    await this.runner.query(`LOCK ${namesOf(tables)} IN ACCESS SHARE MODE`);
  }

  async count(): Promise<{ records: number; accounts: number }> {
    const [counts = { records: 0, accounts: 0 }] = await this.query<{ records: number; accounts: number }>(`
      SELECT ((SELECT count(*) FROM institution) + (SELECT count(*) FROM description) + (SELECT count(*) FROM authority))::integer AS records,
             (SELECT count(*) FROM account)::integer AS accounts`);
    return counts;
  }

  async read({ table, columns }: Table): Promise<AsyncIterable<Buffer>> {
    return (await this.client()).query(copyTo(`COPY ${quoted([table])} (${quoted(columns)}) TO STDOUT`));
  }

  async write({ table, columns }: Table): Promise<CopyStreamQuery> {
    return (await this.client()).query(copyFrom(`COPY ${quoted([table])} (${quoted(columns)}) FROM STDIN`));
  }

  /**
   * Empties tables for `fill`. Their triggers are disabled meanwhile, because the backup already has the rows
   * that those would write.
   */
  async replace(tables: Table[], fill: () => Promise<void>): Promise<void> {
    const triggers = (verb: string): string =>
      tables.map(({ table }) => `ALTER TABLE ${quoted([table])} ${verb} TRIGGER USER;`).join('');
    await this.runner.query(`TRUNCATE ${namesOf(tables)}; ${triggers('DISABLE')}`);
    await fill();
    await this.runner.query(`${triggers('ENABLE')} ANALYZE ${namesOf(tables)}`);
  }

  /** Runs `work` in a new schema, which `copyFromSchema` can read until `dropSchema`. */
  async inNewSchema<Result>(schema: string, work: () => Promise<Result>): Promise<Result> {
    const [{ path } = { path: '' }] = await this.query<{ path: string }>(
      `SELECT current_setting('search_path') AS path`,
    );
    await this.runner.query(`CREATE SCHEMA ${quoted([schema])}; SET LOCAL search_path = ${quoted([schema])}`);
    const result = await work();
    await this.runner.query(`SELECT set_config('search_path', $1, true)`, [path]);
    return result;
  }

  async copyFromSchema(schema: string, { table, columns }: Table): Promise<void> {
    const name = quoted([table]);
    const fields = quoted(columns);
    await this.runner.query(
      `INSERT INTO ${name} (${fields}) OVERRIDING SYSTEM VALUE SELECT ${fields} FROM ${quoted([schema])}.${name}`,
    );
  }

  async dropSchema(schema: string): Promise<void> {
    await this.runner.query(`DROP SCHEMA ${quoted([schema])} CASCADE`);
  }

  async disconnect(): Promise<void> {
    await ((await this.client()) as unknown as pg.Client).end();
  }

  private query<Row>(sql: string): Promise<Row[]> {
    return this.runner.query(sql) as Promise<Row[]>;
  }

  private client(): Promise<pg.PoolClient> {
    return this.runner.connect() as Promise<pg.PoolClient>;
  }
}
