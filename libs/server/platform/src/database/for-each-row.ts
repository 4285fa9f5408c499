import type { EntityManager } from 'typeorm';

const ROWS_PER_PAGE = 2000;

/** Calls `visit` for each row of a query, with one page in memory at a time. Its cursor needs a transaction. */
export async function forEachRow<Row>(
  manager: EntityManager,
  query: string,
  values: unknown[],
  visit: (row: Row) => void,
): Promise<void> {
  await manager.query(`DECLARE pages NO SCROLL CURSOR FOR ${query}`, values);
  let rows: Row[];
  do {
    rows = await manager.query<Row[]>(`FETCH ${ROWS_PER_PAGE} FROM pages`);
    for (const row of rows) visit(row);
  } while (rows.length === ROWS_PER_PAGE);
  await manager.query('CLOSE pages');
}
