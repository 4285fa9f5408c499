import { createReadStream, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { postgresOf } from '../../support/command.ts';
import type { DataSet } from '../data/data-set.ts';
import { csvLine, writePieces, type Kind } from '../data/write-files.ts';
import { TABLES } from './tables.ts';

const DROP = 'DROP SCHEMA IF EXISTS baseline CASCADE';

/** Plain tables in a schema of their own in the product's PostgreSQL, which must be running. They last as long as `work`. */
export async function withBaseline<Result>(
  dataFolder: string,
  work: (database: pg.Client) => Promise<Result>,
): Promise<Result> {
  const database = new pg.Client(postgresOf(dataFolder).url);
  await database.connect();
  try {
    // Compiling would cost these queries more than it saves.
    await database.query(`${DROP}; CREATE SCHEMA baseline; SET search_path = baseline; SET jit = off`);
    return await work(database);
  } finally {
    await database.query(`${DROP}; CHECKPOINT`);
    await database.end();
  }
}

/** Resolves to the seconds that COPY and the indexes took. Making the rows is not counted. */
export async function copyTables(
  database: pg.Client,
  data: DataSet,
  scratch: string,
): Promise<Record<Kind, number>> {
  const seconds = { institutions: 0, creators: 0, descriptions: 0 };
  for (const { name, kind, columns, indexes, rows } of TABLES) {
    const file = join(scratch, `${name}.csv`);
    writePieces(file, Iterator.from(rows(data)).map(csvLine));
    await database.query(`CREATE TABLE ${name} (${columns})`);
    const began = performance.now();
    await pipeline(createReadStream(file), database.query(copyFrom(`COPY ${name} FROM STDIN (FORMAT csv)`)));
    for (const index of indexes) await database.query(`CREATE INDEX ON ${name} ${index}`);
    seconds[kind] += (performance.now() - began) / 1000;
    await database.query(`VACUUM ANALYZE ${name}`);
    rmSync(file);
  }
  await database.query('CHECKPOINT');
  return seconds;
}
