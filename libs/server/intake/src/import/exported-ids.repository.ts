import type { EntityManager } from 'typeorm';

/** Those of some ids that a record of any kind has or had. */
export async function findUsedIds(manager: EntityManager, ids: string[]): Promise<Set<string>> {
  if (ids.length === 0) return new Set();
  const rows = await manager.query<{ id: string }[]>(
    'SELECT DISTINCT record_id AS id FROM revision WHERE record_id = ANY ($1)',
    [ids],
  );
  return new Set(rows.map(({ id }) => id));
}
